import { code } from '../../../../core/words.ts';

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

/** The first few, and a count of the rest. */
export const someOf = (items: readonly string[]): string[] =>
  items.length > MAX_LISTED + 1 ? [...items.slice(0, MAX_LISTED), `${items.length - MAX_LISTED} more`] : [...items];
