import { compiles } from '../../engine/compiles.ts';
import { shuffleKey, type Database } from '../../engine/engine.ts';
import type { Schema } from '../../core/schema.ts';
import { aggregatesIn, isGrouped, windowCalls, windowText, type WindowCall } from '../../sql/calls.ts';
import { groupedExpressions } from '../../sql/grouping.ts';
import { covers, insertAt, replace, type Edit, type Outline } from '../../sql/outline.ts';
import { coreOf, leadingCore, selectItems } from '../../sql/queries.ts';
import { quoteName } from '../../sql/quote.ts';
import { Resolver } from '../../sql/resolver.ts';
import type { Core, OrderTerm, Query, Span } from '../../sql/tree/nodes.ts';
import { DIALECTS } from '../../sql/tokens/dialects.ts';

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
const LIST_AGGREGATES = /^(GROUP_CONCAT|STRING_AGG|ARRAY_AGG|JSONB?_GROUP_\w+|JSONB?_AGG)$/;
const RANKS = ['RANK', 'DENSE_RANK', 'PERCENT_RANK', 'CUME_DIST'];

/** Whether a subquery sorts rows for what is around it. SQL promises nothing then, but both engines keep that order. */
export const sortsInside = (outline: Outline, span: Span): boolean =>
  outline.queries.some(
    (inner) =>
      inner.orderBy &&
      !covers(inner, span) &&
      (inner.role === 'cte' || (inner.role === 'source' && covers(span, inner))),
  );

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
      const terms = site.terms.map((term) => {
        const qualifiers = outline.own('column', term).map(({ start, end }) => replace({ start, end: end - 1 }, ''));
        return `${outline.edited(qualifiers, term)} ${suffixOf(term)}`;
      });
      const outside = [
        insertAt(query.start, 'SELECT * FROM ('),
        insertAt(query.end, `) AS kept ORDER BY ${[...terms, ...keys].join(', ')}`),
      ];
      return [...site.edits(suffixOf, []), ...(keys.length > 0 ? outside : [])];
    },
  };
}

function querySite(outline: Outline, query: Query, ordered: boolean): OrderSite[] {
  const core = leadingCore(query);
  if (!core?.select) return [];
  const { role, cores, orderBy, limit } = query;
  const { items } = core.select;
  const isStatement = role === 'statement' || role === 'inserted';
  const count = items.some(({ expression }) => expression.kind === 'star') ? MAX_COLUMNS : items.length;
  const isOneRow = cores.length === 1 && !core.groupBy && isGrouped(outline, core);
  const orderShows = limit !== undefined || (isStatement ? ordered : role === 'value' && count === 1);
  const inheritsOrder = (): boolean => cores.some(({ inner }) => inner?.orderBy) || sortsInside(outline, query);
  const matters = orderBy ? orderShows || !isStatement || core.distinctOn : orderShows && !inheritsOrder();
  if (!matters || isOneRow) return [];
  // Text that a collation calls equal can still differ on the page.
  const suffix = cores.length === 1 ? DIALECTS[outline.dialect].exactOrder : '';
  const ordinals = Array.from({ length: count }, (_, index) => `${index + 1}${suffix}`);
  const site = clauseSite(orderBy?.items ?? [], (orderBy ?? cores.at(-1) ?? query).end, ordinals);
  return [limit?.withTies ? sortedAfterwards(outline, query, site) : site];
}

function aggregateSites(outline: Outline): OrderSite[] {
  return outline.find('call').flatMap((call) => {
    const { name, over, orderBy, args, inside } = call;
    if (!LIST_AGGREGATES.test(name) || over) return [];
    if (!orderBy && sortsInside(outline, coreOf(outline, call) ?? outline.whole)) return [];
    const keys = args.slice(0, 1).map((value) => outline.text(value));
    return [clauseSite(orderBy?.items ?? [], inside.end, keys)];
  });
}

/** Whether ties show in the call's value, and more sort keys would change nothing else about it. */
function readsTies(outline: Outline, { call: { name }, frame }: WindowCall): boolean {
  if (['ROW_NUMBER', 'NTILE', 'LAG', 'LEAD'].includes(name)) return true;
  const spelling = frame ? outline.spelling(frame) : '';
  if (RANKS.includes(name) || /EXCLUDE (TIES|GROUP)/.test(spelling)) return false;
  if (frame?.unit === 'ROWS') return true;
  if (/UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING/.test(spelling)) return name.endsWith('_VALUE');
  return !frame && (name === 'FIRST_VALUE' || name === 'LAST_VALUE');
}

/** What can tell two rows of a core apart in its result. Some may not be valid there. */
function rowKeys(resolver: Resolver, core: Core): string[] {
  const { outline } = resolver;
  if (core.groupBy)
    return [...aggregatesIn(outline, core.select), ...groupedExpressions(resolver, core)].map((span) =>
      outline.text(span),
    );
  const written = [core.select, core.window].flatMap((clause) => outline.own('column', clause));
  const starred = selectItems(core)
    .flatMap(({ expression }) => (expression.kind === 'star' ? resolver.starred(core, expression) : []))
    .flatMap(({ alias, columns, isComplete }) =>
      // A function's columns are not known, so any that the query names are tried.
      [...columns, ...(isComplete ? [] : outline.find('column'))].flatMap(({ name }) =>
        name ? (alias && `${quoteName(alias)}.`) + quoteName(name) : [],
      ),
    );
  return [...written.map((reference) => outline.text(reference)), ...starred];
}

function windowSite(resolver: Resolver, call: WindowCall): OrderSite {
  const { outline } = resolver;
  const core = coreOf(outline, call.call);
  const settles = core && readsTies(outline, call) && (call.orderBy || !sortsInside(outline, core));
  return {
    terms: call.terms,
    keys: settles ? [...new Set(rowKeys(resolver, core))] : [],
    shuffles: Boolean(settles),
    edits(suffixOf, keys) {
      const orderBy = [...call.terms.map((term) => `${outline.text(term)} ${suffixOf(term)}`), ...keys].join(', ');
      return [replace(call.over, windowText(outline, call, { orderBy }))];
    },
  };
}

/** The engine decides which of a site's keys are valid there. */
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
  const resolver = new Resolver(outline, schema);
  for (const site of [
    ...outline.queries.flatMap((query) => querySite(outline, query, ordered)),
    ...windowCalls(outline).map((call) => windowSite(resolver, call)),
    ...aggregateSites(outline),
  ]) {
    sites.push(await withValidKeys(database, outline, site));
  }
  return sites;
}
