import { binariesOf, COMPARISONS, comparedWith, conditionsOf, testsIn } from '../../sql/conditions.ts';
import type { Outline } from '../../sql/outline.ts';
import { coreOf, ungrouped } from '../../sql/queries.ts';
import type { Binary, Expression, Junction } from '../../sql/tree/nodes.ts';
import { shown } from '../explain/shown.ts';
import {
  assignmentsJoinedByAnd,
  chainedComparisons,
  constantOf,
  countsOfConditions,
  isNull,
  LIST_OPERATORS,
  listOf,
  reversedRanges,
} from './patterns.ts';
import type { Pitfall } from './pitfall.ts';

export const equalsNull: Pitfall = ({ outline }) => {
  const test = binariesOf(outline, ...COMPARISONS).find((binary) => comparedWith(outline, binary, 'NULL'));
  if (test) {
    const advice = ['<>', '!='].includes(test.operator) ? 'present with `IS NOT NULL`' : 'missing with `IS NULL`';
    const message = `${shown(outline.text(test))} is never true, because a comparison with NULL gives NULL. Test whether a value is ${advice}.`;
    return { at: test, message };
  }
  const [when] = outline
    .find('case')
    .flatMap(({ value, branches }) => (value ? branches.map((branch) => branch.when) : []))
    .filter((value) => isNull(outline, value));
  if (when) {
    const message =
      '`WHEN NULL` never matches, because this form of `CASE` compares with `=`. Use `CASE WHEN … IS NULL`.';
    return { at: { start: when.start - 1, end: when.end }, message };
  }
  const at = binariesOf(outline, 'IN')
    .flatMap(listOf)
    .find((item) => isNull(outline, item));
  const message =
    'The NULL in this list matches nothing, because `IN` compares with `=`. Test whether a value is missing with `IS NULL`.';
  return at && { at, message };
};

export const notInWithNull: Pitfall = ({ outline }) => {
  const at = binariesOf(outline, 'NOT IN')
    .flatMap(listOf)
    .find((item) => isNull(outline, item));
  return at && { at, message: '`NOT IN` is never true when its list contains a NULL. Remove the NULL from the list.' };
};

export const chainedComparison: Pitfall = ({ outline }) => {
  const [found] = chainedComparisons(outline);
  if (!found) return undefined;
  const { chain, first } = found;
  const message = `SQL evaluates ${shown(outline.text(first))} first, and then compares its result, true or false, with ${shown(outline.text(chain.right))}. Write two comparisons, with \`AND\` between them.`;
  return { at: chain, message };
};

export const countOfCondition: Pitfall = ({ outline }) => {
  const [found] = countsOfConditions(outline);
  if (!found) return undefined;
  const { call, otherwise } = found;
  const message = otherwise
    ? `\`count\` counts every value that is not NULL, so it also counts the rows that give ${shown(outline.text(otherwise))}. To leave a row out, give it NULL.`
    : '`count` counts every value that is not NULL, so it also counts the rows where this condition is false. To count only the true ones, use `count(*) FILTER (WHERE …)`.';
  return { at: call, message };
};

export const incompleteOr: Pitfall = ({ outline }) => {
  const comparesWithNumber = (test?: Expression): boolean =>
    test?.kind === 'binary' && test.left.kind === 'column' && typeof constantOf(outline, test.right) === 'number';
  const inSet = new Set(assignmentsJoinedByAnd(outline).map(({ junction }) => junction));
  for (const { operator, parts } of outline.find('junction').filter((junction) => !inSet.has(junction))) {
    const at = parts.find((part, index) => {
      const value = constantOf(outline, part);
      // These also stand for true and false.
      const isTruth = /^([01tfyn]|true|false)$/i.test(String(value));
      return value !== undefined && (!isTruth || (operator === 'OR' && comparesWithNumber(parts[index - 1])));
    });
    if (!at) continue;
    const before = parts[parts.indexOf(at) - 1];
    const list = before?.kind === 'binary' ? LIST_OPERATORS[before.operator] : undefined;
    const message = `${shown(outline.text(at))} stands alone beside \`${operator}\`, so it is not compared with anything. Write a whole comparison on each side${list ? `, or use a list with \`${list}\`` : ''}.`;
    return { at, message };
  }
  return undefined;
};

export const andInSet: Pitfall = ({ outline }) => {
  const [found] = assignmentsJoinedByAnd(outline);
  if (!found) return undefined;
  const { assignment } = found;
  const message = `This changes only ${shown(assignment.columns.join(', '))}, which gets the result of the whole \`AND\`: true or false. Put a comma between the assignments of \`SET\`.`;
  return { at: assignment, message };
};

