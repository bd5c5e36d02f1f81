import type { JSX } from 'preact';
import { weekAnchor } from '../../../core/assignment-address.ts';
import { durationText, selectionOf } from '../../../core/syllabus.ts';
import { DueDate } from './DueDate.tsx';
import type { Plan } from './plan.ts';
import type { Starters } from './starters.ts';
import { summaryOf } from './summary.ts';
import { Tally } from './Tally.tsx';
import { useReader } from './use-reader.ts';
import { WeekView } from './WeekView.tsx';

interface Props {
  title: string;
  plan: Plan;
  starters: Starters;
}

/** The whole syllabus at a glance, then each week. */
export function SyllabusView({ title, plan, starters }: Props): JSX.Element {
  const reader = useReader(starters);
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
              <a href={`#${weekAnchor(index)}`}>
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
        <WeekView key={index} id={weekAnchor(index)} syllabusTitle={title} week={week} reader={reader} />
      ))}
    </>
  );
}
