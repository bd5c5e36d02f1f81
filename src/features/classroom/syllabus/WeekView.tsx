import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { weekAssignment } from '../../../core/assignment-address.ts';
import { selectionOf } from '../../../core/syllabus.ts';
import { DueDate } from './DueDate.tsx';
import { HandIn } from './HandIn.tsx';
import type { PlannedWeek } from './plan.ts';
import { Steps } from './Steps.tsx';
import { summaryOf } from './summary.ts';
import { Tally } from './Tally.tsx';
import type { Reader } from './use-reader.ts';

interface Props {
  id: string;
  syllabusTitle: string;
  /** Its note has been rendered as HTML. */
  week: PlannedWeek;
  reader: Reader | undefined;
}

export function WeekView({ id, syllabusTitle, week, reader }: Props): JSX.Element {
  const { label, title, note, due, minutes, steps, optionalSteps } = week;
  const [isHandingIn, setHandingIn] = useState(false);
  const work = selectionOf(steps);
  return (
    <section class="panel set-work" id={id}>
      <header>
        <h2>
          <span class="eyebrow">{label}</span> {title}
        </h2>
        <p class="facts">
          {due && <DueDate date={due} />}
          <span>{summaryOf(work, minutes)}</span>
        </p>
        <Tally work={work} reader={reader} />
        {note && <div class="prose" dangerouslySetInnerHTML={{ __html: note }} />}
      </header>
      {steps.length > 0 && (
        <div class="section">
          <Steps steps={steps} reader={reader} />
        </div>
      )}
      {optionalSteps.length > 0 && (
        <div class="section optional">
          <h3 class="caption">If you have time</h3>
          <Steps steps={optionalSteps} reader={reader} />
        </div>
      )}
      {work.exercises.length > 0 && (
        <div class="section on-screen-only" data-pagefind-ignore>
          <button
            type="button"
            class="button"
            aria-expanded={isHandingIn}
            disabled={!reader}
            onClick={() => setHandingIn(!isHandingIn)}
          >
            Hand in<span class="sr-only"> {label}</span>…
          </button>
          {isHandingIn && reader && (
            <HandIn
              assignment={weekAssignment(syllabusTitle, week, work.exercises)}
              exercises={steps.flatMap(({ exercises }) => exercises)}
              reader={reader}
            />
          )}
        </div>
      )}
    </section>
  );
}
