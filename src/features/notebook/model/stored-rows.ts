import { parseJson } from '../../../core/json.ts';
import type { Row } from '../../../core/result.ts';
import { valueFromJson, valueToJson, type Decimal, type JsonValue, type Value } from '../../../core/value.ts';

export const PAGE_ROWS = 1000;

/**
 * A whole result, in a Blob, so that it passes between threads and into storage without being copied, and outlives
 * the worker that made it. It is read a page at a time.
 */
export interface StoredRows {
  columns: string[];
  rowCount: number;
  /** Reading stopped at a cap, and there were more rows. */
  truncated: boolean;
  /** A JSON array of rows for each page, end to end. */
  pages: Blob;
  /** The byte at which each page ends. */
  ends: number[];
}

/** Unlike the command line's JSON, this keeps 2.0 apart from 2, and 1.50 as it was written. */
function exactJson(value: Value): JsonValue | Decimal {
  if (typeof value === 'number' && Number.isInteger(value)) return { real: String(value) };
  return typeof value === 'object' && value && 'decimal' in value ? value : valueToJson(value);
}

const exactValue = (json: JsonValue | Decimal): Value =>
  typeof json === 'object' && json && 'decimal' in json ? json : valueFromJson(json);

/** Takes rows one by one, and holds only a page of them as values. */
export class RowWriter {
  rowCount = 0;
  bytes = 0;
  private page: (JsonValue | Decimal)[][] = [];
  private readonly pages: Uint8Array<ArrayBuffer>[] = [];
  private readonly ends: number[] = [];

  add(row: Row): void {
    this.page.push(row.map(exactJson));
    if (++this.rowCount % PAGE_ROWS === 0) this.endPage();
  }

  finish(columns: string[], truncated: boolean): StoredRows {
    if (this.page.length > 0) this.endPage();
    return { columns, rowCount: this.rowCount, truncated, pages: new Blob(this.pages), ends: this.ends };
  }

  private endPage(): void {
    const encoded = new TextEncoder().encode(JSON.stringify(this.page));
    this.pages.push(encoded);
    this.ends.push((this.bytes += encoded.length));
    this.page = [];
  }
}

export function storeRows(columns: string[], rows: Iterable<Row>): StoredRows {
  const writer = new RowWriter();
  for (const row of rows) writer.add(row);
  return writer.finish(columns, false);
}

/** Pages count from 0. One past the end is empty. */
export async function readPage({ pages, ends }: StoredRows, page: number): Promise<Row[]> {
  if (page >= ends.length) return [];
  const text = await pages.slice(ends[page - 1] ?? 0, ends[page]).text();
  return (parseJson(text) as (JsonValue | Decimal)[][]).map((row) => row.map(exactValue));
}

export async function* eachPage(rows: StoredRows): AsyncGenerator<Row[]> {
  for (const page of rows.ends.keys()) yield await readPage(rows, page);
}
