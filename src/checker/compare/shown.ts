import type { Result, Row } from '../../core/result.ts';
import type { Value } from '../../core/value.ts';
import { thousands } from '../../core/words.ts';

export const SHOWN_ROWS = 1000;
const SHOWN_LENGTH = 5000;

function shownValue(value: Value): Value {
  if (typeof value === 'string' && value.length > SHOWN_LENGTH) {
    return `${value.slice(0, SHOWN_LENGTH)}… (${thousands(value.length)} characters in all)`;
  }
  if (value instanceof Uint8Array && value.length > SHOWN_LENGTH) return `(a blob of ${thousands(value.length)} bytes)`;
  return value;
}

export const shownRows = (rows: readonly Row[]): Row[] => rows.slice(0, SHOWN_ROWS).map((row) => row.map(shownValue));

/** A result cut down to what a page can show without freezing. */
export const shownResult = ({ columns, rows, truncated }: Result): Result => ({
  columns,
  rows: shownRows(rows),
  truncated: truncated || rows.length > SHOWN_ROWS,
});
