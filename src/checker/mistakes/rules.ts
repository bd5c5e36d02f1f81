import type { Difference } from '../search/comparator.ts';
import { CONDITION_RULES } from './condition-rules.ts';
import { DATE_RULES } from './date-rules.ts';
import { COUNT_OF_CONDITION, GROUP_RULES } from './group-rules.ts';
import { JOIN_RULES } from './join-rules.ts';
import { EQUALS_NULL, NOT_IN_WITH_NULL, OTHER_NULL_RULES } from './null-rules.ts';
import { ORDER_RULES } from './order-rules.ts';
import type { Rule } from './repair.ts';
import { EARLY_FILTER_RULES, FILTER_AFTER_WINDOW } from './stage-rules.ts';
import { SUBQUERY_RULES } from './subquery-rules.ts';
import { TYPING_RULES } from './typing-rules.ts';
import { VALUE_RULES } from './value-rules.ts';

/** When several repairs work, the earlier name is the more useful one. */
export const RULES: Rule[] = [
  EQUALS_NULL,
  NOT_IN_WITH_NULL,
  ...TYPING_RULES,
  ...DATE_RULES,
  COUNT_OF_CONDITION,
  ...SUBQUERY_RULES,
  ...JOIN_RULES,
  ...VALUE_RULES,
  ...GROUP_RULES,
  ...OTHER_NULL_RULES,
  FILTER_AFTER_WINDOW,
  ...ORDER_RULES,
  ...CONDITION_RULES,
  ...EARLY_FILTER_RULES,
];

/** Whether a rule's mistake can cause this difference. A repair may work where its name would point the wrong way. */
export function fitsEvidence({ causes }: Rule, { kind, comparisons }: Difference): boolean {
  // In a changed table the direction says nothing: a DELETE that passes over rows leaves extra ones.
  if (!causes || kind !== 'rows' || comparisons.some(({ table }) => table)) return true;
  return comparisons.some((comparison) => comparison[causes].length > 0);
}
