import type { EngineName } from '../../../../core/exercise.ts';
import type { Row } from '../../../../core/result.ts';
import { quoteName, quoteText } from '../../../../sql/quote.ts';
import type { Workspace } from '../../model/workspace.ts';
import { excerpt } from '../parts/excerpt.ts';
import { withoutForeignKeys } from '../parts/foreign-keys.ts';
import type { ColumnType } from '../../model/table-file.ts';
import { valueOf, type Reading } from './readings.ts';
import type { Cells } from './source.ts';
import { refused } from '../../model/refusal.ts';

export interface PlannedColumn {
  name: string;
  /** Its place in the file's rows. */
  position: number;
  reading: Reading;
  /** Other values become NULL. */
  keeps?: (text: string) => boolean;
}

const POSTGRES_TYPES: Partial<Record<ColumnType, string>> = {
  integer: 'bigint',
  real: 'double precision',
  decimal: 'numeric',
};

const TABLE_SQL: Record<EngineName, { typeOf(reading: Reading): string; rowIfExists(table: string): string }> = {
  sqlite: {
    // A DECIMAL column would turn 9.00 into an integer, and so change how it divides.
    typeOf: ({ type }) => (type === 'decimal' ? 'REAL' : type.toUpperCase()),
    rowIfExists: (table) => `SELECT 1 FROM pragma_table_list WHERE name = ${quoteText(table)} COLLATE NOCASE`,
  },
  postgres: {
    typeOf: ({ type, hasZone }) => (hasZone ? 'timestamptz' : (POSTGRES_TYPES[type] ?? type)),
    rowIfExists: (table) => `SELECT 1 WHERE to_regclass(${quoteText(quoteName(table))}) IS NOT NULL`,
  },
};

/** Drops the table of this name if it may be replaced, and otherwise refuses. */
export async function makeWayFor(workspace: Workspace, table: string, replace: boolean): Promise<void> {
  const { rows } = await workspace.execute(TABLE_SQL[workspace.dialect].rowIfExists(table));
  if (rows.length === 0) return;
  if (!replace) throw refused(`There is already a table named ${excerpt(table)}. Choose another name, or replace it.`);
  // With foreign keys on, SQLite would also delete the rows of other tables that cascade from this one.
  await withoutForeignKeys(workspace, () => workspace.execute(`DROP TABLE ${quoteName(table)}`));
}

export async function createTable(workspace: Workspace, table: string, plan: readonly PlannedColumn[]): Promise<void> {
  const columns = plan.map(({ name, reading }) => `${quoteName(name)} ${TABLE_SQL[workspace.dialect].typeOf(reading)}`);
  await workspace.execute(`CREATE TABLE ${quoteName(table)} (${columns.join(', ')})`);
}

export async function addRows(
  workspace: Workspace,
  table: string,
  plan: readonly PlannedColumn[],
  rows: readonly Cells[],
): Promise<void> {
  const toRow = (cells: Cells): Row =>
    plan.map(({ position, reading, keeps }) => {
      const cell = cells[position];
      return typeof cell === 'string' && keeps?.(cell.trim()) !== false ? valueOf(reading, cell) : null;
    });
  const names = plan.map(({ name }) => name);
  if (rows.length > 0) await workspace.insertRows(table, names, rows.map(toRow));
}
