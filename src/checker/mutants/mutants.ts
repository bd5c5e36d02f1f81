import type { Result } from '../../core/result.ts';
import type { Schema } from '../../core/schema.ts';
import { valueText, type Value } from '../../core/value.ts';
import { callsNamed, isGrouped, windowCalls, windowText } from '../../sql/calls.ts';
import { binariesOf } from '../../sql/conditions.ts';
import { covers, type Outline } from '../../sql/outline.ts';
import { isOuter, recursiveCores, selectItems, ungrouped } from '../../sql/queries.ts';
import { quoteText } from '../../sql/quote.ts';
import { Resolver } from '../../sql/resolver.ts';
import type { Core, List, OrderTerm, Query, Source } from '../../sql/tree/nodes.ts';
import type { Plan } from '../generate/plan.ts';
import { callSwaps, everySource, heading, rewrite, type Rewrite } from '../rewrites/rewrite.ts';
import * as slips from '../rewrites/slips.ts';
import { isSurelyEquivalent } from './sure-equivalents.ts';

/** The solution with one slip in it. */
export interface Mutant {
  /** Says what was changed. An author excuses a mutant by this name. */
  name: string;
  sql: string;
  /** The edition of the content check that first made it. Absent for the first. */
  since?: number;
  /** It is sure to mean the same as the solution, so it needs no excuse. */
  isEquivalent?: boolean;
}

interface Original {
  outline: Outline;
  resolver: Resolver;
  ordered: boolean;
}

const MAX_QUOTED = 48;

function operators({ outline }: Original): Rewrite[] {
  const joinConditions = everySource(outline).flatMap(({ source }) => source.on ?? []);
  const isJoinEquality = ({ edits: [edit] }: Rewrite): boolean =>
    edit !== undefined && outline.spelling(edit) === '=' && joinConditions.some((on) => covers(on, edit));
  const notExists = outline
    .find('unary')
    .filter(({ operator, operand }) => operator === 'NOT' && operand.kind === 'unary' && operand.operator === 'EXISTS');
  return [
    ...slips.operatorSwaps(outline, {
      '=': '<>',
      '<>': '=',
      '!=': '=',
      'IS NOT NULL': 'IS NULL',
      'IS NULL': 'IS NOT NULL',
      'NOT IN': 'IN',
      'NOT LIKE': 'LIKE',
    }),
    ...slips.operatorSwaps(outline, { 'IS DISTINCT FROM': '<>', 'IS NOT DISTINCT FROM': '=', '+': '-', '-': '+' }),
    ...notExists.map(({ start }) => rewrite({ start, end: start + 2 }, 'EXISTS')),
  ].filter((swap) => !isJoinEquality(swap));
}

/** An inner join that follows a mandatory foreign key, or whose table is then filtered, is already as wide as it can be. */
function couldLoseRows({ outline, resolver }: Original, core: Core, source: Source, sources: Source[]): boolean {
  const later = sources.slice(sources.indexOf(source) + 1).filter((other) => !isOuter(other));
  const isFiltered = [core.where, ...later.map(({ on }) => on)].some((condition) => resolver.uses(condition, source));
  const names = source.using?.names ?? (source.on ? outline.find('column', source.on) : []).map(({ name }) => name);
  const isMandatory = resolver
    .relationsOf(core)
    .flatMap(({ stored }) => stored ?? [])
    .some((table) =>
      table.foreignKeys.some(
        (key) =>
          key.table.toLowerCase() === source.table &&
          table.columns.some(
            ({ name, notNull }) => notNull && key.columns.includes(name) && names.includes(name.toLowerCase()),
          ),
      ),
    );
  return resolver.relationOf(source).stored !== undefined && names.length > 0 && !isFiltered && !isMandatory;
}

/** The query whose rows a statement returns or inserts. */
const mainQuery = ({ queries }: Outline): Query | undefined => {
  const statement = queries.find(({ start }) => start === 0);
  const inner = statement?.cores[0]?.inner;
  return inner?.role === 'inserted' ? inner : statement;
};

const joinsWidened = (original: Original): Rewrite[] =>
  everySource(original.outline).flatMap(({ core, source, sources }) => {
    const isStatement = mainQuery(original.outline)?.cores.includes(core) && !core.having;
    const widens = source.join === 'inner' && isStatement && couldLoseRows(original, core, source, sources);
    return widens ? [rewrite(source.joiner, 'LEFT JOIN', heading(source))] : [];
  });

