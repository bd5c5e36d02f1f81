import type { Place } from '../../core/outcome.ts';

const MAX_QUOTED = 80;
const LEADING_WORDS = 3;

/** On one line, with the middle left out if it is long. */
export function quoted(sql: string): string {
  const letters = [
    ...sql
      .trim()
      .split('\n')
      .map((line) => line.trim())
      .join(' '),
  ];
  const half = MAX_QUOTED / 2;
  return (letters.length > MAX_QUOTED ? [...letters.slice(0, half), ' … ', ...letters.slice(-half)] : letters).join('');
}

export function lineOf(text: string, { from, to }: Place): number {
  const start = from + Math.max(0, text.slice(from, to).search(/\S/));
  return text.slice(0, start).split('\n').length;
}

/** The rest of the lines that a place is on. */
export function surroundings(text: string, { from, to }: Place): { before: string; after: string } {
  const [after = ''] = text.slice(to).split('\n', 1);
  return { before: text.slice(0, from).split('\n').at(-1) ?? '', after };
}

/** A place for those who cannot see the editor's underline. */
export interface PlaceWords {
  line: number;
  /** Empty for an insertion. */
  text: string;
  /** The words before it, where `text` does not tell the place. */
  follows: string;
}

export function placeWords(sql: string, place: Place): PlaceWords {
  const own = sql.slice(place.from, place.to).trim();
  const { before, after } = surroundings(sql, place);
  const isPlain = own !== '' && !before.includes(own) && !after.includes(own);
  const leading = sql.slice(0, place.from).trim().split(/\s+/).slice(-LEADING_WORDS);
  return { line: lineOf(sql, place), text: quoted(own), follows: isPlain ? '' : quoted(leading.join(' ')) };
}
