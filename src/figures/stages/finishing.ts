import type { Result } from '../../core/result.ts';
import { counted, thousands } from '../../core/words.ts';
import { selectItems, ungrouped } from '../../sql/queries.ts';
import { requireAgreement } from '../query/decline.ts';
import type { FromClause } from '../query/from-clause.ts';
import { areAmong, areSame, groupedBy, rowKey, sheetOf, unmarked, type DrawnRow } from '../query/rows.ts';
import type { Scope } from '../query/scope.ts';
import { merged, type Stage } from '../query/stage.ts';

export const plainStage = (keyword: string, text: string, says: string, { columns, rows }: Result): Stage => ({
  keyword,
  text,
  count: rows.length,
  unit: 'row',
  says,
  sheet: sheetOf(columns, unmarked(rows)),
});

/** What DISTINCT or UNION does: the rows of `all`, drawn together where the engine takes them to be the same. */
export async function mergingStage(scope: Scope, keyword: string, all: string, after: Result): Promise<Stage> {
  const names = after.columns.map((_, index) => `c${index}`).join(', ');
  const { rows } = await scope.ask(`SELECT dense_rank() OVER (ORDER BY ${names}), ${names} FROM rowcraft_all`, [
    `rowcraft_all (${names}) AS (${all})`,
  ]);
  const groups = groupedBy(rows, ([group]) => group).map((group) => group.map((row) => row.slice(1)));
  requireAgreement(groups.length === after.rows.length);
  const says =
    groups.length < rows.length
      ? `Merges rows that are the same in every column, so ${counted(rows.length, 'row')} become ${thousands(groups.length)}.`
      : 'No two rows are the same, so there is nothing to merge.';
  return { keyword, text: '', unit: 'row', says, ...merged(after.columns, groups) };
}

/** The sort keys that are not in the select list, and that can be added to it without changing the rows. */
function hiddenKeys(from: FromClause | undefined, columns: string[]): { sql: string; label: string }[] {
  if (!from || from.core.distinct !== undefined) return [];
  const { scope, core } = from;
  const { outline } = scope;
  const spellings = selectItems(core).map(({ expression }) => outline.spelling(ungrouped(expression)));
  const names = columns.map((name) => name.toLowerCase());
  return (scope.query.orderBy?.items ?? [])
    .map(({ expression }) => ungrouped(expression))
    .filter((key) => {
      const value = key.kind === 'unary' && key.operator === 'COLLATE' ? ungrouped(key.operand) : key;
      const isPosition = value.kind === 'literal' && outline.token(value.start).kind === 'number';
      const isNamed = value.kind === 'column' && !value.qualifier && names.includes(value.name);
      return !isPosition && !isNamed && !spellings.includes(outline.spelling(key));
    })
    .map((span) => ({ sql: from.spelledOut(span), label: scope.words(span) }));
}

async function limitStage(scope: Scope, sorted: Result, real: Result): Promise<Stage> {
  const { limit, orderBy } = scope.query;
  const clause = scope.clause(limit);
  const [keyword = '', ...words] = clause.split(' ');
  const stage = plainStage(keyword.toUpperCase(), words.join(' '), '', real);
  const places = await scope.ask(
    `SELECT row_number() OVER () FROM (${scope.body}) AS rowcraft_all ORDER BY 1 ${clause}`,
  );
  const skipped = places.rows[0] ? Number(places.rows[0][0]) - 1 : 0;
  const keeps = `Keeps ${counted(real.rows.length, 'row')} of ${thousands(sorted.rows.length)}${skipped > 0 ? `, after skipping ${thousands(skipped)}` : ''}.`;
  const isInPlace = real.rows.every(
    (row, index) => rowKey(row) === rowKey(sorted.rows[skipped + index]?.slice(0, row.length) ?? []),
  );
  const isFree = !orderBy && real.rows.length < sorted.rows.length;
  const says = isFree ? `${keeps} With no \`ORDER BY\`, the engine may pick any.` : keeps;
  if (!isInPlace) return { ...stage, says: isFree ? says : `${keeps} Among rows that tie, the engine may pick any.` };
  const rows = sorted.rows.map((cells, index): DrawnRow => {
    if (index < skipped) return { cells, mark: 'skipped', tone: 'dropped' };
    return index < skipped + real.rows.length ? { cells, mark: 'kept' } : { cells, mark: 'cut', tone: 'dropped' };
  });
  return { ...stage, says, sheet: sheetOf(sorted.columns, rows) };
}

/** ORDER BY and LIMIT, applied to `before`. `from` is absent when the query has set operators. */
export async function finishingStages(scope: Scope, before: Result, from?: FromClause): Promise<Stage[]> {
  const { orderBy, limit } = scope.query;
  const real = await scope.result();
  requireAgreement((limit ? areAmong : areSame)(real.rows, before.rows));
  const stages: Stage[] = [];
  let sorted = before;
  if (orderBy) {
    const keys = hiddenKeys(from, before.columns);
    const { select, start, end } = from?.core ?? {};
    const body =
      select && start !== undefined && end !== undefined
        ? `${[scope.words({ start, end: select.end }), ...keys.map(({ sql }) => sql)].join(', ')} ${scope.words({ start: select.end, end })}`
        : scope.body;
    const { rows } = await scope.ask(`${body} ${scope.clause(orderBy)}`);
    const selected = rows.map((row) => row.slice(0, before.columns.length));
    requireAgreement(areSame(selected, before.rows));
    sorted = { columns: [...before.columns, ...keys.map(({ label }) => `(${label})`)], rows };
    const aside = keys.length > 0 ? ' A column in parentheses is used for sorting, but is not in the result.' : '';
    stages.push(plainStage('ORDER BY', scope.words(orderBy), `Puts the rows in order.${aside}`, sorted));
  }
  return limit ? [...stages, await limitStage(scope, sorted, real)] : stages;
}
