import { FIXED_NOW } from '../../engine/clock.ts';
import type { Database } from '../../engine/engine.ts';
import { attempt, FailureError } from '../../model/failure.ts';
import { valueToJson } from '../../model/value.ts';
import { coresOf, opensSubquery, ownTokens, queriesOf, selectItems } from '../../sql/clauses.ts';
import { callsIn, columnReferences, operandBefore, operandFrom, windowCalls } from '../../sql/expressions.ts';
import { AGGREGATES, COMPARISONS } from '../../sql/keywords.ts';
import { Outline, type Span } from '../../sql/outline.ts';
import { namesOf, unquoted } from '../../sql/tokens.ts';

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

const TESTS = ['IN', 'BETWEEN', 'LIKE', 'ILIKE', 'GLOB', 'IS', '~', '@>', '?'];
const NEGATIONS = ['NOT', 'DISTINCT', 'FROM', 'ANY', 'ALL'];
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

/** A span's own tokens, and the select lists of its subqueries, which are what it compares. */
function comparedTokens(outline: Outline, span: Span): number[] {
  const inner = queriesOf(outline).filter(({ start }) => span.start < start && start < span.end);
  return [span, ...inner.flatMap(({ cores }) => cores.flatMap(({ select }) => select ?? []))].flatMap((part) =>
    ownTokens(outline, part),
  );
}

function sidesOfTest(outline: Outline, index: number): Span[] {
  let start = index + 1;
  while (NEGATIONS.includes(outline.key(start))) start++;
  const left = operandBefore(outline, outline.key(index - 1) === 'NOT' ? index - 1 : index);
  const right = operandFrom(outline, start);
  return outline.key(index) === 'BETWEEN' ? [left, right, operandFrom(outline, right.end + 1)] : [left, right];
}

/** The spans that meet: the sides of each test, the arguments of each call, and each alias with what it names. */
function meetingSpans(outline: Outline): Span[][] {
  const tests = outline
    .all()
    .filter((index) => COMPARISONS.has(outline.key(index)) || TESTS.includes(outline.key(index)));
  const simpleCases = outline
    .all()
    .filter((index) => outline.key(index) === 'CASE' && outline.key(index + 1) !== 'WHEN');
  return [
    ...tests.map((index) => sidesOfTest(outline, index)),
    ...callsIn(outline)
      .filter(({ name }) => !AGGREGATES.has(name) && name !== 'ROUND')
      .map((call) => [call]),
    ...simpleCases.map((index) => [
      operandFrom(outline, index + 1),
      ...outline
        .level(outline.inside(index))
        .filter((at) => outline.key(at) === 'WHEN')
        .map((at) => operandFrom(outline, at + 1)),
    ]),
    ...queriesOf(outline)
      .filter(({ cores }) => cores.length > 1)
      .flatMap(({ cores }) => {
        const lists = cores.map((core) => selectItems(outline, core));
        return (lists[0] ?? []).map((_, column) => lists.flatMap((items) => items[column]?.expression ?? []));
      }),
  ];
}

/** The engine works out `15 * 60` and `date('now', '-1 month')`, so that we need no evaluator of our own. */
async function folded(database: Database, outline: Outline, side: Span): Promise<Constant[]> {
  const indexes = outline.all(side);
  const names = columnReferences(outline, indexes).filter(
    ({ name }) => !['date', 'interval', 'timestamp'].includes(name),
  );
  if (indexes.length < 3 || names.length > 0 || indexes.some((index) => opensSubquery(outline, index))) return [];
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
  const limits = queriesOf(outline).flatMap(({ limit }) => (limit ? [numbers(limit)] : []));
  const frames = outline.all().filter((index) => ['PRECEDING', 'FOLLOWING'].includes(outline.key(index + 1)));
  const offsets = callsIn(outline).filter(({ name }) => ['NTILE', 'LAG', 'LEAD', 'NTH_VALUE'].includes(name));
  return [
    ...limits.map((parts) => parts.reduce((sum, part) => sum + part, 0)),
    ...frames.flatMap((index) => numbers({ start: index, end: index + 1 }).map((count) => count + 1)),
    ...offsets.flatMap(({ inside }) => numbers(inside)),
  ];
}

export async function aimsOf(database: Database, sql: string): Promise<Aims> {
  const outline = new Outline(sql, database.dialect);
  const namesIn = (indexes: number[]): string[] => columnReferences(outline, indexes).map(({ name }) => name);
  const meetings: Meeting[] = [];
  let folds = 0;
  for (const spans of meetingSpans(outline)) {
    const indexes = spans.map((span) => comparedTokens(outline, span));
    const constants = literalsIn(outline, indexes.flat());
    for (const span of spans) {
      const values = folds < MAX_FOLDED ? await folded(database, outline, span) : [];
      folds += values.length > 0 ? 1 : 0;
      constants.push(...values);
    }
    const whole = { start: spans[0]?.start ?? 0, end: spans.at(-1)?.end ?? 0 };
    const keys = new Set([...ownTokens(outline, whole), ...indexes.flat()].map((index) => outline.key(index)));
    meetings.push({ sides: indexes.map(namesIn), constants, keys });
  }
  for (const { alias, expression } of coresOf(outline).flatMap((core) => selectItems(outline, core))) {
    const indexes = comparedTokens(outline, expression);
    // A window's keys and a CASE's tests do not become the alias's value.
    const end = indexes.findIndex((index) => ['OVER', 'FILTER'].includes(outline.key(index)));
    const value = end < 0 ? indexes : indexes.slice(0, end);
    const keys = new Set(value.map((index) => outline.key(index)));
    if (!alias || keys.has('COUNT') || keys.has('CASE')) continue;
    meetings.push({ sides: [[alias], namesIn(value)], constants: literalsIn(outline, value), keys });
  }
  for (const { frame, orderBy } of windowCalls(outline)) {
    if (!frame || !orderBy || outline.key(frame.start) !== 'RANGE') continue;
    const names = namesIn(outline.all(orderBy));
    meetings.push({ sides: [names, names], constants: literalsIn(outline, outline.all(frame)), keys: new Set() });
  }
  const totals = callsIn(outline).filter(({ name }) => name === 'SUM' || name === 'TOTAL');
  const isStar = (index: number): boolean =>
    outline.key(index) === '*' && ['SELECT', 'DISTINCT', 'ALL', ',', '.', 'RETURNING'].includes(outline.key(index - 1));
  return {
    meetings,
    constants: [...new Set([...literalsIn(outline, outline.all()), ...meetings.flatMap(({ constants }) => constants)])],
    rowCounts: rowCountsIn(outline),
    summed: new Set(totals.flatMap(({ inside }) => namesIn(outline.all(inside)))),
    names: new Set(namesOf(outline.tokens)),
    usesAllColumns: outline.all().some((index) => isStar(index) || ['NATURAL', 'TABLE'].includes(outline.key(index))),
  };
}
