import { valueFromJson, valueToJson, type JsonValue, type Value } from './value.ts';

export type Row = readonly Value[];

export interface Result {
  /** Names may repeat. A statement that returns nothing has none. */
  columns: string[];
  rows: Row[];
  /** The engine stopped reading at a cap, and there were more rows. */
  truncated?: boolean;
}

interface JsonResult {
  columns: string[];
  rows: JsonValue[][];
}

export const resultToJson = ({ columns, rows }: Result): JsonResult => ({
  columns,
  rows: rows.map((row) => row.map(valueToJson)),
});

export const resultFromJson = ({ columns, rows }: JsonResult): Result => ({
  columns,
  rows: rows.map((row) => row.map(valueFromJson)),
});