/** A column that a junction's tests compare with two different constants, by one of these operators. */
function comparedTwice(outline: Outline, { parts }: Junction, operators: string[]): Expression | undefined {
  const seen = new Map<string, unknown>();
  for (const test of parts.map(ungrouped)) {
    if (test.kind !== 'binary' || !operators.includes(test.operator) || test.left.kind !== 'column') continue;
    const constant = constantOf(outline, test.right);
    if (constant === undefined) continue;
    // A collation or a type can make two spellings equal.
    const value = Number.isNaN(Number(constant)) ? String(constant).trim().toLowerCase() : Number(constant);
    const column = outline.spelling(test.left);
    if (seen.has(column) && seen.get(column) !== value) return test.left;
    seen.set(column, value);
  }
  return undefined;
}

export const andOrSwapped: Pitfall = ({ outline }) => {
  for (const at of outline.find('junction')) {
    const column = comparedTwice(outline, at, at.operator === 'AND' ? ['=', '=='] : ['<>', '!=']);
    if (!column) continue;
    const name = shown(outline.text(column));
    const message =
      at.operator === 'AND'
        ? `This is never true, because ${name} has only one value in each row. To accept either value, use \`OR\` or \`IN\`.`
        : `This is true for every value of ${name} that is not NULL, because each value differs from at least one of these. To leave out both, use \`AND\` or \`NOT IN\`.`;
    return { at, message };
  }
  return undefined;
};

export const reversedRange: Pitfall = ({ outline }) => {
  const [at] = reversedRanges(outline);
  return at && { at, message: 'No value is in this range, because `BETWEEN` needs its lower end first.' };
};

/** With only one table in sight, `x = x` may be a way to leave out NULLs. */
function adviceOnSelfComparison(outline: Outline, test: Binary): string | undefined {
  if (['value', 'set'].includes(outline.queryOf(test)?.role ?? ''))
    return 'If one side is for the outer row, give the outer table its own alias, and put that before the name.';
  if ((coreOf(outline, test)?.from?.items.length ?? 0) > 1)
    return 'If one side is for another table, put that table’s alias before the name.';
  const isOneQuoted = outline.text(test.left).startsWith('"') !== outline.text(test.right).startsWith('"');
  return isOneQuoted ? 'Double quotes mark a name. If you mean text, use single quotes.' : undefined;
}

export const selfComparison: Pitfall = async ({ outline, names }) => {
  for (const at of conditionsOf(outline).flatMap(({ test }) => testsIn(test))) {
    if (at.kind !== 'binary' || !COMPARISONS.has(at.operator)) continue;
    const [left, right] = [ungrouped(at.left), ungrouped(at.right)];
    if (left.kind !== 'column' || right.kind !== 'column' || left.name !== right.name) continue;
    if (left.qualifier !== right.qualifier) {
      if ((left.qualifier && right.qualifier) || [left.qualifier, right.qualifier].includes('excluded')) continue;
      const resolver = await names();
      const owners = [left, right].flatMap((side) => resolver.meaningOf(side).owners);
      if (owners.length !== 2 || owners[0] !== owners[1]) continue;
    }
    const advice = adviceOnSelfComparison(outline, at);
    if (!advice) continue;
    return { at, message: `Both sides of ${shown(outline.text(at))} are the same column of the same row. ${advice}` };
  }
  return undefined;
};
