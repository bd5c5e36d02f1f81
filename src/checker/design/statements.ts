import type { EngineName } from '../../core/exercise.ts';
import { nameParts, type Cell, type Table } from '../../core/schema.ts';
import { literal } from '../../sql/quote.ts';
import { DIALECTS } from '../../sql/tokens/dialects.ts';
import { plainName } from '../generate/integrity.ts';

/** Some columns of one row, by name. */
export type Fields = Record<string, Cell>;

export const tableName = (table: Pick<Table, 'name' | 'schema'>): string => nameParts(table).map(plainName).join('.');

export const selectFrom = (table: Table): string =>
  `SELECT ${table.columns.map(({ name }) => plainName(name)).join(', ')} FROM ${tableName(table)}`;

/** Writes statements on one table, as a reader would. */
export class Writer {
  private readonly table: Table;
  private readonly dialect: EngineName;
  private readonly mayHaveIdentity: boolean;

  constructor(table: Table, dialect: EngineName, mayHaveIdentity: boolean) {
    this.table = table;
    this.dialect = dialect;
    this.mayHaveIdentity = mayHaveIdentity;
  }

  private value(column: string, cell: Cell): string {
    const isBoolean = this.table.columns.some(({ name, type }) => name === column && /bool/i.test(type));
    return isBoolean && cell !== null && DIALECTS[this.dialect].isTyped ? String(Boolean(cell)) : literal(cell);
  }

  private where(row: Fields): string {
    const { primaryKey } = this.table;
    const isKeyed = primaryKey.length > 0 && primaryKey.every((column) => column in row);
    return Object.entries(row)
      .filter(([column]) => !isKeyed || primaryKey.includes(column))
      .map(([column, cell]) => `${plainName(column)} ${cell === null ? 'IS' : '='} ${this.value(column, cell)}`)
      .join(' AND ');
  }

  insert(row: Fields): string {
    const columns = Object.keys(row);
    if (columns.length === 0) return `INSERT INTO ${tableName(this.table)} DEFAULT VALUES`;
    const overriding = this.mayHaveIdentity && this.table.primaryKey.length === 1 ? ' OVERRIDING SYSTEM VALUE' : '';
    const values = columns.map((column) => this.value(column, row[column] ?? null));
    return `INSERT INTO ${tableName(this.table)} (${columns.map(plainName).join(', ')})${overriding} VALUES (${values.join(', ')})`;
  }

  update(row: Fields, change: Fields): string {
    const settings = Object.entries(change).map(
      ([column, cell]) => `${plainName(column)} = ${this.value(column, cell)}`,
    );
    return `UPDATE ${tableName(this.table)} SET ${settings.join(', ')} WHERE ${this.where(row)}`;
  }

  delete(row: Fields): string {
    return `DELETE FROM ${tableName(this.table)} WHERE ${this.where(row)}`;
  }
}
