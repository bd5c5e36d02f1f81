import type { Result } from '../../model/result.ts';
import type { Schema } from '../../model/schema.ts';
import { valueText, type Value } from '../../model/value.ts';
import { coresOf, orderTerms, ownTokens, queriesOf, selectItems, type Core } from '../../sql/clauses.ts';
import { columnReferences, isGrouped, windowCalls, windowText } from '../../sql/expressions.ts';
import { contains, Outline, single, type Span } from '../../sql/outline.ts';
import { quoteText } from '../../sql/quote.ts';
import { sourcesOf, type Source } from '../../sql/sources.ts';
import { callSwaps, everySource, isOuter, rewrite, swaps, tableOf, type Rewrite } from '../rewrites/rewrite.ts';
import * as slips from '../rewrites/slips.ts';

/** The solution with one slip in it. */
export interface Mutant {
  /** Says what was changed. An author excuses a mutant by this name. */
  name: string;
  sql: string;
}

interface Original {
  outline: Outline;
  schema: Schema;
  ordered: boolean;
}

const MAX_QUOTED = 48;

const isJoinCondition = (outline: Outline, index: number): boolean =>
  everySource(outline).some(({ source }) => source.on && contains(source.on, index));
const isAssignment = (outline: Outline, index: number): boolean =>
  coresOf(outline).some(({ set }) => set && outline.split(set).some(({ start }) => start + 1 === index));

const operators = ({ outline }: Original): Rewrite[] =>
  [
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
    ...swaps(outline, { 'NOT EXISTS': 'EXISTS' }),
  ].filter(
    ({ edits: [edit] }) =>
      edit &&
      !isAssignment(outline, edit.start) &&
      !(outline.key(edit.start) === '=' && isJoinCondition(outline, edit.start)),
  );

/** An inner join that follows a mandatory foreign key, or whose table is then filtered, is already as wide as it can be. */
function couldLoseRows({ outline, schema }: Original, core: Core, source: Source, sources: Source[]): boolean {
  const later = [
    core.where,
    ...sources
      .slice(sources.indexOf(source) + 1)
      .filter((other) => !isOuter(other))
      .map(({ on }) => on),
  ];
  const isFiltered = later.some(
    (span) =>
      span && columnReferences(outline, ownTokens(outline, span)).some(({ qualifier }) => qualifier === source.alias),
  );
  const names =
    (source.on ?? source.using)
      ? columnReferences(outline, outline.all(source.on ?? source.using)).map(({ name }) => name)
      : [];
  const isMandatory = sources
    .flatMap((other) => tableOf(schema, other) ?? [])
    .some((table) =>
      table.foreignKeys.some(
        (key) =>
          key.table.toLowerCase() === source.table &&
          table.columns.some(
            ({ name, notNull }) => notNull && key.columns.includes(name) && names.includes(name.toLowerCase()),
          ),
      ),
    );
  return tableOf(schema, source) !== undefined && names.length > 0 && !isFiltered && !isMandatory;
}

const joinsWidened = (original: Original): Rewrite[] =>
  everySource(original.outline).flatMap(({ core, source, sources }) => {
    const isStatement = queriesOf(original.outline)[0]?.cores.includes(core) && !core.having;
    const widens = source.join === 'inner' && isStatement && couldLoseRows(original, core, source, sources);
    return widens ? [rewrite(source.joiner, 'LEFT JOIN', { start: source.start, end: source.item.end })] : [];
  });

/** DISTINCT is added only where no key or grouping already keeps the rows apart. */
function distinctAdded({ outline, schema }: Original): Rewrite[] {
  const [query] = queriesOf(outline);
  const [core] = query?.cores ?? [];
  if (
    !query ||
    !core?.select ||
    query.cores.length > 1 ||
    query.limit ||
    isGrouped(outline, core) ||
    windowCalls(outline).length > 0
  )
    return [];
  const tables = sourcesOf(outline, core).map((source) => tableOf(schema, source));
  const items = selectItems(outline, core).map(({ expression }) =>
    outline
      .text(expression)
      .toLowerCase()
      .replace(/^\w+\./, ''),
  );
  const showsKey =
    items.includes('*') ||
    tables.some((table) => table?.uniques.some((unique) => unique.every((name) => items.includes(name.toLowerCase()))));
  if (tables.length === 0 || tables.includes(undefined) || showsKey) return [];
  return slips.distinctsAdded(outline).filter(({ at }) => at.start === core.select?.keyword);
}

