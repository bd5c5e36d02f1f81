import type { Result } from '../../../core/result.ts';
import { valueToJson, type Value } from '../../../core/value.ts';
import { clipped, MAX_COLUMNS, MAX_PRINTED, READ_ROWS, tabulate, type Fields, type Interpreter } from './outcome.ts';

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function inspect(value: unknown, depth = 0): string {
  if (typeof value === 'string') return depth === 0 ? value : JSON.stringify(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (!isObject(value) || value instanceof Error || value instanceof RegExp) return String(value);
  if (depth > 3) return '…';
  const inner = (item: unknown): string => inspect(item, depth + 1);
  if (Array.isArray(value) || value instanceof Set) return `[${Array.from(value, inner).join(', ')}]`;
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return `{${entries.map(([key, item]) => `${inspect(key)}: ${inner(item)}`).join(', ')}}`;
}

/** `undefined` is shown as that word, because it is not `null`. */
function cellOf(value: unknown): Value {
  if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : value;
  return value === null || typeof value === 'boolean' || typeof value === 'bigint' ? value : inspect(value);
}

function entriesOf(row: unknown): [unknown, unknown][] {
  if (row instanceof Map) return [...row];
  if (Array.isArray(row)) return Array.from(row.slice(0, MAX_COLUMNS), (value, index) => [index, value]);
  const entries = isObject(row) ? Object.entries(row) : [];
  return entries.length > 0 ? entries : [['value', row]];
}

function resultOf(value: unknown): Result {
  const isList = isObject(value) && Symbol.iterator in value && !(value instanceof Map);
  const records: Fields[] = [];
  for (const row of isList ? (value as Iterable<unknown>) : [value]) {
    if (records.push(entriesOf(row).map(([key, cell]) => [inspect(key), cellOf(cell)])) === READ_ROWS) break;
  }
  return tabulate(records, cellOf(undefined));
}

const objectsOf = ({ columns, rows }: Result): object[] =>
  rows.map((row) => Object.fromEntries(columns.map((name, index) => [name, valueToJson(row[index] ?? null)])));

export const runJavaScript: Interpreter = async ({ code, tables }) => {
  let printed = '';
  const log = (...values: unknown[]): void => {
    if (printed.length <= MAX_PRINTED) printed += `${values.map((value) => inspect(value)).join(' ')}\n`;
  };
  const console = { log, info: log, warn: log, error: log, debug: log, table: log };
  try {
    // Only eval gives the value of the last statement. In strict mode, what it declares ends with it.
    const evaluate = new Function('console', ...Object.keys(tables), '$code', '"use strict"; return eval($code);');
    const result = resultOf(await evaluate(console, ...Object.values(tables).map(objectsOf), code));
    return { printed: clipped(printed), result };
  } catch (error) {
    return { printed: clipped(printed), error: clipped(inspect(error)) };
  }
};
