import type { JSX } from 'preact';
import type { Contents, ListedLesson } from '../../../core/contents.ts';
import { pathOf, shareDone, statusOf, tallyOf, titleOf, type Standing, type Stop } from '../standing.ts';
import { href } from '../../../runtime/downloads/href.ts';
import { tallyWords } from './tally-words.ts';

export const StopLink = ({ stop }: { stop: Stop }): JSX.Element => <a href={href(pathOf(stop))}>{titleOf(stop)}</a>;

function Lesson({ lesson, standing }: { lesson: ListedLesson; standing: Standing }): JSX.Element {
  return (
    <li>
      <p class="row">
        <StopLink stop={{ lesson }} />
        {standing.lessonsRead.has(lesson.url) && <span class="status read">read</span>}
      </p>
      {lesson.exercises.length > 0 && (
        <ul>
          {lesson.exercises.map((exercise) => {
            const status = statusOf(standing, exercise.id);
            const hasOtherDrafts = Boolean(standing.exercises.get(exercise.id)?.otherDrafts?.length);
            return (
              <li class="row">
                <StopLink stop={{ lesson, exercise }} />
                {hasOtherDrafts && <span class="status">has other drafts</span>}
                {status !== 'untouched' && <span class={`status ${status}`}>{status}</span>}
              </li>
            );
          })}
        </ul>
      )}
    </li>
  );
}

export function ChapterList({ contents, standing }: { contents: Contents; standing: Standing }): JSX.Element {
  return (
    <section>
      <h2>By chapter</h2>
      {contents.map(({ title, part, lessons }, index) => {
        const tally = tallyOf(lessons, standing);
        const done = shareDone(tally);
        return (
          <>
            {part && part !== contents[index - 1]?.part && <h3 class="eyebrow">{part}</h3>}
            <details class="chapter">
              <summary>
                <span class="progress-mark" data-done={done} style={{ '--done': done }} />
                <b>{title}</b> <span class="aside">{tallyWords(tally)}</span>
              </summary>
              <ol>
                {lessons.map((lesson) => (
                  <Lesson lesson={lesson} standing={standing} />
                ))}
              </ol>
            </details>
          </>
        );
      })}
    </section>
  );
}
