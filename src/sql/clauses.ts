import { RESERVED } from './keywords.ts';
import type { Outline, Span } from './outline.ts';
import { nameOf } from './tokens.ts';

/** A clause without its keywords, which start at `keyword`. */
export interface Clause extends Span {
  keyword: number;
}

/** One SELECT … FROM … WHERE …, without the ORDER BY and LIMIT that belong to its whole query. */
export interface Core extends Span {
  /** The index of DISTINCT. */
  distinct?: number;
  /** Absent from VALUES, UPDATE and DELETE. */
  select?: Clause;
  from?: Clause;
  where?: Clause;
  groupBy?: Clause;
  having?: Clause;
  window?: Clause;
  set?: Clause;
}

export interface Cte {
  /** In lower case. */
  name: string;
  /** From its name to its closing bracket. */
  definition: Span;
  body: Span;
}

/** A whole statement or a subquery: cores joined by UNION and its kin, with what stands around them. */
export interface Query extends Span {
  ctes: Cte[];
  cores: Core[];
  /** Each UNION, UNION ALL, INTERSECT or EXCEPT. */
  operators: Span[];
  orderBy?: Clause;
  /** LIMIT, OFFSET and FETCH together. */
  limit?: Clause;
}

type ClauseName = 'select' | 'from' | 'where' | 'groupBy' | 'having' | 'window' | 'set' | 'orderBy' | 'limit';

const CLAUSE_PHRASES: [string, ClauseName | undefined][] = [
  ['SELECT', 'select'],
  ['FROM', 'from'],
  ['WHERE', 'where'],
  ['GROUP BY', 'groupBy'],
  ['HAVING', 'having'],
  ['WINDOW', 'window'],
  ['SET', 'set'],
  ['ORDER BY', 'orderBy'],
  ['LIMIT', 'limit'],
  ['OFFSET', 'limit'],
  ['FETCH', 'limit'],
  ['RETURNING', undefined],
  ['ON CONFLICT', undefined],
];
const SET_OPERATORS = ['UNION', 'INTERSECT', 'EXCEPT'];

export const opensSubquery = (outline: Outline, index: number): boolean =>
  outline.key(index) === '(' && ['SELECT', 'WITH', 'VALUES'].includes(outline.key(index + 1));

function readCtes(outline: Outline, span: Span): { ctes: Cte[]; rest: number } {
  const ctes: Cte[] = [];
  if (outline.key(span.start) !== 'WITH') return { ctes, rest: span.start };
  let start = span.start + (outline.key(span.start + 1) === 'RECURSIVE' ? 2 : 1);
  for (const index of outline.level({ start, end: span.end })) {
    if (outline.key(index) !== '(' || !['AS', 'MATERIALIZED'].includes(outline.key(index - 1))) continue;
    const end = outline.partner(index) + 1;
    ctes.push({ name: nameOf(outline.token(start)), definition: { start, end }, body: outline.inside(index) });
    if (outline.key(end) !== ',') return { ctes, rest: end };
    start = end + 1;
  }
  return { ctes, rest: span.end };
}

function readQuery(outline: Outline, span: Span): Query {
  const { ctes, rest } = readCtes(outline, span);
  let core: Core = { start: rest, end: span.end };
  const query: Query = { ...span, ctes, cores: [core], operators: [] };
  let open: Clause | undefined;
  for (const index of outline.level({ start: rest, end: span.end })) {
    const key = outline.key(index);
    if (SET_OPERATORS.includes(key)) {
      const end = index + (['ALL', 'DISTINCT'].includes(outline.key(index + 1)) ? 2 : 1);
      query.operators.push({ start: index, end });
      if (open) open.end = index;
      core.end = index;
      open = undefined;
      core = { start: end, end: span.end };
      query.cores.push(core);
      continue;
    }
    const [phrase, name] = CLAUSE_PHRASES.find(([phrase]) => outline.has(index, phrase)) ?? [];
    const isOperator = key === 'FROM' && outline.key(index - 1) === 'DISTINCT';
    if (!phrase || isOperator || outline.key(index - 1) === '.' || (name === 'limit' && query.limit)) continue;
    if (open) open.end = index;
    open = { keyword: index, start: index + phrase.split(' ').length, end: span.end };
    if (name === 'select' && outline.key(open.start) === 'DISTINCT') core.distinct = open.start;
    if (name === 'select' && ['DISTINCT', 'ALL'].includes(outline.key(open.start))) open.start++;
    if (name === 'select' && outline.has(open.start, 'ON (')) open.start = outline.partner(open.start + 1) + 1;
    if (name === 'orderBy' || name === 'limit') {
      query[name] = open;
      core.end = Math.min(core.end, index);
    } else if (name) core[name] ??= open;
  }
  return query;
}