function sortClauses({ outline, ordered }: Original): Span[] {
  const [statement] = queriesOf(outline);
  const queries = queriesOf(outline).filter((query) => query.limit || (ordered && query === statement));
  const clauses = [...queries, ...windowCalls(outline)].flatMap(({ orderBy }) => orderBy ?? []);
  return [...new Map(clauses.map((clause) => [clause.start, clause])).values()];
}

const sortKeysDropped = (original: Original): Rewrite[] =>
  sortClauses(original).flatMap((clause) => {
    const last = original.outline.split(clause).at(-1) ?? clause;
    return [rewrite({ start: last.start - (last.start === clause.start ? 2 : 1), end: last.end }, '', last)];
  });

/** Only a default for a column that can be NULL is worth a mutant. */
function nullableCounts({ outline, schema }: Original): Rewrite[] {
  const hasOuterJoin = everySource(outline).some(({ source }) => isOuter(source));
  const isMandatory = (name: string): boolean =>
    schema.tables.some(({ columns }) => columns.some((column) => column.notNull && column.name.toLowerCase() === name));
  return slips
    .columnCountsMadeStar(outline)
    .filter(
      ({ at }) => hasOuterJoin || !columnReferences(outline, outline.all(at)).every(({ name }) => isMandatory(name)),
    );
}

function realDivisionsMadeInteger({ outline }: Original): Rewrite[] {
  const reals = outline.all().filter((index) => /^\d+\.0$/.test(outline.token(index).text));
  const divides =
    outline.tokens.some(({ key }) => key === '/') &&
    !outline.tokens.some(({ key }) => ['AVG', 'REAL', 'JULIANDAY'].includes(key));
  return divides && reals.length === 1
    ? reals.map((index) => rewrite(single(index), outline.token(index).text.slice(0, -2)))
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
  'drop default': ({ outline }) => slips.defaultsDropped(outline),
  'integer division': realDivisionsMadeInteger,
  'drop group key': ({ outline }) =>
    coresOf(outline).flatMap(({ groupBy }) => {
      const [first, second] = groupBy ? outline.split(groupBy) : [];
      return first && second ? [rewrite({ start: first.start, end: second.start }, '', first)] : [];
    }),
  'set operator': ({ outline }) => {
    const isRecursive = (index: number): boolean =>
      queriesOf(outline)
        .flatMap(({ ctes }) => ctes)
        .some(
          ({ name, body }) =>
            contains(body, index) &&
            everySource(outline).some(({ source }) => source.table === name && contains(body, source.item.start)),
        );
    return swaps(outline, { 'UNION ALL': 'UNION', UNION: 'UNION ALL', INTERSECT: 'UNION', EXCEPT: 'INTERSECT' }).filter(
      ({ at }) => !isRecursive(at.start),
    );
  },
  'flip sort key': (original) =>
    sortClauses(original).flatMap((clause) =>
      orderTerms(original.outline, clause).map((term) => slips.directionFlipped(original.outline, term)),
    ),
  'drop sort key': sortKeysDropped,
  'move nulls': ({ outline }) => swaps(outline, { 'NULLS FIRST': 'NULLS LAST', 'NULLS LAST': 'NULLS FIRST' }),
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

/** Some may not be valid SQL. */
export function mutantsOf(outline: Outline, schema: Schema, ordered: boolean): Mutant[] {
  const seen = new Map<string, number>();
  return Object.entries(KINDS).flatMap(([kind, rewritesOf]) =>
    rewritesOf({ outline, schema, ordered }).map(({ edits, at }) => {
      // A name is a YAML key, so it keeps clear of ": " and " #".
      const quoted = outline.text(at).replace(/\s+/g, ' ').replace(/[:#]/g, '').slice(0, MAX_QUOTED).trim();
      const name = `${kind} at ${quoted}`;
      const count = (seen.get(name) ?? 0) + 1;
      seen.set(name, count);
      return { name: count > 1 ? `${name} (${count})` : name, sql: outline.edited(edits) };
    }),
  );
}
