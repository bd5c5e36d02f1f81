import { isAggregate, isGrouped } from '../../sql/calls.ts';
import { conjuncts, holderOf } from '../../sql/conditions.ts';
import { covers, type Outline, type Span } from '../../sql/outline.ts';
import { coreOf, cteOf, selectItems, sourcesOf, ungrouped } from '../../sql/queries.ts';
import type { Resolver } from '../../sql/resolver.ts';
import type { ColumnReference, Core, Expression, Query, Subquery } from '../../sql/tree/nodes.ts';
import { FEW_STEPS, guardRecursion } from '../compare/guard-recursion.ts';
import { shown } from '../explain/shown.ts';
import { LIST_OPERATORS } from './patterns.ts';
import type { Pitfall } from './pitfall.ts';

/** Running out of memory would roll back the reader's transaction. */
const MAX_GROUPED_ROWS = 10_000;

/** Whether every name in a span is known to be a column or an alias of `query`. */
export const staysInside = (names: Resolver, span: Span, query: Span): boolean =>
  names.outline.find('column', span).every((column) => {
    const { owners, item } = names.meaningOf(column);
    const owner = owners[0]?.source ?? item;
    return owner !== undefined && covers(query, owner);
  });

const operatorOn = (outline: Outline, subquery: Subquery): string => {
  const holder = holderOf(outline, subquery);
  return holder && 'operator' in holder ? holder.operator : '';
};

/** Both sides of an equality, each way round. */
function sidesOf(test: Expression): [Expression, Expression][] {
  if (test.kind !== 'binary' || test.operator !== '=') return [];
  const [left, right] = [ungrouped(test.left), ungrouped(test.right)];
  return [
    [left, right],
    [right, left],
  ];
}

/** The subqueries that stand for one value, where nothing in their form limits them to one row. */
export const unlimitedSubqueries = (outline: Outline): Subquery[] =>
  outline.find('subquery').filter(({ query: { role, cores, limit } }) => {
    const [core, second] = cores;
    const isOneRow = core && !second && (!core.from || (!core.groupBy && isGrouped(outline, core)));
    return role === 'value' && !isOneRow && !limit;
  });

/** A query of ours, under the WITH of each query around `query`. */
function withCtesInSight(outline: Outline, query: Query, sql: string): string {
  const outer = outline.queryOf(query);
  if (!outer) return sql;
  const ctes = outer.ctes.map((cte) => outline.text(cte)).join(', ');
  return withCtesInSight(outline, outer, ctes ? `WITH ${ctes} SELECT * FROM (${sql})` : sql);
}

/** A query that returns a row if the subquery can return two. It reads the tables once, and not once for each outer row. */
function secondRowQuery(names: Resolver, query: Query): string | undefined {
  const { outline } = names;
  if (staysInside(names, query, query)) return `SELECT 1 FROM (${outline.text(query)}) LIMIT 1 OFFSET 1`;
  const [core, second] = query.cores;
  if (!core?.from || second || core.groupBy || core.distinct !== undefined || query.ctes.length > 0) return undefined;
  if (!staysInside(names, core.from, query)) return undefined;
  const filters: string[] = [];
  const keys: string[] = [];
  for (const test of conjuncts(core.where?.test)) {
    const isOuter = (side: Expression): boolean => side.kind === 'column' && !staysInside(names, side, query);
    const [key] = sidesOf(test).find(([own, other]) => staysInside(names, own, query) && isOuter(other)) ?? [];
    if (!key && !staysInside(names, test, query)) return undefined;
    filters.push(key ? `(${outline.text(key)}) IS NOT NULL` : `(${outline.text(test)})`);
    if (key) keys.push(outline.text(key));
  }
  const rows = `SELECT ${keys.join(', ')} FROM ${outline.text(core.from)} WHERE ${filters.join(' AND ')} LIMIT ${MAX_GROUPED_ROWS}`;
  const columns = keys.map((_, at) => at + 1).join(', ');
  return keys.length > 0 ? `SELECT * FROM (${rows}) AS keyed GROUP BY ${columns} HAVING count(*) > 1` : undefined;
}

export function secondRowEvidence(names: Resolver, { query }: Subquery): string | undefined {
  const sql = secondRowQuery(names, query);
  // SQLite stopped at the first row, and a recursion may have no second one.
  return sql && guardRecursion(withCtesInSight(names.outline, query, sql), names.outline.dialect, FEW_STEPS);
}

