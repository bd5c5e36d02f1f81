import { MAX_STEPS, withFixes, type RepairStep } from '../../../core/tutoring.ts';
import { Outline } from '../../../sql/outline.ts';
import { clauseStarting } from '../../explain/clause-order.ts';
import { merged, type Patch } from './patches.ts';
import type { Trials } from './trials.ts';

const MAX_SENTENCES = 4;
/** A shorter fix, such as `on`, is a part of many words. */
const SHORTEST_GIVEAWAY = 4;

/** Whether a fix stays within one clause. The joins and the subqueries of a clause are a part of it. */
function writesOneClause({ fix }: Patch, dialect: Trials['dialect']): boolean {
  const outline = new Outline(fix, dialect);
  let [depth, clauses] = [0, 0];
  for (const [index, { key }] of outline.tokens.entries()) {
    if (key === '(' || key === ')') depth = Math.max(depth + (key === '(' ? 1 : -1), 0);
    if (depth === 0 && !['', 'JOIN'].includes(clauseStarting(outline, index))) clauses++;
  }
  return clauses <= 1;
}

/** Some patches, and any between them, as one; undefined if that one would reach into another clause. */
function joining(answer: string, patches: Patch[], some: Patch[], dialect: Trials['dialect']): Patch[] | undefined {
  const { from, to } = merged(answer, some);
  const inside = patches.filter((patch) => from <= patch.from && patch.to <= to);
  const kept = withFixes(
    answer.slice(0, to),
    inside.map((patch) => ({ ...patch, fix: ' ' })),
  ).slice(from);
  const between = new Outline(kept, dialect);
  if (between.all().some((index) => clauseStarting(between, index) !== '' || between.key(index) === ';'))
    return undefined;
  return patches.flatMap((patch) =>
    patch === inside[0] ? merged(answer, inside) : inside.includes(patch) ? [] : patch,
  );
}

/** Joins the nearest patches, and first those that say the same, until few enough are left. */
function fewEnough(answer: string, patches: Patch[], dialect: Trials['dialect']): Patch[] | undefined {
  if (patches.length <= MAX_STEPS) return patches;
  const sorted = patches.toSorted((a, b) => a.from - b.from);
  const pairs = sorted.flatMap((patch, index) => {
    const next = sorted[index + 1];
    const isAlike = next?.says.join().endsWith(sentencesOf(patch).at(-1) ?? '');
    return next ? [{ pair: [patch, next], gap: next.from - patch.to + (isAlike ? 0 : answer.length) }] : [];
  });
  for (const { pair } of pairs.sort((a, b) => a.gap - b.gap)) {
    const fewer = joining(answer, patches, pair, dialect);
    if (fewer) return fewEnough(answer, fewer, dialect);
  }
  return undefined;
}

const shareRepair = (a: Patch, b: Patch): boolean => a.repairs.some((repair) => b.repairs.includes(repair));

/** Leaves out each patch without which the text runs. One that a repair needs for its meaning joins the rest of that repair. */
async function needed(trials: Trials, answer: string, patches: Patch[]): Promise<Patch[] | undefined> {
  for (const patch of patches) {
    const others = patches.filter((other) => other !== patch);
    if ((await trials.outcomeOf(withFixes(answer, others))) !== 'runs') continue;
    const kin = patches.filter((other) => shareRepair(patch, other));
    const fewer = kin.length > 1 ? joining(answer, patches, kin, trials.dialect) : others;
    return fewer && needed(trials, answer, fewer);
  }
  return patches;
}

const sentencesOf = ({ says }: Patch): string[] => [
  ...new Set(says.flatMap((text) => text.match(/(?:`[^`]*`|[^`.?])+[.?]/g) ?? []).map((sentence) => sentence.trim())),
];

function givesAway(sentence: string, fix: string): boolean {
  if (fix === '' || fix === '.') return false;
  const isShown = sentence.match(/`[^`]*`/g)?.some((code) => code.toLowerCase().includes(fix.toLowerCase()));
  return isShown || ((fix.length >= SHORTEST_GIVEAWAY || /^\W+$/.test(fix)) && sentence.includes(fix));
}

/** The first of the patches that a chain of shared repairs ties to this one, if there are any. */
function groupOf(patch: Patch, patches: Patch[]): number | undefined {
  const tied = new Set([patch]);
  for (const member of tied) for (const other of patches) if (shareRepair(member, other)) tied.add(other);
  return tied.size > 1 ? patches.findIndex((other) => tied.has(other)) : undefined;
}

function stepOf(patch: Patch): RepairStep {
  const { from, to, fix, repairs } = patch;
  const sentences = sentencesOf(patch).filter((sentence) => !givesAway(sentence, fix.trim()));
  const says =
    sentences.slice(-MAX_SENTENCES).join(' ') ||
    (from === to ? 'Something is missing here.' : 'The query cannot run with this part as it is.');
  return { from, to, says, mistake: repairs.find(({ mistake }) => mistake)?.mistake ?? null, fix };
}

/** Patches that make an answer run, as at most `MAX_STEPS` steps of one clause each; undefined if that is not possible. */
export async function stepsOf(trials: Trials, answer: string, patches: Patch[]): Promise<RepairStep[] | undefined> {
  const few = fewEnough(answer, patches, trials.dialect);
  const kept = few && (await needed(trials, answer, few));
  if (!kept?.every((patch) => writesOneClause(patch, trials.dialect))) return undefined;
  return kept.map((patch) => ({ ...stepOf(patch), group: groupOf(patch, kept) }));
}
