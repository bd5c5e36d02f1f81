import { readFileSync } from 'node:fs';
import { decodeText } from '../core/encoding.ts';
import { parseJson } from '../core/json.ts';
import { z } from '../core/zod.ts';
import { causeOf } from '../course/file-fault.ts';
import { UsageError, userPath } from './command.ts';

/** The text of a file, or of standard input for `-`. */
export function readInput(file: string, decode = decodeText): string {
  try {
    return decode(readFileSync(file === '-' ? 0 : userPath(file)));
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${causeOf(error)}.`);
  }
}

/** One record of a file: its value, or what is wrong with it and whatever could be read. */
export type Entry<T> = { value: T } | { fault: string; raw: Record<string, unknown> };

function entryOf<T>(json: unknown, schema: z.ZodType<T>, where: string): Entry<T> {
  if (json === undefined) return { fault: `${where} is not valid JSON.`, raw: {} };
  const parsed = schema.safeParse(json);
  if (parsed.success) return { value: parsed.data };
  const faults = parsed.error.issues.map(({ path, message }) => [...path, message].join(': '));
  return { fault: `${where} cannot be used (${faults.join('; ')}).`, raw: typeof json === 'object' ? { ...json } : {} };
}

/** Reads JSON Lines, or one JSON object or array of them. A bad line is reported in its place, and the rest go on. */
export function readRecords<T>(file: string, text: string, schema: z.ZodType<T>): Entry<T>[] {
  const whole = parseJson(text);
  if (typeof whole === 'object' && whole !== null)
    return [whole].flat().map((json, index) => entryOf(json, schema, `Record ${index + 1} of ${file}`));
  const lines = text
    .split(/\r\n|\n|\r/)
    .map((line, index) => ({ line: line.trim(), number: index + 1 }))
    .filter(({ line }) => line !== '');
  if (lines.length > 0 && !lines.some(({ line }) => line.startsWith('{')))
    throw new UsageError(`Cannot read ${file}: it is not JSON Lines, with one JSON object on each line.`);
  return lines.map(({ line, number }) => entryOf(parseJson(line), schema, `Line ${number} of ${file}`));
}
