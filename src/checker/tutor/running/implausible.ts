import { Outline } from '../../../sql/outline.ts';
import type { Repair } from '../../explain/repairs.ts';
import type { Patch } from './patches.ts';
import { ALL_KEYWORDS, isReadAsName } from './vocabulary.ts';

const GUESS = 2;
const WILD_GUESS = 4;
/** A comma and a space. */
const BESIDE = 2;

/** A keyword that passes for an alias makes a text run, and fixes nothing. */
function writesKeywordAsName(outline: Outline, { edits: [edit, second] }: Repair): boolean {
  if (!edit || second || !('start' in edit) || !ALL_KEYWORDS.has(edit.text)) return false;
  return isReadAsName(new Outline(outline.edited([edit]), outline.dialect), edit.start);
}

/** Whether a repair could make a text run only by luck. `patches` are all so far, with its own. */
export function isImplausible(outline: Outline, repair: Repair, patches: readonly Patch[]): boolean {
  const own = patches.filter(({ repairs }) => repairs.includes(repair));
  // A guess that itself needs a repair was wrong.
  const rewritesGuess = own.some(({ repairs }) => repairs.some((other) => other !== repair && other.doubt > GUESS));
  // So was an insertion that makes a column of a word which is none.
  const followsInsertion = (patch: Patch): boolean =>
    patch.repairs.length > 1 ||
    patches.some(
      (other) => other.from === other.to && other.from >= patch.from - BESIDE && other.from <= patch.to + BESIDE,
    );
  const isWild = repair.doubt >= WILD_GUESS && own.some((patch) => patch.fix !== '' && followsInsertion(patch));
  return !Number.isFinite(repair.doubt) || rewritesGuess || isWild || writesKeywordAsName(outline, repair);
}
