import { compiles } from '../../engine/compiles.ts';
import { shuffleKey, type Database } from '../../engine/engine.ts';
import type { Schema } from '../../model/schema.ts';
import {
  expressionOf,
  orderTerms,
  ownTokens,
  queriesOf,
  selectItems,
  type Core,
  type OrderTerm,
  type Query,
} from '../../sql/clauses.ts';
import {
  aggregatesIn,
  callsIn,
  columnReferences,
  coreAt,
  isGrouped,
  windowCalls,
  windowText,
  type WindowCall,
} from '../../sql/expressions.ts';
import { contains, insertAt, replace, type Edit, type Outline, type Span } from '../../sql/outline.ts';
import { quoteName } from '../../sql/quote.ts';
import { sourcesOf } from '../../sql/sources.ts';
import { namesOf } from '../../sql/tokens.ts';

/** A place where a query sorts, or where its result hangs on an order that it does not state. */
export interface OrderSite {
  terms: OrderTerm[];
  /** Further sort keys that settle every tie that could show. None, where a tie cannot matter. */
  keys: string[];
  /** Whether a shuffle can stand in for the keys. */
  shuffles: boolean;
  /** Writes `suffixOf(term)` after each term, and `keys` after the last. */
  edits(suffixOf: (term: OrderTerm) => string, keys: string[]): Edit[];
}

const MAX_COLUMNS = 60;
const TAKES_SET = ['IN', 'EXISTS', 'ANY', 'ALL', 'SOME', 'AS', 'MATERIALIZED', 'FROM', 'JOIN', 'LATERAL'];
const LIST_AGGREGATES = /^(GROUP_CONCAT|STRING_AGG|ARRAY_AGG|JSONB?_GROUP_\w+|JSONB?_AGG)$/;
const RANKS = ['RANK', 'DENSE_RANK', 'PERCENT_RANK', 'CUME_DIST'];

const hasStar = (outline: Outline, core: Core): boolean =>
  selectItems(outline, core).some(({ end }) => outline.key(end - 1) === '*');

/** Whether a subquery sorts rows for what is around it. SQL promises nothing then, but both engines keep that order. */
export const sortsInside = (outline: Outline, query: Span): boolean =>
  queriesOf(outline).some((inner) => {
    const isOwn = inner.start === query.start;
    const isCte = ['AS', 'MATERIALIZED'].includes(outline.key(inner.start - 2));
    return (
      !isOwn &&
      inner.orderBy !== undefined &&
      (isCte || (contains(query, inner.start) && ['FROM', 'JOIN'].includes(outline.key(inner.start - 2))))
    );
  });

function clauseSite(terms: OrderTerm[], end: number, keys: string[]): OrderSite {
  return {
    terms,
    keys,
    shuffles: true,
    edits: (suffixOf, more) => [
      ...terms.filter(suffixOf).map((term) => insertAt(term.end, suffixOf(term))),
      ...(more.length > 0 ? [insertAt(end, `${terms.length > 0 ? ',' : 'ORDER BY'} ${more.join(', ')}`)] : []),
    ],
  };
}

/** In FETCH … WITH TIES one more sort key would change which rows tie, so the rows that it keeps are sorted again outside. */
function sortedAfterwards(outline: Outline, query: Query, site: OrderSite): OrderSite {
  return {
    ...site,
    edits(suffixOf, keys) {
      const terms = site.terms.map((term) => `${outline.text(term).replace(/\b[a-z_]\w*\./gi, '')} ${suffixOf(term)}`);
      const outside = [
        insertAt(query.start, 'SELECT * FROM ('),
        insertAt(query.end, `) AS kept ORDER BY ${[...terms, ...keys].join(', ')}`),
      ];
      return [...site.edits(suffixOf, []), ...(keys.length > 0 ? outside : [])];
    },
  };
}

function querySite(outline: Outline, query: Query, ordered: boolean): OrderSite[] {
  const [core] = query.cores;
  if (!core?.select) return [];
  const isStatement = outline.key(query.start - 1) !== '(';
  const count = hasStar(outline, core) ? MAX_COLUMNS : selectItems(outline, core).length;
  const isScalar = !isStatement && count === 1 && !TAKES_SET.includes(outline.key(query.start - 2));
  const isOneRow = query.cores.length === 1 && !core.groupBy && isGrouped(outline, core);
  const orderShows = query.limit !== undefined || (isStatement ? ordered : isScalar);
  const isDistinctOn = core.distinct !== undefined && outline.key(core.distinct + 1) === 'ON';
  const matters = query.orderBy
    ? orderShows || !isStatement || isDistinctOn
    : orderShows && !sortsInside(outline, query);
  if (!matters || isOneRow) return [];
  // Text that a collation calls equal can still differ on the page.
  const suffix = outline.dialect === 'sqlite' && query.cores.length === 1 ? ' COLLATE BINARY' : '';
  const ordinals = Array.from({ length: count }, (_, index) => `${index + 1}${suffix}`);
  const site = clauseSite(orderTerms(outline, query.orderBy), query.limit?.keyword ?? query.end, ordinals);
  return [outline.has(query.end - 2, 'WITH TIES') ? sortedAfterwards(outline, query, site) : site];
}

