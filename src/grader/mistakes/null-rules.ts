import { coresOf, opensSubquery, selectItems } from '../../sql/clauses.ts';
import { aggregatesIn, columnReferences, conditionsOf, operandBefore, testsIn } from '../../sql/expressions.ts';
import { insertAt, single, type Outline, type Span } from '../../sql/outline.ts';
import { findPhrase } from '../../sql/tokens.ts';
import { callsNamed, eachAndAll, rewrite, swaps, wrap, type Rewrite } from '../rewrites/rewrite.ts';
import { defaultsDropped, everyOrderTerm, operatorSwaps, testAround } from '../rewrites/slips.ts';
import type { Rule, Suspect } from './repair.ts';

const everyTest = (outline: Outline): Span[] =>
  conditionsOf(outline).flatMap((condition) => [
    ...testsIn(outline, condition),
    ...outline.split(condition, 'AND').filter(({ start }) => outline.has(start, 'NOT (')),
  ]);

const isNegative = (outline: Outline, test: Span): boolean =>
  outline.level(test).some((index) => ['<>', '!=', 'NOT'].includes(outline.key(index)));

const unknownAsTrue = (outline: Outline, negative: boolean): Rewrite[] =>
  eachAndAll(
    everyTest(outline)
      .filter((test) => isNegative(outline, test) === negative)
      .map((test) => wrap(test, 'coalesce((', '), TRUE)')),
  );

function equalsNull(outline: Outline): Rewrite[] {
  const tests = operatorSwaps(outline, {
    '= NULL': 'IS NULL',
    '== NULL': 'IS NULL',
    '<> NULL': 'IS NOT NULL',
    '!= NULL': 'IS NOT NULL',
  });
  const assignments = coresOf(outline).flatMap(({ set }) => (set ? outline.split(set).map(({ start }) => start) : []));
  const cases = findPhrase(outline.tokens, 'CASE').flatMap((index) => {
    const whens = outline.level(outline.inside(index)).filter((at) => outline.key(at) === 'WHEN');
    const value = { start: index + 1, end: whens[0] ?? index + 1 };
    if (value.end === value.start || !whens.some((at) => outline.key(at + 1) === 'NULL')) return [];
    const edits = [
      ...rewrite(value, '').edits,
      ...whens.map((at) => insertAt(at + 1, `(${outline.text(value)}) IS NOT DISTINCT FROM`)),
    ];
    return [{ edits, at: { start: index, end: outline.partner(index) + 1 } }];
  });
  const lists = findPhrase(outline.tokens, 'IN (').flatMap((index) => {
    const holdsNull = outline.split(outline.inside(index + 1)).some((item) => outline.spelling(item) === 'NULL');
    const test = testAround(outline, single(index));
    return holdsNull && outline.key(index - 1) !== 'NOT'
      ? [wrap(test, '(', `OR ${outline.text(operandBefore(outline, index))} IS NULL)`)]
      : [];
  });
  return eachAndAll([...tests.filter(({ at }) => !assignments.includes(at.start)), ...cases, ...lists]);
}

function nullsTakenFromLists(outline: Outline): Rewrite[] {
  const negated = findPhrase(outline.tokens, 'IN (').filter((index) => {
    const { start } = operandBefore(outline, index);
    return outline.key(index - 1) === 'NOT' || outline.key(start - 1) === 'NOT' || outline.has(start - 2, 'NOT (');
  });
  return eachAndAll(
    [...negated, ...findPhrase(outline.tokens, '<> ALL (').map((index) => index + 1)].flatMap((index) => {
      const list = outline.inside(index + 1);
      const at = { start: index - 1, end: list.end + 1 };
      if (opensSubquery(outline, index + 1)) {
        return [{ ...wrap(list, 'WITH listed (item) AS (', ') SELECT item FROM listed WHERE item IS NOT NULL'), at }];
      }
      const items = outline.split(list).map((item) => outline.text(item));
      const known = items.filter((item) => item.toUpperCase() !== 'NULL');
      return known.length < items.length ? [rewrite(list, known.join(', '), at)] : [];
    }),
  );
}

function operandsDefaulted({ answer: outline, solution }: Suspect): Rewrite[] {
  const standIns = callsNamed(solution, 'COALESCE', 'IFNULL')
    .flatMap(({ inside }) => solution.split(inside).slice(-1))
    .map((span) => solution.text(span));
  const operands = columnReferences(outline, outline.all()).flatMap((column) => {
    const beside = [outline.key(column.start - 1), outline.key(column.end)];
    if (beside.includes('||')) return [wrap(column, 'coalesce(', ", '')")];
    return beside.some((key) => ['+', '-', '*', '/'].includes(key)) ? [wrap(column, 'coalesce(', ', 0)')] : [];
  });
  const items = coresOf(outline)
    .flatMap((core) => selectItems(outline, core))
    .map(({ expression }) => expression);
  const brackets = items.flatMap((item) =>
    outline.level(item).filter((index) => outline.key(index) === '(' && outline.key(index - 1) === '||'),
  );
  return [
    ...eachAndAll(operands),
    ...[...new Set(standIns)].flatMap((value) =>
      eachAndAll(operands.map(({ at }) => wrap(at, 'coalesce(', `, ${value})`))),
    ),
    ...brackets.map((index) => wrap({ start: index, end: outline.partner(index) + 1 }, 'coalesce(', ", '')")),
  ];
}

