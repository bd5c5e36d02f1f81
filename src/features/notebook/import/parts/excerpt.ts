import { code, listed } from '../../../../core/words.ts';

const MAX_LENGTH = 60;

/** Text from a file, made fit to stand in a message. */
export function excerpt(text: string): string {
  const line = text
    .trim()
    .slice(0, 4 * MAX_LENGTH)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll('`', "'");
  return code(line.length > MAX_LENGTH ? `${line.slice(0, MAX_LENGTH)}…` : line);
}

const MAX_LISTED = 5;

/** "a, b and c". Of a long list, the first few and a count of the rest. */
export const shortList = (items: readonly string[]): string =>
  listed(items.length > MAX_LISTED + 1 ? [...items.slice(0, MAX_LISTED), `${items.length - MAX_LISTED} more`] : items);

/** A `shortList` of names from a file. */
export const excerpts = (names: readonly string[]): string => shortList(names.map(excerpt));
