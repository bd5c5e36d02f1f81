import { FailureError } from '../model/failure.ts';
import type { Row } from '../model/result.ts';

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

/** Makes a function to call with each row of one result. It throws once they are too much to hold. */
export function resultSizeGuard(): (row: Row) => void {
  let bytes = 0;
  return (row) => {
    for (const value of row)
      bytes += typeof value === 'string' || value instanceof Uint8Array ? value.length : BYTES_PER_CELL;
    if (bytes > MAX_RESULT_BYTES) throw outOfMemory();
  };
}
