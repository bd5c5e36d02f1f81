import { FIXED_NOW } from '../../engine/clock.ts';
import type { Database } from '../../engine/engine.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import { valueToJson } from '../../core/value.ts';
import { AGGREGATES, callsNamed, windowCalls } from '../../sql/calls.ts';
import { COMPARISONS } from '../../sql/conditions.ts';
import { Outline, outlineOf, type Form } from '../../sql/outline.ts';
import { selectItems } from '../../sql/queries.ts';
import { namesOf, unquoted } from '../../sql/tokens/tokens.ts';
import type { Binary, Span } from '../../sql/tree/nodes.ts';

export type Constant = number | string;

/** Columns and constants that meet in one comparison or call. Columns go by name alone, aliases among them. */
export interface Meeting {
  /** The names on each side. */
  sides: string[][];
  constants: Constant[];
  /** The keywords, operators and functions in it, in capitals. */
  keys: Set<string>;
}

/** What a query says about the data on which a slip in it would show. */
export interface Aims {
  meetings: Meeting[];
  /** Every constant, with folded arithmetic. */
  constants: Constant[];
  /** Numbers of rows at which something changes: a LIMIT, a frame, a count. */
  rowCounts: number[];
  /** Names whose total is compared with something. */
  summed: Set<string>;
  /** Every name in the text, in lower case. */
  names: Set<string>;
  /** It has a `*` or a NATURAL JOIN, so columns matter that it does not name. */
  usesAllColumns: boolean;
}

const TEST = /^(NOT )?(IN|BETWEEN|I?LIKE|GLOB|IS|OVERLAPS)\b|^(!?~|@>|\?)/;
const MAX_FOLDED = 40;
const LARGEST = 1e14;

function literalsIn(outline: Outline, indexes: readonly number[]): Constant[] {
  return indexes.flatMap((index): Constant[] => {
    const token = outline.token(index);
    const isNow = ['CURRENT_DATE', 'CURRENT_TIMESTAMP'].includes(token.key) || outline.has(index, 'NOW (');
    if (isNow || (token.kind === 'string' && unquoted(token) === 'now')) return [FIXED_NOW.slice(0, 10)];
    // SQLite reads a double-quoted name that is no column as text.
    if (token.kind === 'string' || token.text.startsWith('"')) return [unquoted(token)];
    const number = token.kind === 'number' ? Number(token.text.replaceAll('_', '')) : NaN;
    if (!(number < LARGEST)) return [];
    return outline.key(index - 1) === '-' ? [number, -number] : [number];
  });
}

/** The indexes of a span, but for those inside its subqueries. */
function ownTokens(outline: Outline, span: Span): number[] {
  const subqueries = new Map(outline.own('subquery', span).map(({ start, end }) => [start, end]));
  const indexes: number[] = [];
  for (let at = span.start; at < span.end; at = subqueries.get(at) ?? at + 1) if (!subqueries.has(at)) indexes.push(at);
  return indexes;
}

/** A span, and the select lists of its subqueries, which are what it compares. */
const comparedParts = (outline: Outline, span: Span): Span[] => [
  span,
  ...outline.find('query', span).flatMap(({ cores }) => cores.flatMap(({ select, values }) => select ?? values ?? [])),
];

function sidesOf({ left, right, third, operator }: Binary): Span[] {
  const isQuantified = right.kind === 'unary' && ['ANY', 'ALL'].includes(right.operator);
  return [left, isQuantified ? right.operand : right, ...(third && operator.includes('BETWEEN') ? [third] : [])];
}

/** The spans that meet: the sides of each test and assignment, the arguments of each call, and the columns of a UNION. */
function meetingSpans(outline: Outline): Span[][] {
  const tests = outline.nodes.flatMap((node) => {
    if (node.kind === 'assignment')
      return { at: node.start, sides: [{ start: node.start, end: node.value.start - 1 }, node.value] };
    const isTest = node.kind === 'binary' && (COMPARISONS.has(node.operator) || TEST.test(node.operator));
    return isTest ? { at: node.sign.start, sides: sidesOf(node) } : [];
  });
  return [
    ...tests.sort((a, b) => a.at - b.at).map(({ sides }) => sides),
    ...outline
      .find('call')
      .filter(({ name }) => !AGGREGATES.has(name) && name !== 'ROUND')
      .map((call) => [call]),
    ...outline
      .find('case')
      .flatMap(({ value, branches }) => (value ? [[value, ...branches.map(({ when }) => when)]] : [])),
    ...outline.queries
      .filter(({ cores }) => cores.length > 1)
      .flatMap(({ cores }) => {
        const lists = cores.map(selectItems);
        return (lists[0] ?? []).map((_, column) => lists.flatMap((items) => items[column]?.expression ?? []));
      }),
  ];
}

