import type { EngineName } from '../../model/exercise.ts';
import { RESERVED } from '../../sql/keywords.ts';

/** PostgreSQL cuts longer names short, and so could make two of them the same. */
const MAX_NAME_BYTES = 63;

function shortened(name: string, bytes: number): string {
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(bytes));
  return name.slice(0, read).trimEnd();
}

/** Tells repeated names apart, as `id`, `id_2`, `id_3`. Case does not count, as it does not in SQLite. */
export function distinctNames(names: readonly string[], maxBytes?: number): string[] {
  const fitted = (name: string, suffix: string): string =>
    (maxBytes ? shortened(name, maxBytes - suffix.length) : name) + suffix;
  const wanted = new Set(names.map((name) => fitted(name, '').toLowerCase()));
  const taken = new Set<string>();
  return names.map((name) => {
    let candidate = fitted(name, '');
    const isFree = (count: number, key = candidate.toLowerCase()): boolean =>
      !taken.has(key) && (count === 1 || !wanted.has(key));
    for (let count = 1; !isFree(count);) candidate = fitted(name, `_${++count}`);
    taken.add(candidate.toLowerCase());
    return candidate;
  });
}

/** A name for every heading: on one line, without spaces around it, never blank and never repeated. */
export function columnNames(headings: readonly string[]): string[] {
  const tidy = headings.map((heading) =>
    heading
      .normalize()
      .replace(/[\s\p{Cc}\u200b]+/gu, ' ')
      .trim(),
  );
  return distinctNames(
    tidy.map((name, index) => name || `column_${index + 1}`),
    MAX_NAME_BYTES,
  );
}

/** `Sales 2024.csv` becomes `sales_2024`, which needs no quotes on either engine. */
export function tableNameOf(fileName: string): string {
  const stem = fileName.replace(/^.*[/\\]/, '').replace(/\.\w+$/, '');
  const words = stem
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}_]+/gu) ?? ['data'];
  const name = shortened(words.join('_'), MAX_NAME_BYTES - 5);
  if (/^(\d|sqlite_|pg_)/.test(name)) return `t_${name}`;
  return RESERVED.has(name.toUpperCase()) || name === 'user' ? `${name}_data` : name;
}

/** PostgreSQL reads an unquoted `Price` as `price`, so a name that could go unquoted is stored in that way. */
export const storedName = (name: string, dialect: EngineName): string =>
  dialect === 'postgres' && /^[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*$/.test(name)
    ? name.replace(/[A-Z]/g, (letter) => letter.toLowerCase())
    : name;
