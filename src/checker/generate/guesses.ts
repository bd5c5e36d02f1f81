import type { Random } from '../../core/random.ts';
import { codeTokens, unquoted } from '../../sql/tokens/tokens.ts';
import type { Constant } from './aims.ts';
import { shifted, type Kind } from './column-rules.ts';
import { addDays, startsWithDate } from './dates.ts';
import { readingsOf, textMatching } from './patterns.ts';

const ALPHABETS = ['[0-9]', '[A-Z]', '[a-z]', '[0-9a-f]'];
const COMMON_SHAPES = [
  '[a-z]{3}@[a-z]{4}\\.(com|org)',
  'https://[a-z]{5}\\.org',
  '[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-8[0-9a-f]{3}-[0-9a-f]{12}',
  '\\{"a": [1-9]\\}',
  '\\[[1-9]\\]',
  '\\{[1-9]\\}',
  '2024-0[1-9]-1[0-9]',
  '1[0-9]:[0-5]0(:00)?',
  '10\\.0\\.0\\.[1-9]',
  '[A-Z][a-z]{3} [A-Z][a-z]{4}',
  '[1-9][0-9]?',
];
const MAX_CONSTANTS = 12;
const VARIANTS = 6;

function textGuesses(random: Random, texts: string[], numbers: number[]): string[] {
  const lengths = numbers.filter((length) => Number.isInteger(length) && length > 0 && length < 256).slice(0, 4);
  const sized = lengths.flatMap((length) => ALPHABETS.map((alphabet) => `${alphabet}{${length},${length + 1}}`));
  const members = texts.filter((text) => /^(\$\.)?\w+$/.test(text)).map((text) => text.replace('$.', ''));
  const objects = ['1', '"a"', '[1]', ...numbers.map(String)].map(
    (value) => `{${members.map((member) => `"${member}": ${value}`).join(', ')}}`,
  );
  return Array.from({ length: VARIANTS }, () => {
    const matches = [...new Set(texts.flatMap(readingsOf))].map((pattern) => textMatching(random, pattern));
    const padded = matches.flatMap((match) =>
      lengths.flatMap((length) => {
        const filler = textMatching(random, `${random.pick(ALPHABETS)}{${length}}`);
        return [match.padEnd(length, filler), match.padStart(length, filler)];
      }),
    );
    const shaped = [...sized, ...COMMON_SHAPES].map((pattern) => textMatching(random, pattern));
    return [...matches, ...padded, ...shaped, ...objects, `ab${matches.join('cd')}ef`];
  }).flat();
}

/** Values that might pass some conditions, going by the constants in them. */
export function guessesFor(random: Random, kind: Kind, conditions: string, near: readonly Constant[]): Constant[] {
  const tokens = codeTokens(conditions);
  const texts = [...new Set(tokens.filter((token) => token.kind === 'string').map(unquoted))].slice(0, MAX_CONSTANTS);
  const written = [...tokens.filter((token) => token.kind === 'number').map(({ text }) => text), ...texts];
  const numbers = [...new Set(written.map(Number).filter(Number.isFinite))].slice(0, MAX_CONSTANTS);
  if (kind === 'text') return [...texts, ...textGuesses(random, texts, numbers), ...numbers.map(String)];
  if (kind === 'date' || kind === 'timestamp') {
    const days = [...texts.filter(startsWithDate), '2024-01-01', '2024-02-25', '2024-04-01'].flatMap((day) =>
      [-1, 0, 1, 2, 3, 4, 5, 6, 7, 14].map((step) => addDays(day.slice(0, 10), step)),
    );
    return kind === 'date' ? days : days.flatMap((day) => [`${day} 00:00:00`, `${day} 10:00:00`]);
  }
  const bases = [...numbers, ...near.filter((value) => typeof value === 'number').slice(0, 4)];
  const multiples = numbers.flatMap((step) =>
    bases.flatMap((base) => [step * base, step + base, step * 2 + base, Math.ceil(base / step) * step, step - base]),
  );
  const few = numbers.slice(0, 5);
  const remainders = few.flatMap((step) =>
    few.flatMap((rest) => bases.flatMap((base) => [0, 1].map((more) => (Math.ceil(base / step) + more) * step + rest))),
  );
  const ofLength = numbers.filter((digits) => digits > 1 && digits < 15).map((digits) => 10 ** Math.round(digits - 1));
  return [...bases, ...ofLength]
    .flatMap((number) => [0, 1, -1, 2, 3].map((step) => Number(shifted(number, step))))
    .concat(
      multiples,
      remainders,
      numbers.flatMap((number) => [number * 2, number * 3, number / 2, -number]),
    )
    .filter((number) => Math.abs(number) < 1e14);
}
