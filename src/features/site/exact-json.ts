import { valueFromJson, valueToJson, type JsonValue } from '../../core/value.ts';

const TAG = '$value';

const isBeyondJson = (value: unknown): value is bigint | number | Uint8Array =>
  typeof value === 'bigint' || value instanceof Uint8Array || value === Infinity || value === -Infinity;

/** JSON that keeps the values of results as they are, so that 2 and 2.0 stay apart. */
export const exactJson = (data: unknown): string =>
  JSON.stringify(data, (_, value: unknown) => (isBeyondJson(value) ? { [TAG]: valueToJson(value) } : value));

export const parseExactJson = (text: string): unknown =>
  JSON.parse(text, (_, value: unknown) =>
    typeof value === 'object' && value !== null && TAG in value ? valueFromJson(value[TAG] as JsonValue) : value,
  );
