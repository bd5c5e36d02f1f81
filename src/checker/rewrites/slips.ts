// Rewrites that are slips in either direction, so they serve both as mutants and as repairs.
import { aggregatesIn, callsNamed, windowCalls } from '../../sql/calls.ts';
import { binariesOf, conditionsOf, holderOf, literalOf, testsIn } from '../../sql/conditions.ts';
import { insertAt, single, type Outline } from '../../sql/outline.ts';
import { isOuter, selectItems } from '../../sql/queries.ts';
import type { Call, Expression, Node, OrderTerm, Query, Span } from '../../sql/tree/nodes.ts';
import { callSwaps, everySource, heading, rewrite, type Rewrite } from './rewrite.ts';

const ARITHMETIC = ['+', '-', '*', '/', '%', '||', '->', '->>'];

const isArithmetic = (node: Node | undefined): boolean =>
  (node?.kind === 'binary' || node?.kind === 'unary') && ARITHMETIC.includes(node.operator);

/** An operation, or all the arithmetic that it is a step of. */
export function wholeOperation(outline: Outline, operation: Expression): Span {
  let whole: Node = operation;
  for (
    let next = outline.parentOf(whole);
    next && isArithmetic(whole) && isArithmetic(next);
    next = outline.parentOf(next)
  )
    whole = next;
  return whole;
}

/** Replaces each use of an operator, such as `NOT IN` or `IS NULL`, with each of its stand-ins. */
export function operatorSwaps(outline: Outline, table: Record<string, string | string[]>): Rewrite[] {
  const signs = outline.nodes.flatMap((node): { node: Expression; sign: Span }[] => {
    if (node.kind === 'unary') return isArithmetic(node) ? [{ node, sign: single(node.start) }] : [];
    if (node.kind !== 'binary') return [];
    const testsNull = /^IS( NOT)?$/.test(node.operator) && literalOf(outline, node.right) === 'NULL';
    return [{ node, sign: testsNull ? { start: node.sign.start, end: node.end } : node.sign }];
  });
  return signs
    .sort((a, b) => a.sign.start - b.sign.start)
    .flatMap(({ node, sign }) =>
      [table[outline.spelling(sign)] ?? []].flat().map((text) => rewrite(sign, text, wholeOperation(outline, node))),
    );
}

/** The same for UNION, INTERSECT and EXCEPT. */
export const setOperatorSwaps = (
  outline: Outline,
  table: Record<string, string>,
  queries = outline.queries,
): Rewrite[] =>
  queries
    .flatMap(({ operators }: Query) => operators)
    .sort((a, b) => a.start - b.start)
    .flatMap((operator) => [table[outline.spelling(operator)] ?? []].flat().map((text) => rewrite(operator, text)));

export const strictnessSwaps = (outline: Outline): Rewrite[] =>
  operatorSwaps(outline, { '<': '<=', '<=': '<', '>': '>=', '>=': '>' });

/** Each BETWEEN without its upper end, then without its lower. */
export const betweenEndsDropped = (outline: Outline): Rewrite[] =>
  binariesOf(outline, 'BETWEEN').flatMap((test) => {
    const [x, a, b] = [test.left, test.right, test.third ?? test.right].map((span) => outline.text(span));
    return [`(${x} >= ${a} AND ${x} < ${b})`, `(${x} > ${a} AND ${x} <= ${b})`].map((text) => rewrite(test, text));
  });

/** The ANDs and ORs between a condition's tests. */
function connectorsIn(outline: Outline, condition: Expression): number[] {
  const tests = testsIn(condition);
  return outline
    .own('junction', condition)
    .flatMap(({ parts }) => parts.slice(0, -1).map(({ end }) => end))
    .filter((index) => !tests.some(({ start, end }) => start <= index && index < end))
    .sort((a, b) => a - b);
}

export const connectorSwaps = (outline: Outline): Rewrite[] =>
  conditionsOf(outline).flatMap(({ test, end }) =>
    connectorsIn(outline, test).map((index) =>
      rewrite(single(index), outline.key(index) === 'AND' ? 'OR' : 'AND', {
        start: index,
        end: Math.min(index + 4, end),
      }),
    ),
  );