/** DISTINCT is added only where no key or grouping already keeps the rows apart. */
function distinctAdded({ outline, resolver }: Original): Rewrite[] {
  const query = mainQuery(outline);
  const [core, second] = query?.cores ?? [];
  if (!core?.select || second || query?.limit || isGrouped(outline, core) || windowCalls(outline).length > 0) return [];
  const tables = resolver.relationsOf(core).map(({ stored }) => stored);
  const items = selectItems(core).map(({ expression }) => ungrouped(expression));
  const names = items.flatMap((item) => (item.kind === 'column' ? item.name : []));
  const showsKey =
    items.some(({ kind }) => kind === 'star') ||
    tables.some((table) => table?.uniques.some((unique) => unique.every((name) => names.includes(name.toLowerCase()))));
  if (tables.length === 0 || tables.includes(undefined) || showsKey) return [];
  return slips.distinctsAdded(outline).filter(({ at }) => at.start === core.select?.keyword);
}

function sortClauses({ outline, ordered }: Original): List<OrderTerm>[] {
  const queries = outline.queries.filter((query, index) => query.limit || (ordered && index === 0));
  return [...new Set([...queries, ...windowCalls(outline)].flatMap(({ orderBy }) => orderBy ?? []))];
}

const sortKeysDropped = (original: Original): Rewrite[] =>
  sortClauses(original).map(({ items, keyword, ...clause }) =>
    rewrite({ start: items.at(-2)?.end ?? keyword, end: clause.end }, '', items.at(-1)),
  );

/** Only a count of a column that can be NULL is worth a mutant. */
function nullableCounts({ outline, resolver: { schema } }: Original): Rewrite[] {
  const hasOuterJoin = everySource(outline).some(({ source }) => isOuter(source));
  const isMandatory = (name: string): boolean =>
    schema.tables.some(({ columns }) => columns.some((column) => column.notNull && column.name.toLowerCase() === name));
  return slips
    .columnCountsMadeStar(outline)
    .filter(({ at }) => hasOuterJoin || !outline.find('column', at).every(({ name }) => isMandatory(name)));
}

function realDivisionsMadeInteger({ outline }: Original): Rewrite[] {
  const reals = outline.find('literal').filter((literal) => /^\d+\.0$/.test(outline.text(literal)));
  const castsToReal = outline
    .find('unary')
    .some(
      ({ operator, operand, end }) =>
        operator === 'CAST' && /\bREAL\b/.test(outline.spelling({ start: operand.end, end })),
    );
  const isRealAnyway = castsToReal || callsNamed(outline, 'AVG', 'JULIANDAY').length > 0;
  return binariesOf(outline, '/').length > 0 && !isRealAnyway && reals.length === 1
    ? reals.map((real) => rewrite(real, outline.text(real).slice(0, -2)))
    : [];
}

const windowPartsDropped = (outline: Outline, part: 'partitionBy' | 'frame'): Rewrite[] =>
  windowCalls(outline).flatMap((call) => {
    const span = call[part];
    // With a unique sort key this frame is the default one, and it is still good practice to write it.
    const isDefault =
      part === 'frame' &&
      span &&
      /^\w+ (BETWEEN )?UNBOUNDED PRECEDING( AND CURRENT ROW)?$/.test(outline.spelling(span));
    return span && !isDefault ? [rewrite(call.over, windowText(outline, call, { [part]: '' }), span)] : [];
  });