const cache = new WeakMap<Outline, Query[]>();

/** Each statement, then each subquery and CTE body in the order in which they open. */
export function queriesOf(outline: Outline): Query[] {
  const known = cache.get(outline);
  if (known) return known;
  const statements = outline.split(outline.whole, ';').filter(({ start, end }) => end > start);
  const subqueries = outline.all().filter((index) => opensSubquery(outline, index));
  const queries = [...statements, ...subqueries.map((index) => outline.inside(index))].map((span) =>
    readQuery(outline, span),
  );
  cache.set(outline, queries);
  return queries;
}

export const coresOf = (outline: Outline): Core[] => queriesOf(outline).flatMap((query) => query.cores);

/** The indexes of a span at any depth, but for those inside its subqueries. */
export function ownTokens(outline: Outline, { start, end }: Span): number[] {
  const indexes: number[] = [];
  for (let index = start; index < end; index++) {
    if (opensSubquery(outline, index)) index = Math.max(outline.partner(index), index);
    else indexes.push(index);
  }
  return indexes;
}

/** Whether a token can be a name: quoted, or a word that is not reserved. */
export const isName = (outline: Outline, index: number): boolean =>
  nameOf(outline.token(index)) !== '' && (!RESERVED.has(outline.key(index)) || outline.key(index - 1) === '.');

export interface SelectItem extends Span {
  expression: Span;
  /** In lower case. */
  alias?: string;
}

export function selectItems(outline: Outline, core: Core): SelectItem[] {
  return (core.select ? outline.split(core.select) : []).map((item) => {
    const last = item.end - 1;
    const before = outline.token(last - 1);
    const hasAs = before.key === 'AS';
    const followsValue =
      isName(outline, last - 1) ||
      ['string', 'number'].includes(before.kind) ||
      [')', 'END', 'NULL'].includes(before.key);
    if (last === item.start || !(hasAs || (followsValue && isName(outline, last))))
      return { ...item, expression: item };
    return {
      ...item,
      expression: { start: item.start, end: hasAs ? last - 1 : last },
      alias: nameOf(outline.token(last)),
    };
  });
}

/** What a term of GROUP BY or ORDER BY stands for: the select item that it numbers or names, or else itself. */
export function expressionOf(outline: Outline, items: readonly SelectItem[], term: Span): Span {
  const text = outline.text(term).toLowerCase();
  return (items[Number(text) - 1] ?? items.find(({ alias }) => alias === text))?.expression ?? term;
}

export interface OrderTerm extends Span {
  expression: Span;
  descending: boolean;
  /** It says NULLS FIRST or NULLS LAST. */
  placesNulls: boolean;
}

export function orderTerms(outline: Outline, clause: Span | undefined): OrderTerm[] {
  return (clause ? outline.split(clause) : []).map((term) => {
    const placesNulls = outline.key(term.end - 2) === 'NULLS';
    const end = term.end - (placesNulls ? 2 : 0);
    const direction = outline.key(end - 1);
    const expression = { start: term.start, end: direction === 'ASC' || direction === 'DESC' ? end - 1 : end };
    return { ...term, expression, descending: direction === 'DESC', placesNulls };
  });
}
