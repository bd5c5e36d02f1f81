import type { JSX } from 'preact';
import type { Step } from '../../../core/syllabus.ts';
import { href } from '../../../runtime/downloads/href.ts';
import { StandingMark } from '../../../widgets/workspace/StandingMark.tsx';
import type { Place } from '../../../widgets/workspace/use-place.ts';
import { labelsOf } from './exercise-labels.ts';
import type { Reader } from './use-reader.ts';
import { readingHref } from './way-back.ts';

interface Props {
  steps: Step[];
  reader: Reader | undefined;
  /** Until the page wakes there is no workspace, so an exercise's link leads to its lesson. */
  place: Place | undefined;
  /** The way back from a reading: see `readingHref`. */
  from: string;
}

/** Each lesson, with its exercises beneath it. */
export function Steps({ steps, reader, place, from }: Props): JSX.Element {
  const rows = steps.reduce((sum, { exercises }) => sum + 1 + exercises.length, 0);
  return (
    <ul class="steps long-list" style={{ '--rows': rows }}>
      {steps.map(({ url, title, minutes, isReading, exercises }) => (
        <li key={url}>
          {isReading ? (
            <div class="step reading">
              <StandingMark state={reader?.hasRead(url) ? 'read' : undefined} />
              <a href={readingHref(url, from)}>{title}</a>
              <span class="aside">Lesson · about {minutes} min</span>
            </div>
          ) : (
            <p class="aside">From “{title}”</p>
          )}
          {exercises.length > 0 && (
            <ul>
              {exercises.map((exercise) => (
                <li key={exercise.id} class="step">
                  <StandingMark state={reader?.standing(exercise)} />
                  <a {...(place?.linkTo(exercise.id) ?? { href: href(`${url}#${exercise.id}`) })}>{exercise.title}</a>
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
