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
    const isTaken = taken.includes(step);
    const start = placeOf(step).from + Math.max(step.fix.search(/\S/), 0);
    const place = follow(isTaken ? { from: start, to: start + step.fix.trim().length } : placeOf(step));
    const was = answer.slice(step.from, step.to).trim();
    if (place.was === undefined) return isTaken ? { ...place, was, isTaken } : place;
    // What a place held is told from the reader's own text, which never had the other fixes.
    const alone = followAlone(step);
    return alone.was === undefined ? { ...place, was } : alone;
  };
}

/** An insertion beside another step takes in a word, so that the two start apart. A reader should not be sent to that word. */
export function narrowed({ answer, steps }: Plan): RepairStep[] {
  const narrow = steps.map((step) => {
    const { from, to, fix } = step;
    const [own, others] = [answer.slice(from, to), steps.filter((other) => other !== step)];
    if (fix.startsWith(own) && others.some((next) => next.from === to))
      return { ...step, from: to, fix: fix.slice(own.length) };
    if (fix.endsWith(own) && others.some((earlier) => earlier.to === from))
      return { ...step, to: from, fix: fix.slice(0, fix.length - own.length) };
    return step;
  });
  return withFixes(answer, narrow) === withFixes(answer, steps) ? narrow : steps;
}
