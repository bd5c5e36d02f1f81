import { deflateSync, inflateSync } from 'fflate';
import { parseJson } from '../../../core/json.ts';
import type { Row } from '../../../core/result.ts';
import { valueFromJson, valueToJson, type Decimal, type JsonValue, type Value } from '../../../core/value.ts';
import { bytesOf } from '../../../engine/limits.ts';

const PAGE_ROWS = 1000;
/** A page is held several times over while it is written or read, so one of long rows ends early. */
const PAGE_BYTES = 500_000;
/** As JSON, rows can be several times their size. Pages after this many bytes are compressed, which is slower. */
const PLAIN_BYTES = 100_000_000;
/** A browser needs much more memory for thousands of small Blobs than for a few large ones. */
const BLOB_BYTES = 2_000_000;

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
  /** The row at which each page ends. In an earlier release's result, each page has `PAGE_ROWS`. */
  rowEnds?: number[];
  /** How many pages come before the compressed ones, if any is compressed. */
  plainPages?: number;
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
  private page: (JsonValue | Decimal)[][] = [];
  private pageBytes = 0;
  private plainPages: number | undefined;
  /** Blobs, so that the whole result is never copied at once. */
  private readonly blobs: Blob[] = [];
  /** The pages that are not yet in a Blob, and the byte at which they start. */
  private loose: Uint8Array<ArrayBuffer>[] = [];
  private looseStart = 0;
  private readonly ends: number[] = [];
  private readonly rowEnds: number[] = [];

  add(row: Row): void {
    this.page.push(row.map(exactJson));
    this.rowCount++;
    this.pageBytes += bytesOf(row);
    if (this.page.length === PAGE_ROWS || this.pageBytes >= PAGE_BYTES) this.endPage();
  }

  finish(columns: string[], truncated: boolean): StoredRows {
    if (this.page.length > 0) this.endPage();
    const { rowCount, ends, rowEnds, plainPages } = this;
    return { columns, rowCount, truncated, pages: new Blob([...this.blobs, ...this.loose]), ends, rowEnds, plainPages };
  }

  private endPage(): void {
    const start = this.ends.at(-1) ?? 0;
    if (start > PLAIN_BYTES) this.plainPages ??= this.ends.length;
    const encoded = new TextEncoder().encode(JSON.stringify(this.page));
    const page = this.plainPages === undefined ? encoded : deflateSync(encoded, { level: 1 });
    const end = start + page.length;
    this.loose.push(page);
    if (end - this.looseStart >= BLOB_BYTES) {
      this.blobs.push(new Blob(this.loose));
      [this.loose, this.looseStart] = [[], end];
    }
    this.ends.push(end);
    this.rowEnds.push(this.rowCount);
    this.page = [];
    this.pageBytes = 0;
  }
}

export function storeRows(columns: string[], rows: Iterable<Row>): StoredRows {
  const writer = new RowWriter();
  for (const row of rows) writer.add(row);
  return writer.finish(columns, false);
}

/** Pages count from 0. One past the end is empty. */
export async function readPage({ pages, ends, plainPages = Infinity }: StoredRows, page: number): Promise<Row[]> {
  if (page >= ends.length) return [];
  const bytes = new Uint8Array(await pages.slice(ends[page - 1] ?? 0, ends[page]).arrayBuffer());
  const text = new TextDecoder().decode(page < plainPages ? bytes : inflateSync(bytes));
  return (parseJson(text) as (JsonValue | Decimal)[][]).map((row) => row.map(exactValue));
}

export async function* eachPage(rows: StoredRows): AsyncGenerator<Row[]> {
  for (const page of rows.ends.keys()) yield await readPage(rows, page);
}

export async function allRows(stored: StoredRows): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const page of eachPage(stored)) rows.push(...page);
  return rows;
}

/** `count` rows from `first` on, or as many as there are, in one part for each page that they lie on. */
export async function* rowsFrom(rows: StoredRows, first: number, count: number): AsyncGenerator<Row[]> {
  const endOf = (page: number): number => rows.rowEnds?.[page] ?? (page + 1) * PAGE_ROWS;
  for (const page of rows.ends.keys()) {
    const start = endOf(page - 1);
    if (start >= first + count) return;
    if (endOf(page) > first)
      yield (await readPage(rows, page)).slice(Math.max(first - start, 0), first + count - start);
  }
}
