/** "1 row", "1,200 rows". */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;

/** "a", "a and b", "a, b and c". */
export const listed = (items: readonly string[], joiner = 'and'): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${joiner} ${items.at(-1)}`;

/** Marks code in a message. */
export const code = (text: string): string => `\`${text}\``;
