import { storedColumns, type Cell } from '../../core/schema.ts';
import type { SmallDatabase } from '../../core/schema.ts';
import type { Value } from '../../core/value.ts';
import type { Comparison, Counterexample } from '../../core/verdict.ts';
import type { ColumnPlan, TablePlan } from '../generate/plan.ts';
import { nearMissesOf } from '../compare/near-misses.ts';
import { SHOWN_ROWS, shownResult, shownRows } from '../compare/shown.ts';
import type { Sandbox } from './sandbox.ts';
import type { Difference } from './comparator.ts';

export const shownComparison = (comparison: Comparison): Comparison => ({
  ...comparison,
  yours: shownResult(comparison.yours),
  expected: shownResult(comparison.expected),
  missing: shownRows(comparison.missing),
  extra: shownRows(comparison.extra),
  nearMisses:
    comparison.missing.length + comparison.extra.length > 2 * SHOWN_ROWS ? undefined : nearMissesOf(comparison),
});

const valueOf = (cell: Cell, column: ColumnPlan | undefined): Value =>
  typeof cell === 'number' && column?.rules.kind === 'integer' ? BigInt(cell) : cell;

function shownTable({ table, columns }: TablePlan, rows: Cell[][]): Counterexample['tables'][number] {
  const stored = storedColumns(table);
  const isShown = (name: string, position: number): boolean =>
    table.primaryKey.includes(name) || name === 'name' || Boolean(columns[position]?.isNamed);
  const wanted = stored.flatMap(({ name }, position) => (isShown(name, position) ? [position] : []));
  const positions = wanted.length > 0 ? wanted : stored.map((_, position) => position);
  return {
    name: table.name,
    contents: shownResult({
      columns: positions.map((position) => stored[position]?.name ?? ''),
      rows: rows.map((row) => positions.map((position) => valueOf(row[position] ?? null, columns[position]))),
    }),
  };
}

/** With no `difference`, it shows rows on which the answer agrees. */
export function counterexampleOf(
  sandbox: Sandbox,
  database: SmallDatabase,
  difference: Difference | undefined,
): Counterexample {
  const rowsOf = (plan: TablePlan): Cell[][] => database[plan.table.name] ?? [];
  const shown = sandbox.plan.tables.filter((plan) => plan.isNamed || (plan.isRead && rowsOf(plan).length > 0));
  return {
    database,
    script: sandbox.integrity.script(database, sandbox.scratch.dialect) ?? '',
    tables: shown.map((plan) => shownTable(plan, rowsOf(plan))),
    comparisons: difference?.comparisons.map(shownComparison) ?? [],
    failure: difference?.failure,
    byChance: difference?.byChance || undefined,
  };
}
