import { slipsBy, type Rule, type Slip, type Suspect } from '../../mistakes/repair.ts';
import { RULES } from '../../mistakes/rules.ts';
import { CONDITION_RULES } from '../../mistakes/condition-rules.ts';
import { MISSING_COMMA } from '../../mistakes/typing-rules.ts';
import { change, changed, type Change } from './align/change.ts';
import type { Alignment } from './align/plans.ts';
import { mutationsOf, regroupingsOf } from './mutations.ts';

/** Only the right answers that are most like the reader's are taken apart. */
const MAX_TAKEN_APART = 2;

/** Added to an edit's cost, so that the reader's own mistake is preferred to an edit that only happens to work. */
const DOUBT = { diagnosed: -3, slip: -1.5, aligned: 0, guess: 2.5 };

/** An edit that a search may try. */
export interface Offer extends Change {
  doubt: number;
  rule?: Rule;
}

export const slipsOf = (suspect: Suspect): Slip[] => slipsBy([MISSING_COMMA, ...RULES], suspect);

/** Every edit worth trying, each once and the likeliest first. `diagnosed` is the mistake that the verdict names. */
export function offersFor(suspect: Suspect, slips: Slip[], alignments: Alignment[], diagnosed?: string): Offer[] {
  const doubtOf = (rule: Rule): number => {
    if (CONDITION_RULES.includes(rule)) return DOUBT.aligned;
    // A stand-in for NULL hides many other faults.
    return rule.name === diagnosed ? DOUBT.diagnosed : rule.name === 'null-is-not-empty' ? DOUBT.guess : DOUBT.slip;
  };
  const guesses = [
    ...alignments.slice(0, MAX_TAKEN_APART).flatMap(({ parts }) => parts()),
    ...mutationsOf(suspect).map((edits) => change(edits)),
  ];
  const offers = [
    ...alignments.flatMap(({ plans }) => plans.flat()).map((one) => ({ ...one, doubt: DOUBT.aligned })),
    ...slips.map(({ rule, repair }) => ({ ...change(repair.edits), rule, doubt: doubtOf(rule) })),
    ...regroupingsOf(suspect.answer).map((edits) => ({ ...change(edits), doubt: DOUBT.slip })),
    ...guesses.map((one) => ({ ...one, doubt: DOUBT.guess })),
  ].sort((a, b) => a.cost + a.doubt - b.cost - b.doubt);
  const seen = new Set<string>();
  return offers.filter((offer) => seen.size < seen.add(changed(suspect.answer, [offer])).size);
}
