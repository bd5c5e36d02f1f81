import type { Row } from '../../../core/result.ts';
import { isDecimal, valueText, type Value } from '../../../core/value.ts';
import type { StoredRows } from '../model/stored-rows.ts';
import { distinctNames } from '../import/parts/names.ts';
import { pagesAsText } from './pages-as-text.ts';

/** Numbers keep every digit. What JSON has no word for, such as Infinity or a blob, is a string. */
function jsonText(value: Value): string {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return JSON.stringify(value);
  const text = valueText(value);
  const isNumber = typeof value === 'bigint' || typeof value === 'number' || isDecimal(value);
  return isNumber && /^-?\d/.test(text) ? text : JSON.stringify(text);
}

/** An array of records, one to a line. */
export async function jsonOf(rows: StoredRows): Promise<Blob> {
  const keys = distinctNames(rows.columns).map((name) => JSON.stringify(name));
  const recordOf = (row: Row): string =>
    `\n  {${row.map((value, at) => `${keys[at]}: ${jsonText(value)}`).join(', ')}}`;
  const body = await pagesAsText(rows, (page) => page.map(recordOf).join(','), ',');
  return new Blob(['[', body, '\n]\n'], { type: 'application/json' });
}
