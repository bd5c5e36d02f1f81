/** What a key does to the text around the selection. */
export interface Insertion {
  /** How many characters before and after the selection are replaced along with it. */
  back: number;
  forward: number;
  text: string;
}

/** A comment, a string or a quoted name. The group holds the opening of one that has not ended. */
const TEXT = /--.*\n|\/\*[^]*?\*\/|'[^']*'|"[^"]*"|(--|\/\*|['"])[^]*/g;

const isInsideText = (before: string): boolean => [...before.matchAll(TEXT)].some(([, opening]) => opening);

const TWO_KEY_OPERATORS = ['<=', '>=', '<>', '!=', '->', '>>'];

/** A key's text, spaced as a person would type it between `before` and `after`. */
export function insertionOf(key: string, before: string, after: string): Insertion {
  const bare = { back: 0, forward: 0, text: key };
  if (isInsideText(before) || /^['(_.%]$/.test(key)) return bare;
  if (key === '*' && before.endsWith('(')) return bare;

  const [, last = '', gap = ''] = /(\S)( ?)$/.exec(before.slice(-2)) ?? [];
  const isAttached = /^[,);]$/.test(key) || TWO_KEY_OPERATORS.includes(last + key);
  const back = isAttached ? gap.length : 0;
  if (key === ')' || key === ';') return { ...bare, back };

  const lead = isAttached || /^$|[\s(.]$/.test(before.slice(-1)) ? '' : ' ';
  return { back, forward: after.startsWith(' ') ? 1 : 0, text: `${lead}${key} ` };
}
