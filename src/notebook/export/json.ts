import { isDecimal, valueText, type Value } from '../../model/value.ts';
import { eachPage, type StoredRows } from '../database/stored-rows.ts';
import { distinctNames } from '../import/names.ts';

/** Numbers keep every digit. What JSON has no word for, such as Infinity or a blob, is a string. */
function jsonText(value: Value): string {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return JSON.stringify(value);
  const text = valueText(value);
  const isNumber = typeof value === 'bigint' || typeof value === 'number' || isDecimal(value);
  return isNumber && /^-?\d/.test(text) ? text : JSON.stringify(text);
}

/** An array of records, one to a line. Each page waits for its bytes, which lets the thread do other work in between. */
export async function jsonOf(rows: StoredRows): Promise<Blob> {
  const keys = distinctNames(rows.columns).map((name) => JSON.stringify(name));
  const parts: Blob[] = [];
  for await (const page of eachPage(rows)) {
    const records = page.map((row) => `\n  {${row.map((value, at) => `${keys[at]}: ${jsonText(value)}`).join(', ')}}`);
    parts.push(new Blob([parts.length > 0 ? ',' : '', records.join(',')]));
  }
  return new Blob(['[', ...parts, '\n]\n'], { type: 'application/json' });
}
