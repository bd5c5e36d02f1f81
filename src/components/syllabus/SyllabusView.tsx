import type { JSX } from 'preact';
import { durationText, selectionOf } from '../../model/syllabus.ts';
import { DueDate } from './DueDate.tsx';
import type { Plan } from './plan.ts';
import { summaryOf } from './summary.ts';
import { Tally } from './Tally.tsx';
import { useReader } from './use-reader.ts';
import { WeekView } from './WeekView.tsx';

const anchorOf = (index: number): string => `week-${index + 1}`;

/** The whole syllabus at a glance, then each week. */
export function SyllabusView({ title, plan }: { title: string; plan: Plan }): JSX.Element {
  const reader = useReader();
  return (
    <>
      <nav class="panel set-work" aria-label="At a glance" data-pagefind-ignore>
        <header>
          <p class="facts">{summaryOf(plan.work, plan.minutes)}</p>
          <Tally work={plan.work} reader={reader} />
        </header>
        <ol class="section glance">
          {plan.weeks.map((week, index) => (
            <li key={index}>
              <a href={`#${anchorOf(index)}`}>
                {week.label}: {week.title}
              </a>
              <Tally work={selectionOf(week.steps)} reader={reader} />
              <span class="facts">
                {week.due && <DueDate date={week.due} />}
                {week.minutes > 0 && <span>About {durationText(week.minutes)}</span>}
              </span>
            </li>
          ))}
        </ol>
      </nav>
      {plan.weeks.map((week, index) => (
        <WeekView key={index} id={anchorOf(index)} syllabusTitle={title} week={week} reader={reader} />
      ))}
    </>
  );
}
