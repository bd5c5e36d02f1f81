import type { Place } from '../../core/outcome.ts';
import type { RepairStep } from '../../core/tutoring.ts';
import { followEdits, type Followed } from './follow-edits.ts';

/** An answer, with all the steps that it needs. */
export interface Plan {
  answer: string;
  steps: RepairStep[];
}

const bare = (sql: string): string => sql.replace(/\s+/g, '');

/**
 * The places in `now` where a step of `earlier` has been taken. An edit can also move a fault elsewhere, as when a wrong
 * condition is deleted. So unless there are that many fewer steps, only an edit that is the step's own fix counts.
 */
export function putRight(earlier: Plan, now: Plan): Followed[] {
  const follow = followEdits(earlier.answer, now.answer);
  const touch = (a: Place, b: Place): boolean =>
    now.answer.slice(Math.min(a.to, b.to), Math.max(a.from, b.from)).trim() === '';
  const gone = earlier.steps
    .map((step) => ({ fix: step.fix, place: follow(step) }))
    .filter(({ place }) => place.was !== undefined && !now.steps.some((step) => touch(step, place)))
    .map(({ fix, place }) => ({ fix, place, text: now.answer.slice(place.from, place.to) }))
    .filter(({ place, text }) => text !== place.was);
  const isProgress = gone.length <= earlier.steps.length - now.steps.length;
  return gone
    .filter(({ fix, text }) => isProgress || bare(text) === bare(fix))
    .map(({ place }) => place)
    .filter((place, index, all) => all.findIndex(({ from, to }) => from === place.from && to === place.to) === index);
}