/** The engine works out `15 * 60` and `date('now', '-1 month')`, so that we need no evaluator of our own. */
async function folded(database: Database, outline: Outline, side: Span): Promise<Constant[]> {
  if (side.end - side.start < 3 || outline.nodesIn(side).some(({ kind }) => kind === 'column' || kind === 'query'))
    return [];
  const isList = outline.key(side.start) === '(' && outline.partner(side.start) === side.end - 1;
  const result = await attempt(
    database.execute(`SELECT ${outline.text(isList ? outline.inside(side.start) : side)}`, 1),
  );
  if (result instanceof FailureError) return [];
  return (result.rows[0] ?? []).map(valueToJson).flatMap((value): Constant[] => {
    if (typeof value === 'string') return value.length <= 100 ? [value] : [];
    return typeof value === 'number' && Math.abs(value) < LARGEST ? [value] : [];
  });
}

function rowCountsIn(outline: Outline): number[] {
  const numbers = (span: Span): number[] =>
    literalsIn(outline, outline.all(span)).filter((value) => typeof value === 'number');
  const limits = outline.queries.flatMap(({ limit }) => (limit ? [numbers(limit)] : []));
  const frames = outline.find('frame').flatMap(({ offsets }) => offsets);
  const offsets = callsNamed(outline, 'NTILE', 'LAG', 'LEAD', 'NTH_VALUE');
  return [
    ...limits.map((parts) => parts.reduce((sum, part) => sum + part, 0)),
    ...frames.flatMap((offset) => numbers(offset).map((count) => count + 1)),
    ...offsets.flatMap(({ inside }) => numbers(inside)),
  ];
}

export async function aimsOf(database: Database, sql: string, form?: Form): Promise<Aims> {
  const outline = form ? new Outline(sql, database.dialect, form) : outlineOf(sql, database.dialect);
  const assigned = new Map(outline.find('assignment').map(({ start, columns }) => [start, columns]));
  const namesIn = (span: Span): string[] =>
    assigned.get(span.start) ?? outline.own('column', span).map(({ name }) => name);
  const meetings: Meeting[] = [];
  let folds = 0;
  for (const spans of meetingSpans(outline)) {
    const sides = spans.map((span) => comparedParts(outline, span));
    const indexes = sides.flat().flatMap((part) => ownTokens(outline, part));
    const constants = literalsIn(outline, indexes);
    for (const span of spans) {
      const values = folds < MAX_FOLDED ? await folded(database, outline, span) : [];
      folds += values.length > 0 ? 1 : 0;
      constants.push(...values);
    }
    const whole = { start: spans[0]?.start ?? 0, end: spans.at(-1)?.end ?? 0 };
    const keys = new Set([...ownTokens(outline, whole), ...indexes].map((index) => outline.key(index)));
    meetings.push({ sides: sides.map((parts) => parts.flatMap(namesIn)), constants, keys });
  }
  for (const { alias, expression } of outline.cores.flatMap(selectItems)) {
    // A window's keys and a CASE's tests do not become the alias's value.
    const windowed = outline.find('call', expression).find(({ over, filter }) => over ?? filter);
    const parts = comparedParts(
      outline,
      windowed ? { start: expression.start, end: windowed.inside.end + 1 } : expression,
    );
    const value = parts.flatMap((part) => ownTokens(outline, part));
    const keys = new Set(value.map((index) => outline.key(index)));
    if (!alias || keys.has('COUNT') || keys.has('CASE')) continue;
    meetings.push({ sides: [[alias], parts.flatMap(namesIn)], constants: literalsIn(outline, value), keys });
  }
  for (const { frame, orderBy } of windowCalls(outline)) {
    if (frame?.unit !== 'RANGE' || !orderBy) continue;
    const names = namesIn(orderBy);
    meetings.push({ sides: [names, names], constants: literalsIn(outline, outline.all(frame)), keys: new Set() });
  }
  const totals = callsNamed(outline, 'SUM', 'TOTAL').flatMap(({ inside }) => outline.find('column', inside));
  return {
    meetings,
    constants: [...new Set([...literalsIn(outline, outline.all()), ...meetings.flatMap(({ constants }) => constants)])],
    rowCounts: rowCountsIn(outline),
    summed: new Set(totals.map(({ name }) => name)),
    names: new Set(namesOf(outline.tokens)),
    usesAllColumns:
      outline.find('item').some(({ expression }) => expression.kind === 'star') ||
      outline.find('source').some(({ natural }) => natural) ||
      outline.cores.some(({ verb }) => verb === 'TABLE'),
  };
}
