import { BOM, csvLines } from '../../../core/csv.ts';
import { valueText, type Value } from '../../../core/value.ts';
import type { StoredRows } from '../model/stored-rows.ts';
import { pagesAsText } from './pages-as-text.ts';

function cellOf(value: Value): Value {
  // Written as 2.0, a float comes back as a float.
  if (typeof value === 'number' && Number.isFinite(value)) return { decimal: valueText(value) };
  return typeof value === 'number' || value instanceof Uint8Array ? valueText(value) : value;
}

/** NULL is an empty cell. */
export async function csvOf(rows: StoredRows): Promise<Blob> {
  const body = await pagesAsText(rows, (page) => csvLines(page.map((row) => row.map(cellOf))));
  return new Blob([BOM, csvLines([rows.columns]), body], { type: 'text/csv;charset=utf-8' });
}
