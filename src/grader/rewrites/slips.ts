// Rewrites that are slips in either direction, so they serve both as mutants and as repairs.
import { coresOf, orderTerms, queriesOf, type OrderTerm } from '../../sql/clauses.ts';
import { aggregatesIn, conditionsOf, operandBefore, operandFrom, testsIn, windowCalls } from '../../sql/expressions.ts';
import { insertAt, single, type Outline, type Span } from '../../sql/outline.ts';
import { callsNamed, callSwaps, everySource, isOuter, rewrite, swaps, type Rewrite } from './rewrite.ts';

/** An operator with both of its sides. */
export const testAround = (outline: Outline, operator: Span): Span => ({
  start: operandBefore(outline, operator.start).start,
  end: operandFrom(outline, operator.end).end,
});

export const operatorSwaps = (outline: Outline, table: Record<string, string | string[]>): Rewrite[] =>
  swaps(outline, table).map(({ edits, at }) => ({ edits, at: testAround(outline, at) }));

export const strictnessSwaps = (outline: Outline): Rewrite[] =>
  operatorSwaps(outline, { '<': '<=', '<=': '<', '>': '>=', '>=': '>' });

/** Each BETWEEN without its upper end, then without its lower. */
export function betweenEndsDropped(outline: Outline): Rewrite[] {
  return outline.all().flatMap((index) => {
    if (outline.key(index) !== 'BETWEEN' || outline.key(index - 1) === 'NOT') return [];
    const value = operandBefore(outline, index);
    const low = operandFrom(outline, index + 1);
    const high = operandFrom(outline, low.end + 1);
    const isFrame = ['ROWS', 'RANGE', 'GROUPS'].includes(outline.key(index - 1));
    if (isFrame || outline.key(low.end) !== 'AND') return [];
    const [x, a, b] = [value, low, high].map((span) => outline.text(span));
    return [`(${x} >= ${a} AND ${x} < ${b})`, `(${x} > ${a} AND ${x} <= ${b})`].map((text) =>
      rewrite({ start: value.start, end: high.end }, text),
    );
  });
}

const connectorAfter = (outline: Outline, test: Span): number => {
  let index = test.end;
  while (outline.key(index) === ')') index++;
  return index;
};

export const connectorSwaps = (outline: Outline): Rewrite[] =>
  conditionsOf(outline).flatMap((condition) =>
    testsIn(outline, condition)
      .slice(0, -1)
      .map((test) => {
        const index = connectorAfter(outline, test);
        return rewrite(single(index), outline.key(index) === 'AND' ? 'OR' : 'AND', {
          start: index,
          end: Math.min(index + 4, condition.end),
        });
      }),
  );

/** Each test of each condition made to decide nothing. */
export const testsDropped = (outline: Outline): Rewrite[] =>
  conditionsOf(outline).flatMap((condition) =>
    testsIn(outline, condition).map((test) => {
      const neighbours = [outline.key(test.start - 1), outline.key(test.end)];
      return rewrite(test, neighbours.includes('OR') && !neighbours.includes('AND') ? 'FALSE' : 'TRUE');
    }),
  );

export const outerJoinsMadeInner = (outline: Outline): Rewrite[] =>
  everySource(outline).flatMap(({ source }) =>
    isOuter(source) && !source.natural
      ? [rewrite(source.joiner, 'JOIN', { start: source.start, end: source.item.end })]
      : [],
  );

export const distinctsDropped = (outline: Outline): Rewrite[] =>
  outline.all().flatMap((index) => {
    const isKeyword =
      outline.key(index) === 'DISTINCT' &&
      ['SELECT', '('].includes(outline.key(index - 1)) &&
      outline.key(index + 1) !== 'ON';
    return isKeyword ? [rewrite(single(index), '', { start: index, end: operandFrom(outline, index + 1).end })] : [];
  });

export const distinctsAdded = (outline: Outline): Rewrite[] =>
  coresOf(outline).flatMap(({ select, distinct }) =>
    select && distinct === undefined
      ? [{ edits: [insertAt(select.start, 'DISTINCT')], at: single(select.keyword) }]
      : [],
  );

export const aggregatesMadeDistinct = (outline: Outline, ...names: string[]): Rewrite[] =>
  coresOf(outline)
    .flatMap((core) => aggregatesIn(outline, core))
    .filter(({ name, inside }) => names.includes(name) && !['DISTINCT', '*'].includes(outline.key(inside.start)))
    .map((call) => ({ edits: [insertAt(call.inside.start, 'DISTINCT')], at: call }));

export const columnCountsMadeStar = (outline: Outline): Rewrite[] =>
  callsNamed(outline, 'COUNT').flatMap((call) =>
    ['*', 'DISTINCT'].includes(outline.key(call.inside.start)) ? [] : [rewrite(call.inside, '*', call)],
  );

export const defaultsDropped = (outline: Outline): Rewrite[] =>
  callsNamed(outline, 'COALESCE', 'IFNULL', 'NULLIF').flatMap((call) =>
    outline
      .split(call.inside)
      .slice(0, 1)
      .map((value) => rewrite(call, `(${outline.text(value)})`)),
  );

export const rankingSwaps = (outline: Outline): Rewrite[] =>
  callSwaps(outline, {
    ROW_NUMBER: ['rank', 'dense_rank'],
    RANK: ['dense_rank', 'row_number'],
    DENSE_RANK: ['rank', 'row_number'],
  });

/** The terms of every ORDER BY, a window's among them, each once. */
export function everyOrderTerm(outline: Outline): OrderTerm[] {
  const terms = [
    ...queriesOf(outline).flatMap(({ orderBy }) => orderTerms(outline, orderBy)),
    ...windowCalls(outline).flatMap((call) => call.terms),
  ];
  return [...new Map(terms.map((term) => [term.start, term])).values()];
}

export function directionFlipped(outline: Outline, term: OrderTerm): Rewrite {
  const nulls = term.placesNulls ? outline.text({ start: term.end - 2, end: term.end }) : '';
  return rewrite({ start: term.expression.end, end: term.end }, `${term.descending ? 'ASC' : 'DESC'} ${nulls}`, term);
}

/** Each whole number among `indexes`, moved by each step. */
export const numbersMoved = (outline: Outline, indexes: number[], steps: number[]): Rewrite[] =>
  indexes.flatMap((index) => {
    const { text } = outline.token(index);
    const at = { start: Math.max(index - 1, 0), end: index + 1 };
    return /^\d{1,14}$/.test(text) ? steps.map((step) => rewrite(single(index), String(Number(text) + step), at)) : [];
  });

export const limitsMoved = (outline: Outline, steps: number[]): Rewrite[] =>
  numbersMoved(
    outline,
    queriesOf(outline).flatMap(({ limit }) => (limit ? outline.all(limit) : [])),
    steps,
  );

export const framesMoved = (outline: Outline, steps: number[]): Rewrite[] =>
  numbersMoved(
    outline,
    outline.all().filter((index) => ['PRECEDING', 'FOLLOWING'].includes(outline.key(index + 1))),
    steps,
  );
