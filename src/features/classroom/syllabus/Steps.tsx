import type { JSX } from 'preact';
import type { Step } from '../../../core/syllabus.ts';
import type { Standing } from '../../progress/assignment-work.ts';
import { href } from '../../../runtime/downloads/href.ts';
import { labelsOf } from './exercise-labels.ts';
import type { Reader } from './use-reader.ts';

const MARK_NAMES = { read: 'Read', solved: 'Solved', started: 'Started' };

function Mark({ state }: { state: Standing | 'read' | undefined }): JSX.Element {
  if (!state || state === 'unanswered') return <span class="step-mark" />;
  return <span class={`step-mark ${state}`} role="img" aria-label={MARK_NAMES[state]} title={MARK_NAMES[state]} />;
}

/** Each lesson, with its exercises beneath it. */
export function Steps({ steps, reader }: { steps: Step[]; reader: Reader | undefined }): JSX.Element {
  return (
    <ul class="steps">
      {steps.map(({ url, title, minutes, isReading, exercises }) => (
        <li key={url}>
          {isReading ? (
            <div class="step reading">
              <Mark state={reader?.hasRead(url) ? 'read' : undefined} />
              <a href={href(url)}>{title}</a>
              <span class="aside">Lesson · about {minutes} min</span>
            </div>
          ) : (
            <p class="aside">From “{title}”</p>
          )}
          {exercises.length > 0 && (
            <ul>
              {exercises.map((exercise) => (
                <li key={exercise.id} class="step">
                  <Mark state={reader?.standing(exercise)} />
                  <a href={href(`${url}#${exercise.id}`)}>{exercise.title}</a>
                  <span class="aside">{labelsOf(exercise)}</span>
                </li>
              ))}
            </ul>
          )}
        </li>
      ))}
    </ul>
  );
}
