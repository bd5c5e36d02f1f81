import type { Place } from '../../core/outcome.ts';
import { withFixes, type RepairStep } from '../../core/tutoring.ts';
import { followEdits, nearestOf, type Followed } from './follow-edits.ts';

/** An answer, with all the steps that it needs. */
export interface Plan {
  answer: string;
  steps: RepairStep[];
}

export interface FollowedStep extends Followed {
  /** The place holds the step's own fix, whether that was applied or typed. */
  isTaken?: boolean;
}

/** The steps that must be taken together with one, which is among them. */
export const changeOf = (steps: RepairStep[], step: RepairStep): RepairStep[] =>
  steps.filter((other) => other === step || (step.group !== undefined && other.group === step.group));

/** Where each step is once some are taken. The place of one that is taken is that of its fix. */
export function placesOf(steps: RepairStep[], taken: RepairStep[]): (step: RepairStep) => Place {
  const inTextOrder = steps.toSorted((a, b) => a.from - b.from || a.to - b.to);
  return (step) => {
    const earlier = inTextOrder.slice(0, inTextOrder.indexOf(step)).filter((other) => taken.includes(other));
    const from = earlier.reduce((at, other) => at + other.fix.length - (other.to - other.from), step.from);
    return { from, to: from + (taken.includes(step) ? step.fix.length : step.to - step.from) };
  };
}

const subsetsOf = (steps: RepairStep[]): RepairStep[][] =>
  steps.reduce<RepairStep[][]>((subsets, step) => [...subsets, ...subsets.map((some) => [...some, step])], [[]]);

/**
 * Maps a plan's steps into an edited text. A comparison alone cannot tell on which side of a new clause the next one goes.
 * So it first finds which steps have been taken, and compares only what else has changed.
 */
export function followSteps({ answer, steps }: Plan, text: string): (step: RepairStep) => FollowedStep {
  const subsets = subsetsOf(steps);
  const versions = subsets.map((some) => withFixes(answer, some));
  const taken = subsets[nearestOf(versions, text)] ?? [];
  const [placeOf, follow] = [placesOf(steps, taken), followEdits(withFixes(answer, taken), text)];
  const followAlone = followEdits(answer, text);
  return (step) => {
    if (!taken.includes(step)) return follow(placeOf(step));
    const from = placeOf(step).from + Math.max(step.fix.search(/\S/), 0);
    const place = follow({ from, to: from + step.fix.trim().length });
    const was = answer.slice(step.from, step.to).trim();
    if (place.was === undefined) return { ...place, was, isTaken: true };
    const alone = followAlone(step);
    return alone.was === undefined ? { ...place, was } : alone;
  };
}
