import type { Result, Row } from '../../core/result.ts';
import { isDecimal, type Value } from '../../core/value.ts';

/** A value as a length on a chart. NULL, text and infinity have none. */
export function numberOf(value: Value): number | undefined {
  const isNumeric = typeof value === 'number' || typeof value === 'bigint';
  const number = isNumeric ? Number(value) : isDecimal(value) ? Number(value.decimal) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

export const isNumbers = (rows: Row[], index: number): boolean =>
  rows.some((row) => row[index] !== null) &&
  rows.every((row) => row[index] === null || numberOf(row[index] ?? null) !== undefined);

const isIdentifier = (name: string): boolean => /(^|_)id$/i.test(name);

/** The indexes of the columns that name a point, and of those that are drawn. An id is a name, not a quantity. */
export function rolesOf({ columns, rows }: Result): { labels: number[]; measures: number[] } {
  const indexes = [...columns.keys()];
  const measures = indexes.filter(
    (index) => index > 0 && isNumbers(rows, index) && !isIdentifier(columns[index] ?? ''),
  );
  const others = indexes.filter((index) => !measures.includes(index) && index < (measures.at(-1) ?? 0));
  const named = others.filter((index) => !isIdentifier(columns[index] ?? ''));
  return { labels: named.length > 0 ? named : others, measures };
}

/** Whether a chart is worth offering: a few rows of one or two labels, with nothing after them but numbers. */
export function suitsChart(result: Result | undefined): boolean {
  if (!result || result.rows.length < 3) return false;
  const { labels, measures } = rolesOf(result);
  return measures.length > 0 && labels.length <= 2 && labels.length + measures.length === result.columns.length;
}