const KINDS: Record<string, (original: Original) => Rewrite[]> = {
  boundary: ({ outline }) => [...slips.strictnessSwaps(outline), ...slips.betweenEndsDropped(outline)],
  operator: operators,
  'and-or': ({ outline }) => slips.connectorSwaps(outline),
  'drop condition': ({ outline }) => slips.testsDropped(outline).filter(({ at }) => outline.spelling(at) !== 'TRUE'),
  'inner join': ({ outline }) => slips.outerJoinsMadeInner(outline),
  'left join': (original) => [
    ...joinsWidened(original),
    ...everySource(original.outline).flatMap(({ source }) =>
      source.join === 'full' ? [rewrite(source.joiner, 'LEFT JOIN')] : [],
    ),
  ],
  'drop distinct': ({ outline }) => slips.distinctsDropped(outline),
  'add distinct': distinctAdded,
  aggregate: ({ outline }) =>
    callSwaps(outline, { SUM: ['max'], AVG: ['max'], MIN: ['max'], MAX: ['min'], LAG: ['lead'], LEAD: ['lag'] }),
  'distinct sum': ({ outline }) => slips.aggregatesMadeDistinct(outline, 'SUM', 'AVG'),
  'count rows': nullableCounts,
  'drop default': ({ outline }) => slips.callsWithDefault(outline).map((call) => slips.defaultDropped(outline, call)),
  'integer division': realDivisionsMadeInteger,
  'drop group key': ({ outline }) =>
    outline.cores.flatMap(({ groupBy }) => {
      const [first, second] = groupBy?.items ?? [];
      return first && second ? [rewrite({ start: first.start, end: second.start }, '', first)] : [];
    }),
  'set operator': ({ outline }) => {
    const recursive = outline.find('cte').filter((cte) => recursiveCores(outline, cte).length > 0);
    return slips.setOperatorSwaps(
      outline,
      { 'UNION ALL': 'UNION', UNION: 'UNION ALL', INTERSECT: 'UNION', EXCEPT: 'INTERSECT' },
      outline.queries.filter((query) => !recursive.some(({ body }) => covers(body, query))),
    );
  },
  'flip sort key': (original) =>
    sortClauses(original).flatMap(({ items }) => items.map((term) => slips.directionFlipped(original.outline, term))),
  'drop sort key': sortKeysDropped,
  'move nulls': ({ outline }) =>
    outline
      .find('term')
      .filter(({ placesNulls }) => placesNulls)
      .map((term) =>
        rewrite(slips.nullsPlace(term), outline.key(term.end - 1) === 'LAST' ? 'NULLS FIRST' : 'NULLS LAST'),
      ),
  limit: ({ outline }) => slips.limitsMoved(outline, [1]),
  ranking: ({ outline }) => callSwaps(outline, { RANK: ['row_number'], DENSE_RANK: ['rank'] }),
  'widen frame': ({ outline }) => slips.framesMoved(outline, [1]),
  'drop frame': ({ outline }) => windowPartsDropped(outline, 'frame'),
  'drop partition': ({ outline }) => windowPartsDropped(outline, 'partitionBy'),
};

/** The expected rows typed in, as a query that reads no table. */
export function literalAnswer({ columns, rows }: Result): string {
  const typed = (value: Value): string =>
    typeof value === 'string' ? quoteText(value) : valueText(value).replace('Infinity', '9e999');
  if (rows.length === 0) return `SELECT ${columns.map(() => 'NULL').join(', ')} WHERE 1 = 0`;
  return `VALUES ${rows.map((row) => `(${row.map(typed).join(', ')})`).join(', ')}`;
}

/** A lock file from the first edition of the content check has no witnesses for mutants in these. */
const isInMergeOrUpsert = (outline: Outline, at: number): boolean =>
  outline.around(at).some((node) => node.kind === 'core' && ['MERGE', 'ON CONFLICT'].includes(node.verb));

/** Some may not be valid SQL. With a `plan`, those that cannot differ are marked. */
export function mutantsOf(outline: Outline, schema: Schema, ordered: boolean, plan?: Plan): Mutant[] {
  const seen = new Map<string, number>();
  const resolver = new Resolver(outline, schema);
  return Object.entries(KINDS).flatMap(([kind, rewritesOf]) =>
    rewritesOf({ outline, resolver, ordered }).map(({ edits, at }) => {
      // A name is a YAML key, so it must not hold ": " or " #".
      const quoted = outline.text(at).replace(/\s+/g, ' ').replace(/[:#]/g, '').slice(0, MAX_QUOTED).trim();
      const name = `${kind} at ${quoted}`;
      const count = (seen.get(name) ?? 0) + 1;
      seen.set(name, count);
      const since = isInMergeOrUpsert(outline, at.start) ? 2 : undefined;
      const isEquivalent = plan && isSurelyEquivalent({ outline, resolver, plan }, kind, { edits, at });
      return { name: count > 1 ? `${name} (${count})` : name, sql: outline.edited(edits), since, isEquivalent };
    }),
  );
}
