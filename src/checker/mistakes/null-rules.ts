import { aggregatesIn, callsNamed } from '../../sql/calls.ts';
import { binariesOf, comparedWith, conditionsOf, holderOf, literalOf } from '../../sql/conditions.ts';
import { covers, insertAt, replace, type Edit, type Outline } from '../../sql/outline.ts';
import { selectItems, ungrouped } from '../../sql/queries.ts';
import type { Binary, Expression, Query } from '../../sql/tree/nodes.ts';
import { declaredType } from '../pitfalls/date-pitfalls.ts';
import { listOf } from '../pitfalls/patterns.ts';
import { andWhere, eachAndAll, rewrite, wrap, type Rewrite } from '../rewrites/rewrite.ts';
import { callsWithDefault, defaultDropped, everyOrderTerm, nullsPlace } from '../rewrites/slips.ts';
import type { Rule, Suspect } from './repair.ts';
import { orElse } from './test-edits.ts';

const EQUALITIES = ['=', '==', '<>', '!='];
const BLANKS = ["''", '0'];

const isNot = (node: { kind: string; operator?: string } | undefined): boolean =>
  node?.kind === 'unary' && node.operator === 'NOT';
const isNegative = (test: Expression): boolean => 'operator' in test && /NOT\b|<>|!=/.test(test.operator);

/** The tests of a condition, and each NOT with all that it negates. */
function testsAndNegations(condition: Expression): Expression[] {
  const test = ungrouped(condition);
  if (test.kind === 'junction') return test.parts.flatMap(testsAndNegations);
  return test.kind === 'unary' && isNot(test) ? [test, ...testsAndNegations(test.operand)] : [test];
}

/** Whether the rows that pass a test count against an outer row: under NOT EXISTS or NOT IN, or after EXCEPT. */
function excludesRows(outline: Outline, test: Expression): boolean {
  const query = outline.queryOf(test);
  const negations = outline.around(test.start).filter((node) => {
    if (node.kind === 'query')
      return outline.key(node.operators.findLast(({ end }) => end <= test.start)?.start ?? -1) === 'EXCEPT';
    const isNegation = isNot(node) || (node.kind === 'binary' && node.operator === 'NOT IN');
    return isNegation && query !== undefined && covers(node, query);
  });
  return negations.length % 2 === 1;
}

/** Lets a test pass where it is unknown. */
function unknownAsTrue(outline: Outline, test: Expression): Rewrite {
  const [column, second] = outline.find('column', test);
  const isPlain = column && !second && outline.find('call', test).length + outline.find('subquery', test).length === 0;
  return isPlain
    ? { edits: orElse(outline, test, `${outline.text(column)} IS NULL`), at: test }
    : wrap(test, 'coalesce((', '), TRUE)');
}

/** Each test that `isMeant`, made to pass where a value is NULL. */
function nullsPassed(outline: Outline, isMeant: (test: Expression) => boolean): Rewrite[] {
  const tests = conditionsOf(outline)
    .flatMap(({ test }) => testsAndNegations(test))
    .filter((test) => !('operator' in test && test.operator.startsWith('IS')));
  const equalities = binariesOf(outline, ...EQUALITIES).filter(isMeant);
  return [
    ...eachAndAll(tests.filter(isMeant).map((test) => unknownAsTrue(outline, test))),
    ...eachAndAll(
      equalities.map((test) =>
        rewrite(test.sign, isNegative(test) ? 'IS DISTINCT FROM' : 'IS NOT DISTINCT FROM', test),
      ),
    ),
  ];
}

function asNullTest(outline: Outline, test: Binary, value: Expression): Rewrite {
  const words = isNegative(test) ? 'IS NOT' : 'IS';
  if (value !== test.left) return rewrite(test, `${outline.text(value)} ${words} NULL`);
  return literalOf(outline, test.right) === 'NULL' && test.right.kind === 'literal'
    ? rewrite(test.sign, words, test)
    : rewrite({ start: test.sign.start, end: test.end }, `${words} NULL`, test);
}

