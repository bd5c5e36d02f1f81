import Papa from 'papaparse';
import { isRecord } from './json.ts';

/** Starts a CSV file. Without it, Excel takes UTF-8 for the local code page. */
export const BOM = '\ufeff';

/** Text that already has a `'` before its formula gets another, so that taking one off always restores it. */
const FORMULA = /^'*[=+\-@\t\r]/;

const isGuarded = (cell: unknown): cell is string => typeof cell === 'string' && cell[0] === "'" && FORMULA.test(cell);

/** A cell as it is written to a file: a `Decimal` as its digits, and text that looks like a formula after a `'`. */
export function guarded(cell: unknown): unknown {
  if (isRecord(cell) && 'decimal' in cell) return cell.decimal;
  return typeof cell === 'string' && FORMULA.test(cell) ? `'${cell}` : cell;
}

/** A cell as it was before `csvLines` put a `'` in front of it. */
export const unguarded = (cell: string): string => (isGuarded(cell) ? cell.slice(1) : cell);

/**
 * Rows as CSV, each with its line end. Text that a spreadsheet would take for a formula gets a `'` before it.
 * A number or a `Decimal` does not, even when it is negative.
 */
export function csvLines(rows: readonly (readonly unknown[])[]): string {
  const cells = rows.map((row) => row.map(guarded));
  return rows.length === 0 ? '' : `${Papa.unparse(cells, { quotes: isGuarded })}\r\n`;
}
