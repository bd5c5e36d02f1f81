import { nameParts, type Cell, type Table } from '../core/schema.ts';

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const tableSql = (table: Pick<Table, 'name' | 'schema'>): string => nameParts(table).map(quoteName).join('.');

export const quoteText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export const literal = (cell: Cell): string =>
  cell === null ? 'NULL' : typeof cell === 'string' ? quoteText(cell) : String(cell);
