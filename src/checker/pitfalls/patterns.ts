// Pitfalls that show in the tree alone. The notes and the mistake rules both look for them.
import { callsNamed } from '../../sql/calls.ts';
import { binariesOf, COMPARISONS, literalOf } from '../../sql/conditions.ts';
import type { Outline } from '../../sql/outline.ts';
import { ungrouped } from '../../sql/queries.ts';
import { unquoted } from '../../sql/tokens/tokens.ts';
import type { Assignment, Binary, Call, Expression, Junction } from '../../sql/tree/nodes.ts';
import { startsWithDate } from '../generate/dates.ts';

const TEST_OPERATORS = /^(NOT\b|IS|NOTNULL|IN$|BETWEEN|I?LIKE|GLOB|EXISTS)/;
const ARITHMETIC = ['+', '-', '*', '/', '%', '||'];

/** What makes the same test with several values. */
export const LIST_OPERATORS: Record<string, string> = { '=': 'IN', '==': 'IN', '<>': 'NOT IN', '!=': 'NOT IN' };

/** The text or number that an expression is, if it is no more than one. */
export function constantOf(outline: Outline, expression: Expression | undefined): string | number | undefined {
  const literal = expression && ungrouped(expression);
  const token = literal?.kind === 'literal' ? outline.token(literal.start) : undefined;
  return token?.kind === 'string' ? unquoted(token) : token?.kind === 'number' ? Number(token.text) : undefined;
}

export const isNull = (outline: Outline, value: Expression | undefined): boolean =>
  literalOf(outline, value) === 'NULL';

export const listOf = ({ right }: Binary): Expression[] => (right.kind === 'group' ? right.items : []);

/** Whether its value is true, false or unknown. */
function isTest(expression: Expression): boolean {
  const test = ungrouped(expression);
  if (test.kind === 'junction') return test.parts.every(isTest);
  return 'operator' in test && (COMPARISONS.has(test.operator) || TEST_OPERATORS.test(test.operator));
}

/** `a < b < c` and `a = b = c`. `a < b = c` and `a = b = TRUE` compare truth values on purpose. */
export function chainedComparisons(outline: Outline): { chain: Binary; first: Binary }[] {
  const isOrdering = ({ operator }: Binary): boolean => /^[<>]=?$/.test(operator);
  return binariesOf(outline, ...COMPARISONS).flatMap((chain) => {
    const { left: first, right } = chain;
    if (first.kind !== 'binary' || !COMPARISONS.has(first.operator) || isOrdering(first) !== isOrdering(chain))
      return [];
    const isTruth = isTest(right) || /^(TRUE|FALSE|0|1)$/.test(literalOf(outline, right));
    return isOrdering(chain) || !isTruth ? { chain, first } : [];
  });
}

/** Each count that was meant to leave some rows out. `otherwise` is the value that its CASE gives those rows. */
export const countsOfConditions = (outline: Outline): { call: Call; otherwise?: Expression }[] =>
  callsNamed(outline, 'COUNT').flatMap((call) => {
    const value = call.args[0] && ungrouped(call.args[0]);
    if (!value || call.distinct !== undefined) return [];
    if (isTest(value)) return { call };
    const results =
      value.kind === 'case'
        ? [...value.branches.map(({ then }) => then), value.otherwise]
        : value.kind === 'call' && /^I?IF$/.test(value.name)
          ? [value.args[1], value.args[2]]
          : [];
    const otherwise = results.at(-1);
    const isNeverNull = results.every((result) => constantOf(outline, result) !== undefined);
    const givesZero = constantOf(outline, otherwise) === 0 && !results.some((result) => isNull(outline, result));
    return otherwise && (isNeverNull || givesZero) ? { call, otherwise } : [];
  });

export const unquotedDates = (outline: Outline): Binary[] =>
  binariesOf(outline, '-').filter((difference) => {
    const text = difference.end - difference.start === 5 ? outline.text(difference) : '';
    return text.length === 10 && startsWithDate(text);
  });

/** `SET a = 1 AND b = 2`. In `SET a = b AND c = 2`, `b` may be a truth value. */
export const assignmentsJoinedByAnd = (outline: Outline): { assignment: Assignment; junction: Junction }[] =>
  outline.find('assignment').flatMap((assignment) => {
    const { value: junction } = assignment;
    const [first, ...rest] = junction.kind === 'junction' && junction.operator === 'AND' ? junction.parts : [];
    const isValue = first?.kind === 'literal' || (first?.kind === 'binary' && ARITHMETIC.includes(first.operator));
    const assigns = (part: Expression): boolean =>
      part.kind === 'binary' && part.operator === '=' && part.left.kind === 'column';
    return junction.kind === 'junction' && isValue && rest.every(assigns) ? { assignment, junction } : [];
  });

export const reversedRanges = (outline: Outline): Binary[] =>
  binariesOf(outline, 'BETWEEN').filter(({ right, third }) => {
    const [low = 0, high = 0] = [right, third].map((end) => constantOf(outline, end) ?? NaN);
    const areDates = [low, high].every((end) => /^\d{4}-\d\d-\d\d$/.test(String(end)));
    return (areDates || (typeof low === 'number' && typeof high === 'number')) && low > high;
  });