function aggregateSites(outline: Outline): OrderSite[] {
  return callsIn(outline)
    .filter(({ name, over }) => LIST_AGGREGATES.test(name) && !over)
    .flatMap(({ inside, start }) => {
      const order = outline.level(inside).find((index) => outline.has(index, 'ORDER BY'));
      if (order === undefined && sortsInside(outline, coreAt(outline, start) ?? outline.whole)) return [];
      const first = inside.start + (outline.key(inside.start) === 'DISTINCT' ? 1 : 0);
      const keys = outline.split({ start: first, end: order ?? inside.end }).slice(0, 1);
      const terms = orderTerms(outline, order === undefined ? undefined : { start: order + 2, end: inside.end });
      return [
        clauseSite(
          terms,
          inside.end,
          keys.map((key) => outline.text(key)),
        ),
      ];
    });
}

/** Whether ties show in the call's value, and more sort keys would change nothing else about it. */
function readsTies(outline: Outline, { name, frame }: WindowCall): boolean {
  if (['ROW_NUMBER', 'NTILE', 'LAG', 'LEAD'].includes(name)) return true;
  const spelling = frame ? outline.spelling(frame) : '';
  if (RANKS.includes(name) || /EXCLUDE (TIES|GROUP)/.test(spelling)) return false;
  if (spelling.startsWith('ROWS')) return true;
  if (/UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING/.test(spelling)) return name.endsWith('_VALUE');
  return !frame && (name === 'FIRST_VALUE' || name === 'LAST_VALUE');
}

/** What can tell two rows of a core apart in its result. Some may not be valid there. */
function rowKeys(outline: Outline, core: Core, schema: Schema): string[] {
  const items = selectItems(outline, core);
  if (core.groupBy) {
    const aggregates = core.select ? aggregatesIn(outline, core.select) : [];
    return [...aggregates, ...outline.split(core.groupBy).map((term) => expressionOf(outline, items, term))].map(
      (span) => outline.text(span),
    );
  }
  const expressions = [...items.map(({ expression }) => expression), ...(core.window ? [core.window] : [])];
  const written = columnReferences(
    outline,
    expressions.flatMap((span) => ownTokens(outline, span)),
  );
  const keys = written.map((reference) => outline.text(reference));
  if (!hasStar(outline, core)) return keys;
  const names = new Set(namesOf(outline.tokens));
  const columnsOf = (table: string): string[] | undefined =>
    schema.tables.find(({ name }) => name.toLowerCase() === table)?.columns.map(({ name }) => name);
  const anyColumn = [
    ...[...names].flatMap((name) => columnsOf(name) ?? []),
    ...columnReferences(outline, outline.all()).map(({ name }) => name),
  ];
  const aliases = queriesOf(outline).flatMap(({ cores }) =>
    cores.flatMap((other) => selectItems(outline, other).flatMap(({ alias }) => alias ?? [])),
  );
  const starred = sourcesOf(outline, core).flatMap(({ table, alias }) =>
    // Unqualified, a double-quoted name that is no column would pass as text, and do no harm.
    (columnsOf(table) ?? [...anyColumn, ...aliases]).map(
      (name) => (alias ? `${quoteName(alias)}.` : '') + quoteName(name),
    ),
  );
  return [...keys, ...starred];
}

function windowSite(outline: Outline, call: WindowCall, schema: Schema): OrderSite {
  const core = coreAt(outline, call.start);
  const settles = core && readsTies(outline, call) && (call.orderBy || !sortsInside(outline, core));
  return {
    terms: call.terms,
    keys: settles ? [...new Set(rowKeys(outline, core, schema))] : [],
    shuffles: Boolean(settles),
    edits(suffixOf, keys) {
      const orderBy = [...call.terms.map((term) => `${outline.text(term)} ${suffixOf(term)}`), ...keys].join(', ');
      return [replace(call.over, windowText(outline, call, { orderBy }))];
    },
  };
}

/** There is no grammar here, so the engine is asked which of a site's keys are valid. */
async function withValidKeys(database: Database, outline: Outline, site: OrderSite): Promise<OrderSite> {
  const takes = (keys: string[]): Promise<boolean> => compiles(database, outline.edited(site.edits(() => '', keys)));
  const shuffles = site.shuffles && (await takes([shuffleKey(0)]));
  if (site.keys.length === 0 || (await takes(site.keys))) return { ...site, shuffles };
  const keys: string[] = [];
  for (const key of site.keys) if (await takes([key])) keys.push(key);
  return { ...site, keys, shuffles };
}

/** `ordered` says whether the order of the statement's own rows is part of its result. */
export async function orderSites(
  database: Database,
  outline: Outline,
  schema: Schema,
  ordered: boolean,
): Promise<OrderSite[]> {
  const sites: OrderSite[] = [];
  for (const site of [
    ...queriesOf(outline).flatMap((query) => querySite(outline, query, ordered)),
    ...windowCalls(outline).map((call) => windowSite(outline, call, schema)),
    ...aggregateSites(outline),
  ]) {
    sites.push(await withValidKeys(database, outline, site));
  }
  return sites;
}
