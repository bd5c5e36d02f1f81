import type { Cell } from '../model/schema.ts';

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export const quoteText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

export const literal = (cell: Cell): string =>
  cell === null ? 'NULL' : typeof cell === 'string' ? quoteText(cell) : String(cell);
