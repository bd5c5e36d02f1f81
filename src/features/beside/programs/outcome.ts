import { shownResult, SHOWN_ROWS } from '../../../checker/compare/shown.ts';
import type { Program, ProgramOutcome } from '../../../core/beside.ts';
import type { Result } from '../../../core/result.ts';
import type { Value } from '../../../core/value.ts';

export type Interpreter = (program: Program) => Promise<ProgramOutcome>;

/** One row, as names with their values. */
export type Fields = [name: string, value: Value][];

/** One more than is shown, to tell whether there were more. An endless sequence is read no further. */
export const READ_ROWS = SHOWN_ROWS + 1;
export const MAX_COLUMNS = 100;
export const MAX_PRINTED = 10_000;

/** Records need not have the same keys, so the columns are all the keys, and `absent` fills the gaps. */
export function tabulate(records: Fields[], absent: Value): Result {
  const columns = [...new Set(records.flatMap((fields) => fields.map(([name]) => name)))].slice(0, MAX_COLUMNS);
  const rows = records
    .map((fields) => new Map(fields))
    .map((record) => columns.map((name) => (record.has(name) ? (record.get(name) ?? null) : absent)));
  return shownResult({ columns, rows });
}

export const clipped = (text: string): string => (text.length > MAX_PRINTED ? `${text.slice(0, MAX_PRINTED)}…` : text);
