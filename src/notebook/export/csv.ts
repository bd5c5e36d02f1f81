import { BOM, csvLines } from '../../model/csv.ts';
import { valueText, type Value } from '../../model/value.ts';
import { eachPage, type StoredRows } from '../database/stored-rows.ts';

function cellOf(value: Value): Value {
  // Written as 2.0, a float comes back as a float.
  if (typeof value === 'number' && Number.isFinite(value)) return { decimal: valueText(value) };
  return typeof value === 'number' || value instanceof Uint8Array ? valueText(value) : value;
}

/** NULL is an empty cell. Each page waits for its bytes, which lets the thread do other work in between. */
export async function csvOf(rows: StoredRows): Promise<Blob> {
  const parts = [new Blob([BOM, csvLines([rows.columns])])];
  for await (const page of eachPage(rows)) parts.push(new Blob([csvLines(page.map((row) => row.map(cellOf)))]));
  return new Blob(parts, { type: 'text/csv;charset=utf-8' });
}