function blanksAndNullsSwapped(outline: Outline): Rewrite[] {
  const blanks = outline
    .all()
    .filter(
      (index) =>
        ["''", '0', "'NULL'"].includes(outline.token(index).text) && ['=', '<>', '!='].includes(outline.key(index - 1)),
    );
  const nullTests = swaps(outline, { 'IS NULL': '=', 'IS NOT NULL': '<>' });
  const isBlankDefault = ({ at }: Rewrite): boolean => ["''", '0'].includes(outline.token(at.end - 2).text);
  const items = coresOf(outline)
    .flatMap((core) => selectItems(outline, core))
    .map(({ expression }) => expression);
  const plainColumns = items.filter((item) =>
    columnReferences(outline, outline.all(item)).some(({ start, end }) => start === item.start && end === item.end),
  );
  return [
    ...blanks.flatMap((index) => {
      const [value, blank] = [outline.text(operandBefore(outline, index - 1)), outline.token(index).text];
      const test = testAround(outline, single(index - 1));
      const isEquals = outline.key(index - 1) === '=';
      return [
        rewrite(test, `${value} IS ${isEquals ? '' : 'NOT'} NULL`),
        ...(isEquals ? [rewrite(test, `coalesce(${value}, ${blank}) = ${blank}`)] : []),
      ];
    }),
    ...nullTests.flatMap(({ at, edits }) => {
      const value = operandBefore(outline, at.start);
      return ["''", '0'].flatMap((blank) =>
        [outline.text(value), `coalesce(${outline.text(value)}, ${blank})`].map((side) =>
          rewrite({ start: value.start, end: at.end }, `${side} ${edits[0]?.text} ${blank}`),
        ),
      );
    }),
    ...eachAndAll(defaultsDropped(outline).filter(isBlankDefault)),
    ...defaultsDropped(outline)
      .filter(isBlankDefault)
      .map(({ at }) => rewrite(single(at.end - 2), outline.token(at.end - 2).text === '0' ? '-1' : "'?'", at)),
    ...plainColumns.flatMap((column) => ["''", '0'].map((blank) => wrap(column, 'coalesce(', `, ${blank})`))),
    ...callsNamed(outline, 'COALESCE').flatMap(({ inside }) =>
      outline
        .split(inside)
        .slice(0, 1)
        .map((value) => wrap(value, 'nullif(', ", '')")),
    ),
  ];
}

export const EQUALS_NULL: Rule = { name: 'equals-null', telling: true, repairs: ({ answer }) => equalsNull(answer) };
export const NOT_IN_WITH_NULL: Rule = {
  name: 'not-in-with-null',
  telling: true,
  repairs: ({ answer }) => nullsTakenFromLists(answer),
};

export const OTHER_NULL_RULES: Rule[] = [
  {
    name: 'inequality-drops-null',
    needsNull: true,
    repairs: ({ answer }) => [
      ...unknownAsTrue(answer, true),
      ...eachAndAll(operatorSwaps(answer, { '<>': 'IS DISTINCT FROM', '!=': 'IS DISTINCT FROM' })),
    ],
  },
  { name: 'null-in-expression', repairs: operandsDefaulted },
  {
    name: 'aggregate-of-nothing',
    repairs: ({ answer }) =>
      eachAndAll(
        coresOf(answer)
          .flatMap((core) => aggregatesIn(answer, core))
          .filter(({ name }) => name !== 'COUNT')
          .map((call) => wrap(call, 'coalesce(', ', 0)')),
      ),
  },
  { name: 'null-is-not-empty', repairs: ({ answer }) => blanksAndNullsSwapped(answer) },
  {
    name: 'comparison-drops-null',
    needsNull: true,
    repairs: ({ answer }) => [
      ...unknownAsTrue(answer, false),
      ...eachAndAll(operatorSwaps(answer, { '=': 'IS NOT DISTINCT FROM' })),
    ],
  },
  {
    name: 'nulls-sorted-wrong',
    repairs: ({ answer }) =>
      ['FIRST', 'LAST'].flatMap((end) =>
        eachAndAll(
          everyOrderTerm(answer).map((term) =>
            rewrite({ start: term.end - (term.placesNulls ? 2 : 0), end: term.end }, `NULLS ${end}`, term),
          ),
        ),
      ),
  },
];