function equalsNull(outline: Outline): Rewrite[] {
  const isNull = (value: Expression): boolean => literalOf(outline, value) === 'NULL';
  const tests = binariesOf(outline, ...EQUALITIES).flatMap((test) => {
    const value = comparedWith(outline, test, 'NULL');
    return value ? asNullTest(outline, test, value) : [];
  });
  const cases = outline.find('case').flatMap((whole) => {
    const { value, branches } = whole;
    if (!value || !branches.some(({ when }) => isNull(when))) return [];
    const subject = `(${outline.text(value)}) IS NOT DISTINCT FROM`;
    return [{ edits: [replace(value, ''), ...branches.map(({ when }) => insertAt(when.start, subject))], at: whole }];
  });
  const lists = binariesOf(outline, 'IN')
    .filter((test) => listOf(test).some(isNull))
    .map((test) => ({ edits: orElse(outline, test, `${outline.text(test.left)} IS NULL`), at: test }));
  return eachAndAll([...tests, ...cases, ...lists]);
}

function nullsFilteredOut(outline: Outline, query: Query): Edit[] {
  const [core, second] = query.cores;
  const values = selectItems(core).map(({ expression }) => expression);
  const isPlain = core?.from && !second && !query.limit && values.every(({ kind }) => kind === 'column');
  return isPlain
    ? andWhere(core, values.map((value) => `${outline.text(value)} IS NOT NULL`).join(' AND '))
    : wrap(query, 'WITH listed (item) AS (', ') SELECT item FROM listed WHERE item IS NOT NULL').edits;
}

function nullsTakenFromLists(outline: Outline): Rewrite[] {
  const lists = outline.find('binary').flatMap((test) => {
    const { operator, right, sign } = test;
    const isNotIn = operator === 'NOT IN' || (operator === 'IN' && isNot(holderOf(outline, test)));
    const isNotAll = isNegative(test) && right.kind === 'unary' && right.operator === 'ALL';
    const list = isNotAll ? right.operand : isNotIn && right;
    return list ? [{ list, at: { start: sign.start, end: test.end } }] : [];
  });
  return eachAndAll(
    lists.flatMap(({ list, at }) => {
      if (list.kind === 'subquery') return [{ edits: nullsFilteredOut(outline, list.query), at }];
      const items = list.kind === 'group' ? list.items : [];
      const known = items.filter((item) => literalOf(outline, item) !== 'NULL').map((item) => outline.text(item));
      return known.length < items.length ? [rewrite(list, `(${known.join(', ')})`, at)] : [];
    }),
  );
}

function operandsDefaulted({ answer: outline, solution }: Suspect): Rewrite[] {
  const standIns = callsNamed(solution, 'COALESCE', 'IFNULL')
    .flatMap(({ args }) => args.slice(-1))
    .map((span) => solution.text(span));
  const operatorOn = (operand: Expression): string => {
    const holder = holderOf(outline, operand);
    return holder?.kind === 'binary' || holder?.kind === 'unary' ? holder.operator : '';
  };
  const operands = outline.find('column').flatMap((column) => {
    if (operatorOn(column) === '||') return [wrap(column, 'coalesce(', ", '')")];
    return ['+', '-', '*', '/'].includes(operatorOn(column)) ? [wrap(column, 'coalesce(', ', 0)')] : [];
  });
  const joinedGroups = binariesOf(outline, '||').filter(({ right }) => ['group', 'subquery'].includes(right.kind));
  return [
    ...eachAndAll(operands),
    ...[...new Set(standIns)].flatMap((value) =>
      eachAndAll(operands.map(({ at }) => wrap(at, 'coalesce(', `, ${value})`))),
    ),
    ...joinedGroups.map(({ right }) => wrap(right, 'coalesce(', ", '')")),
  ];
}

