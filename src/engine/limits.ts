import { FailureError } from '../core/failure.ts';
import type { Row } from '../core/result.ts';

/** The most rows read from one statement, unless the caller asks for fewer. */
export const MAX_ROWS = 250_000;
const MAX_RESULT_BYTES = 32 * 1024 * 1024;
const BYTES_PER_CELL = 8;

export const outOfMemory = (): FailureError =>
  new FailureError({
    reason: 'limit',
    message:
      'This needs more memory than Rowcraft allows, so it was stopped. Look for a value or a table that keeps growing.',
  });

export const endlessRecursion = (): FailureError =>
  new FailureError({
    reason: 'timeout',
    message: 'The recursion was still making rows when it was stopped. Look for the condition that should end it.',
  });

/** About how much memory a row takes. */
export function bytesOf(row: Row): number {
  let bytes = 0;
  for (const value of row)
    bytes += typeof value === 'string' || value instanceof Uint8Array ? value.length : BYTES_PER_CELL;
  return bytes;
}

/** Gathers one result. `take` refuses a row past `maxRows`, and throws once the rows are too much to hold. */
export function rowCollector(maxRows: number): { rows: Row[]; take(row: Row): boolean } {
  const rows: Row[] = [];
  let bytes = 0;
  return {
    rows,
    take(row) {
      if (rows.length >= maxRows) return false;
      if ((bytes += bytesOf(row)) > MAX_RESULT_BYTES) throw outOfMemory();
      rows.push(row);
      return true;
    },
  };
}