export const manyRowSubquery: Pitfall = async ({ outline, names, firstRow }) => {
  for (const at of unlimitedSubqueries(outline)) {
    const evidence = secondRowEvidence(await names(), at);
    if (!evidence || !(await firstRow(evidence))) continue;
    const list = LIST_OPERATORS[operatorOn(outline, at)];
    const advice = list ? `To compare with all of them, use \`${list}\`.` : 'Make it return one row.';
    const message = `This subquery can return several rows, in a place that takes one value. SQLite uses only the first row, where PostgreSQL would give an error. ${advice}`;
    return { at, message };
  }
  return undefined;
};

/** In `customer_id = id`, a bare name that a foreign key shows to be meant for an outer table. */
export function capturedName(names: Resolver, query: Query): ColumnReference | undefined {
  const outer = names.coresAround(query).flatMap((core) => names.relationsOf(core));
  const pairs = query.cores.flatMap((core) => conjuncts(core.where?.test)).flatMap(sidesOf);
  for (const [name, other] of pairs) {
    const [own, child] = [names.originOf(name), names.originOf(other)];
    if (name.kind !== 'column' || name.qualifier || !child || own?.source !== child.source) continue;
    const isMeant = child.table.foreignKeys.some(
      ({ columns: [column], table, references: [key] }) =>
        column?.toLowerCase() === child.column &&
        key?.toLowerCase() === name.name &&
        outer.some(({ stored }) => stored?.name === table),
    );
    if (isMeant) return name;
  }
  return undefined;
}

/** An EXISTS that is the same for every row is sound as the guard of a write, of one known row or of a UNION's fallback. */
function isGuard(names: Resolver, outer: Core, query: Query): boolean {
  const { outline } = names;
  const looksUpKey = ([column, value]: [Expression, Expression]): boolean => {
    const origin = names.originOf(column);
    const keys = origin?.table.uniques.filter(({ length }) => length === 1).flat() ?? [];
    return value.kind === 'literal' && keys.some((key) => key.toLowerCase() === origin?.column);
  };
  const around = outline.queryOf(outer);
  return (
    around?.role === 'inserted' ||
    (outer.target !== undefined && conjuncts(outer.where?.test).length > 1) ||
    around?.cores[0] !== outer ||
    outline.find('source', query).some((source) => cteOf(outline, source)) ||
    [outer, ...query.cores].some((core) => conjuncts(core.where?.test).flatMap(sidesOf).some(looksUpKey))
  );
}

export const uncorrelatedSubquery: Pitfall = async ({ outline, names }) => {
  for (const subquery of outline.find('subquery')) {
    const { query } = subquery;
    const outer = coreOf(outline, subquery);
    const isExists = operatorOn(outline, subquery) === 'EXISTS';
    if (!outer || !(outer.from ?? outer.target) || !(isExists || query.cores[0]?.where)) continue;
    const resolver = await names();
    if (!staysInside(resolver, query, query)) continue;
    const name = capturedName(resolver, query);
    if (name) {
      const message = `Here ${shown(outline.text(name))} is a column of the subquery’s own table, so the subquery does not refer to the outer row. If you mean the outer table’s column, put that table’s alias before the name.`;
      return { at: name, message };
    }
    if (!isExists || !outer.where || !covers(outer.where, query) || isGuard(resolver, outer, query)) continue;
    const message =
      'This subquery does not refer to the outer row, so `EXISTS` gives the same result for every row. To test each row, compare one of its columns inside the subquery.';
    return { at: subquery, message };
  }
  return undefined;
};

export const outerColumnSelected: Pitfall = async ({ outline, names }) => {
  for (const subquery of outline.find('subquery')) {
    const [core] = subquery.query.cores;
    const [item, second] = selectItems(core);
    if (!core || !item || second || sourcesOf(core).length === 0 || operatorOn(outline, subquery) === 'EXISTS')
      continue;
    const value = ungrouped(item.expression);
    const at = value.kind === 'call' && isAggregate(value) ? value.args[0] : value;
    if (at?.kind !== 'column' || at.qualifier) continue;
    const [owner] = (await names()).meaningOf(at).owners;
    if (!owner || covers(subquery, owner.source)) continue;
    const message = `No table of this subquery has a column ${shown(outline.text(at))}, so SQL takes it from the outer query. Check the name of the column.`;
    return { at, message };
  }
  return undefined;
};
