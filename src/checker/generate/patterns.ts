import type { Random } from '../../core/random.ts';

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));
const PIECE = /\[\^?\]?(?:\[:\w+:\]|\\.|[^\]])*\]|\\.|\(\?:|\{\d+,?\d*\}|[^]/g;
const NAMED_CLASSES: Record<string, string> = {
  digit: '0-9',
  upper: 'A-Z',
  lower: 'a-z',
  xdigit: '0-9a-f',
  space: ' ',
};
const MAX_LENGTH = 300;

function characterOf(random: Random, set: string): string {
  const source = set.replace(/\[:(\w+):\]/g, (_, name: string) => NAMED_CLASSES[name] ?? 'A-Za-z');
  try {
    const pattern = new RegExp(source);
    const members = PRINTABLE.filter((character) => pattern.test(character));
    const plain = members.filter((character) => /[a-z\d]/i.test(character));
    return random.pick(plain.length > 0 ? plain : members);
  } catch {
    return '';
  }
}

function repeatsOf(random: Random, piece: string): number | undefined {
  const [, least, most] = /^\{(\d+),?(\d*)\}$/.exec(piece) ?? [];
  if (least) return Number(least) + random.below(Math.min(3, Math.max(Number(most) - Number(least), 0)) + 1);
  return piece === '?'
    ? random.below(2)
    : piece === '*'
      ? random.below(4)
      : piece === '+'
        ? 1 + random.below(4)
        : undefined;
}

/** Text that a regular expression is likely to match. The engine decides whether it does. */
export function textMatching(random: Random, pattern: string): string {
  const pieces = pattern.slice(0, MAX_LENGTH).match(PIECE) ?? [];
  const group = (): (() => string) => {
    const choices: (() => string)[][] = [[]];
    for (let piece = pieces.shift(); piece !== undefined && piece !== ')'; piece = pieces.shift()) {
      const text = piece;
      const parts = choices.at(-1) ?? [];
      const repeats = repeatsOf(random, text);
      if (text === '|') choices.push([]);
      else if (text.startsWith('(')) parts.push(group());
      else if (repeats !== undefined) {
        const last = parts.pop();
        parts.push(() => {
          let run = '';
          for (let count = 0; count < repeats && budget > 0; count++, budget--) run += last?.() ?? '';
          return run;
        });
      } else if (/^(\[.|\\[dws]|\.)/i.test(text)) parts.push(() => characterOf(random, text));
      else if (!/^(\^|\$|\\[AZmMy])$/.test(text)) parts.push(() => text.slice(-1));
    }
    return () =>
      random
        .pick(choices)
        .map((part) => part())
        .join('');
  };
  let budget = MAX_LENGTH;
  return group()();
}

/** A piece of text as a regular expression, read as one itself and as a pattern of LIKE, GLOB and SIMILAR TO. */
export const readingsOf = (text: string): string[] => [
  text,
  text
    .replace(/[^\w%]/g, '\\$&')
    .replaceAll('_', '.')
    .replaceAll('%', '[a-z]*'),
  text.replace(/\[[^\]]*\]|\W/g, (piece) =>
    piece.length > 1 ? piece : piece === '*' ? '[a-z]*' : piece === '?' ? '.' : `\\${piece}`,
  ),
  text.replaceAll('_', '.').replaceAll('%', '[a-z]*'),
];
