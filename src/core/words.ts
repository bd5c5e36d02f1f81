/** "1,200". Not `toLocaleString`, whose first call holds the page for up to 30 ms. */
export const thousands = (count: number): string =>
  String(count).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));

/** "1 row", "1,200 rows". */
export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${thousands(count)} ${count === 1 ? noun : plural}`;

/** "a", "a and b", "a, b and c". */
export const listed = (items: readonly string[], joiner = 'and'): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${joiner} ${items.at(-1)}`;

/** Marks code in a message. */
export const code = (text: string): string => `\`${text}\``;

/** With its first letter in uppercase. */
export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
