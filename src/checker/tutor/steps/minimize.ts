import { covers, type Outline } from '../../../sql/outline.ts';
import { changed, costOf, editsOf, type Change } from './align/change.ts';
import { extentOf, type Reading } from './align/reading.ts';
import { Correction } from './correction.ts';
import type { Trials } from './trials.ts';

const MAX_PAIRED = 7;
const MAX_REFUTATIONS = 5;

/** Changes that may be needless only together: those in one part of the answer, all but one, and where there are few, any two and all but two. */
function groupsOf(answer: Outline, changes: readonly Change[]): Change[][] {
  const inParts = answer.nodes.map((node) =>
    changes.filter(({ edits }) => edits.every((edit) => covers(extentOf(node), edit))),
  );
  const pairs = changes.length > MAX_PAIRED ? [] : changes.flatMap((a, at) => changes.slice(at + 1).map((b) => [a, b]));
  const few = [...changes.map((one) => [one]), ...pairs];
  const allButFew = few.map((kept) => changes.filter((other) => !kept.includes(other)));
  const groups = [...few, ...inParts, ...allButFew];
  const distinct = new Map(groups.map((group) => [group.map((one) => changes.indexOf(one)).join(), group]));
  return [...distinct.values()].filter(({ length }) => length > 0 && length < changes.length);
}

async function withoutNeedless(trials: Trials, answer: Outline, plan: readonly Change[]): Promise<Change[]> {
  let changes = [...plan];
  for (let count = Infinity; changes.length < count && trials.effortLeft > 0;) {
    count = changes.length;
    const without = (group: Change[]): Change[] => changes.filter((one) => !group.includes(one));
    const groups = groupsOf(answer, changes).sort((a, b) => costOf(b) - costOf(a));
    const versions = groups.map((group) => changed(answer, without(group)));
    const passing = await trials.passing(versions);
    for (const group of groups.filter((_, at) => passing.has(versions[at] ?? '')))
      if (await trials.passes(changed(answer, without(group)))) changes = without(group);
  }
  return changes;
}

/** Changes were dropped one by one, but a step can still be needless, as when a change was cut in two. */
async function withoutNeedlessSteps(trials: Trials, correction: Correction): Promise<Correction> {
  if (correction.pieces.length < 2) return correction;
  const smaller = correction.pieces.map((piece) => new Correction(correction.reading, correction.editsWithout(piece)));
  const passing = await trials.passing(smaller.map(({ sql }) => sql));
  const [best] = smaller
    .filter(({ sql, pieces }) => passing.has(sql) && pieces.length < correction.pieces.length)
    .sort((a, b) => a.cost - b.cost);
  return best ? withoutNeedlessSteps(trials, best) : correction;
}

/** The least part of a plan that makes the answer right, if the plan does and that part costs less than `bound`. */
export async function minimized(
  trials: Trials,
  reading: Reading,
  plan: readonly Change[],
  bound: number,
): Promise<Correction | undefined> {
  const answer = reading.outline;
  for (let round = 0; round < MAX_REFUTATIONS && (await trials.passes(changed(answer, plan))); round++) {
    const whole = new Correction(reading, editsOf(await withoutNeedless(trials, answer, plan)));
    if (!(await trials.passes(whole.sql))) return undefined;
    const correction = await withoutNeedlessSteps(trials, whole);
    if (correction.cost >= bound || correction.pieces.length === 0) return undefined;
    if (await trials.confirms(correction.sql)) return correction;
  }
  return undefined;
}
