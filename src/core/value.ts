/** An exact decimal, kept as the engine wrote it so that 1.50 is shown as 1.50. */
export interface Decimal {
  decimal: string;
}

/** One cell of a result. Integers are always `bigint` and floats always `number`, so 2 and 2.0 stay apart. */
export type Value = null | boolean | bigint | number | string | Uint8Array | Decimal;

export type JsonValue = null | boolean | number | string | { integer: string } | { real: string } | { blob: string };

export const isDecimal = (value: Value): value is Decimal =>
  typeof value === 'object' && value !== null && 'decimal' in value;

const toHex = (bytes: Uint8Array): string => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/** A value as a result table shows it. Text comes back as it is, so the caller sets NULL apart from 'NULL'. */
export function valueText(value: Value): string {
  if (value === null) return 'NULL';
  if (value instanceof Uint8Array) return `x'${toHex(value)}'`;
  if (isDecimal(value)) return value.decimal;
  const text = String(value);
  return typeof value === 'number' && /^-?\d+$/.test(text) ? `${text}.0` : text;
}

export function valueToJson(value: Value): JsonValue {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : { integer: `${value}` };
  if (typeof value === 'number') return Number.isFinite(value) ? value : { real: `${value}` };
  if (value instanceof Uint8Array) return { blob: toHex(value) };
  if (!isDecimal(value)) return value;
  return valueToJson(/^-?\d+$/.test(value.decimal) ? BigInt(value.decimal) : Number(value.decimal));
}

export function valueFromJson(json: JsonValue): Value {
  if (typeof json === 'number') return Number.isSafeInteger(json) ? BigInt(json) : json;
  if (json === null || typeof json !== 'object') return json;
  if ('integer' in json) return BigInt(json.integer);
  if ('real' in json) return Number(json.real);
  return Uint8Array.from(json.blob.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}
