import { withFixes, type RepairStep } from '../../../core/tutoring.ts';
import type { Trials } from './trials.ts';

/**
 * Groups the steps that a reader cannot stop between: those of one move, and those between which the answer would not run.
 * `steps` are in the order to tackle them.
 */
export async function grouped(trials: Trials, steps: RepairStep[], moves: RepairStep[][]): Promise<RepairStep[]> {
  const { sql, offset } = trials.subject;
  const taken = new Set<RepairStep>();
  const textSoFar = (): string =>
    withFixes(
      sql,
      steps
        .filter((step) => taken.has(step))
        .map(({ from, to, fix }) => ({ from: from - offset, to: to - offset, fix })),
    );
  const changes: Set<RepairStep>[] = [];
  let change = new Set<RepairStep>();
  for (const step of steps) {
    if (taken.has(step)) continue;
    for (const part of change.add(step)) {
      taken.add(part);
      for (const other of moves.filter((move) => move.includes(part)).flat()) change.add(other);
    }
    if (taken.size < steps.length && !(await trials.runs(textSoFar()))) continue;
    changes.push(change);
    change = new Set();
  }
  const groups = changes.filter(({ size }) => size > 1);
  return steps.map((step) => {
    const group = groups.findIndex((parts) => parts.has(step));
    return group < 0 ? step : { ...step, group };
  });
}