/** Each test of each condition made to decide nothing. */
export const testsDropped = (outline: Outline): Rewrite[] =>
  conditionsOf(outline)
    .flatMap(({ test }) => testsIn(test))
    .map((test) => {
      const holder = holderOf(outline, test);
      return rewrite(test, holder?.kind === 'junction' && holder.operator === 'OR' ? 'FALSE' : 'TRUE');
    });

export const outerJoinsMadeInner = (outline: Outline): Rewrite[] =>
  everySource(outline).flatMap(({ source }) =>
    isOuter(source) && !source.natural ? [rewrite(source.joiner, 'JOIN', heading(source))] : [],
  );

export const distinctsDropped = (outline: Outline): Rewrite[] =>
  outline.nodes.flatMap((node) => {
    if ((node.kind !== 'core' && node.kind !== 'call') || node.distinct === undefined) return [];
    const first = node.kind === 'call' ? node.args[0] : !node.distinctOn && selectItems(node)[0]?.expression;
    return first ? [rewrite(single(node.distinct), '', { start: node.distinct, end: first.end })] : [];
  });

export const distinctsAdded = (outline: Outline): Rewrite[] =>
  outline.cores.flatMap(({ select, distinct }) =>
    select && distinct === undefined
      ? [{ edits: [insertAt(select.start, 'DISTINCT')], at: single(select.keyword) }]
      : [],
  );

/** It takes every value of an expression, and so is neither `count(*)` nor DISTINCT. */
export const takesAllValues = ({ args: [first], distinct }: Call): boolean =>
  first !== undefined && first.kind !== 'star' && distinct === undefined;

export const madeDistinct = (call: Call): Rewrite => ({ edits: [insertAt(call.inside.start, 'DISTINCT')], at: call });

export const aggregatesMadeDistinct = (outline: Outline, ...names: string[]): Rewrite[] =>
  outline.cores
    .flatMap((core) => aggregatesIn(outline, core))
    .filter((call) => names.includes(call.name) && takesAllValues(call))
    .map(madeDistinct);

export const columnCountsMadeStar = (outline: Outline): Rewrite[] =>
  callsNamed(outline, 'COUNT')
    .filter(takesAllValues)
    .map((call) => rewrite(call.inside, '*', call));

export const defaultDropped = (outline: Outline, call: Call): Rewrite =>
  rewrite(call, `(${outline.text(call.args[0] ?? call.inside)})`);

export const callsWithDefault = (outline: Outline): Call[] => callsNamed(outline, 'COALESCE', 'IFNULL', 'NULLIF');

export const rankingSwaps = (outline: Outline): Rewrite[] =>
  callSwaps(outline, {
    ROW_NUMBER: ['rank', 'dense_rank'],
    RANK: ['dense_rank', 'row_number'],
    DENSE_RANK: ['rank', 'row_number'],
  });

/** The terms of every ORDER BY, a window's among them, each once. */
export const everyOrderTerm = (outline: Outline): OrderTerm[] => [
  ...new Set([
    ...outline.queries.flatMap(({ orderBy }) => orderBy?.items ?? []),
    ...windowCalls(outline).flatMap(({ terms }) => terms),
  ]),
];

/** Where a term says NULLS FIRST or NULLS LAST, or would. */
export const nullsPlace = ({ end, placesNulls }: OrderTerm): Span => ({ start: end - (placesNulls ? 2 : 0), end });

export const directionFlipped = (outline: Outline, term: OrderTerm): Rewrite =>
  rewrite(
    { start: term.expression.end, end: term.end },
    `${term.descending ? 'ASC' : 'DESC'} ${outline.text(nullsPlace(term))}`,
    term,
  );

/** Each whole number among `literals`, moved by each step. */
export const numbersMoved = (outline: Outline, literals: readonly Span[], steps: number[]): Rewrite[] =>
  literals.flatMap((literal) => {
    const text = outline.text(literal);
    const at = { start: Math.max(literal.start - 1, 0), end: literal.end };
    return /^\d{1,14}$/.test(text) ? steps.map((step) => rewrite(literal, String(Number(text) + step), at)) : [];
  });

export const limitsMoved = (outline: Outline, steps: number[]): Rewrite[] =>
  numbersMoved(
    outline,
    outline.queries.flatMap(({ limit }) => (limit ? outline.find('literal', limit) : [])),
    steps,
  );

export const framesMoved = (outline: Outline, steps: number[]): Rewrite[] =>
  numbersMoved(
    outline,
    outline.find('frame').flatMap(({ offsets }) => offsets),
    steps,
  );