/** A test for a blank made one for NULL, and the other way round. */
function blankTestsSwapped({ answer: outline, names }: Suspect): Rewrite[] {
  // A blank of the other type matches no row, and would only switch the test off.
  const blanksFor = (value: Expression): string[] => {
    const origin = names.originOf(value);
    return origin ? [/CHAR|TEXT/i.test(declaredType(origin)) ? "''" : '0'] : BLANKS;
  };
  const ofBlanks = binariesOf(outline, ...EQUALITIES).flatMap((test) => {
    const value = comparedWith(outline, test, ...BLANKS, "'NULL'");
    if (!value) return [];
    const blank = outline.text(value === test.left ? test.right : test.left);
    const orNull = isNegative(test) ? [] : [rewrite(test, `coalesce(${outline.text(value)}, ${blank}) = ${blank}`)];
    return [asNullTest(outline, test, value), ...orNull];
  });
  const ofNulls = binariesOf(outline, 'IS', 'IS NOT').flatMap((test) => {
    const value = comparedWith(outline, test, 'NULL');
    return (value ? blanksFor(value) : []).flatMap((blank) => {
      const text = outline.text(value ?? test);
      const sides = [text, `coalesce(${text}, ${blank})`];
      return sides.map((side) => rewrite(test, `${side} ${isNegative(test) ? '<>' : '='} ${blank}`));
    });
  });
  return [...ofBlanks, ...ofNulls];
}

function blanksAndNullsSwapped(suspect: Suspect): Rewrite[] {
  const { answer: outline } = suspect;
  const defaults = callsWithDefault(outline).flatMap((call) => {
    const last = call.args.at(-1);
    return last && BLANKS.includes(literalOf(outline, last)) ? [{ call, last }] : [];
  });
  const items = outline.cores.flatMap(selectItems).map(({ expression }) => expression);
  const plainColumns = items.filter((item) => ungrouped(item).kind === 'column');
  return [
    ...blankTestsSwapped(suspect),
    ...eachAndAll(defaults.map(({ call }) => defaultDropped(outline, call))),
    ...defaults.map(({ call, last }) => rewrite(last, literalOf(outline, last) === '0' ? '-1' : "'?'", call)),
    ...plainColumns.flatMap((column) => BLANKS.map((blank) => wrap(column, 'coalesce(', `, ${blank})`))),
    ...callsNamed(outline, 'COALESCE').flatMap(({ args }) =>
      args.slice(0, 1).map((value) => wrap(value, 'nullif(', ", '')")),
    ),
  ];
}

export const EQUALS_NULL: Rule = { name: 'equals-null', telling: true, repairs: ({ answer }) => equalsNull(answer) };
export const NOT_IN_WITH_NULL: Rule = {
  name: 'not-in-with-null',
  telling: true,
  causes: 'missing',
  repairs: ({ answer }) => nullsTakenFromLists(answer),
};

export const OTHER_NULL_RULES: Rule[] = [
  {
    name: 'inequality-drops-null',
    needsNull: true,
    causes: 'missing',
    repairs: ({ answer }) => nullsPassed(answer, (test) => isNegative(test) && !excludesRows(answer, test)),
  },
  { name: 'null-in-expression', repairs: operandsDefaulted },
  {
    name: 'aggregate-of-nothing',
    repairs: ({ answer }) =>
      eachAndAll(
        answer.cores
          .flatMap((core) => aggregatesIn(answer, core))
          .filter(({ name }) => name !== 'COUNT')
          .map((call) => wrap(call, 'coalesce(', ', 0)')),
      ),
  },
  { name: 'null-is-not-empty', repairs: blanksAndNullsSwapped },
  {
    name: 'comparison-drops-null',
    needsNull: true,
    causes: 'missing',
    repairs: ({ answer }) => nullsPassed(answer, (test) => !isNegative(test) && !excludesRows(answer, test)),
  },
  {
    name: 'null-escapes-exclusion',
    needsNull: true,
    causes: 'extra',
    repairs: ({ answer }) => nullsPassed(answer, (test) => excludesRows(answer, test)),
  },
  {
    name: 'aggregate-skips-nulls',
    needsNull: true,
    repairs: ({ answer }) =>
      eachAndAll(
        callsNamed(answer, 'AVG', 'MIN').flatMap((call) =>
          call.args.length === 1 ? call.args.map((value) => ({ ...wrap(value, 'coalesce(', ', 0)'), at: call })) : [],
        ),
      ),
  },
  {
    name: 'nulls-sorted-wrong',
    repairs: ({ answer }) =>
      ['FIRST', 'LAST'].flatMap((end) =>
        eachAndAll(everyOrderTerm(answer).map((term) => rewrite(nullsPlace(term), `NULLS ${end}`, term))),
      ),
  },
];
