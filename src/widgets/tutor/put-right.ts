import type { Place } from '../../core/outcome.ts';
import type { RepairStep } from '../../core/tutoring.ts';
import type { Followed } from './follow-edits.ts';
import { changeOf, followSteps, type Plan } from './follow-steps.ts';

/**
 * The places in `now` where a step of `earlier` has been taken. An edit can also move a fault elsewhere, or cut it out with
 * what the answer needs. So an edit other than the step's own fix counts only if it writes something, and leaves that many fewer steps.
 */
export function putRight(earlier: Plan, now: Plan): Followed[] {
  const follow = followSteps(earlier, now.answer);
  const touch = (a: Place, b: Place): boolean =>
    now.answer.slice(Math.min(a.to, b.to), Math.max(a.from, b.from)).trim() === '';
  const isGone = (step: RepairStep): boolean => {
    const place = follow(step);
    if (place.isTaken) return !now.steps.some(({ from, to }) => from < place.to && place.from < to);
    const isChanged = place.was !== undefined && place.was !== now.answer.slice(place.from, place.to);
    return isChanged && !now.steps.some((left) => touch(left, place));
  };
  const gone = earlier.steps.filter(isGone);
  const isProgress = gone.length <= earlier.steps.length - now.steps.length;
  const counts = (step: RepairStep): boolean => {
    const { from, to, isTaken } = follow(step);
    return gone.includes(step) && (isTaken === true || now.steps.length === 0 || (isProgress && from < to));
  };
  return gone
    .filter((step) => changeOf(earlier.steps, step).every(counts))
    .map(follow)
    .sort((a, b) => a.from - b.from)
    .filter((place, index, all) => all.findIndex(({ from, to }) => from === place.from && to === place.to) === index);
}
