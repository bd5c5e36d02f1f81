import type { Place } from '../../../core/outcome.ts';
import type { Row } from '../../../core/result.ts';
import type { Finding } from '../../../core/tutoring.ts';
import { valueText, type Value } from '../../../core/value.ts';
import { code, listed, thousands } from '../../../core/words.ts';

const MAX_TEXT = 40;
const MAX_CODE = 70;
const MAX_CELLS = 4;
const MAX_EXAMPLES = 3;
/** Enough to tell apart any two floats that the checker does. */
const DIGITS = 11;

export interface Fact extends Finding {
  /** It is true, but may be irrelevant, so it is said only when nothing better is known. */
  isWeak?: boolean;
  /** It holds on any data. */
  isGeneral?: boolean;
  /** It shows no values, so a note on the same place has said it all. */
  yieldsToNote?: boolean;
}

export const fact = (says: string, place?: Place): Fact => ({ says, place });
export const weakFact = (says: string, place?: Place): Fact => ({ says, place, isWeak: true });

/** A backtick would start or end code in the sentence. */
function shortened(text: string, most: number): string {
  const characters = [
    ...text
      .slice(0, most * 2 + 2)
      .replace(/\p{Cc}/gu, ' ')
      .replaceAll('`', 'ˋ'),
  ];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : characters.join('');
}

export const shortCode = (sql: string): string => code(shortened(sql, MAX_CODE));

export function valuePhrase(value: Value): string {
  if (typeof value === 'string') return `'${shortened(value, MAX_TEXT)}'`;
  const text = valueText(value);
  return /^-?\d+\.\d{7,}$/.test(text) ? valueText(Number(Number(text).toPrecision(DIGITS))) : shortened(text, MAX_TEXT);
}

export function rowPhrase(row: Row): string {
  const cells = [...row.slice(0, MAX_CELLS).map(valuePhrase), ...(row.length > MAX_CELLS ? ['…'] : [])];
  return typeof row[0] === 'string' && row.length === 1 ? cells.join() : `(${cells.join(', ')})`;
}

/** "1, 2 and 3", or "1, 2, 3 and others". */
export function valuesPhrase(values: readonly Value[], most = MAX_EXAMPLES): string {
  return listed([...values.slice(0, most).map(valuePhrase), ...(values.length > most ? ['others'] : [])]);
}

export const examplesPhrase = (values: readonly Value[]): string => valuesPhrase(values.slice(0, MAX_EXAMPLES));

export const times = (count: number): string => ['once', 'twice'][count - 1] ?? `${thousands(count)} times`;

/** Sentences, of which some may be absent. */
export const together = (...sentences: (string | false | undefined)[]): string => sentences.filter(Boolean).join(' ');

export const continued = (sentence: string): string => sentence.charAt(0).toLowerCase() + sentence.slice(1);

/** Two values, in which a long text begins shortly before the place where it differs from the other. */
export function contrasted(a: Value, b: Value): [string, string] {
  if (typeof a !== 'string' || typeof b !== 'string' || Math.max(a.length, b.length) <= MAX_TEXT)
    return [valuePhrase(a), valuePhrase(b)];
  let shared = 0;
  while (shared < a.length && a[shared] === b[shared]) shared++;
  const tail = (text: string): string =>
    shared > MAX_TEXT / 2 ? `…${text.slice(shared - MAX_TEXT / 4).toWellFormed()}` : text;
  return [valuePhrase(tail(a)), valuePhrase(tail(b))];
}

/** The first fact that is not weak, or else the first. */
export const best = (...facts: (Fact | undefined)[]): Fact | undefined =>
  facts.find((one) => one && !one.isWeak) ?? facts.find(Boolean);

export const overlap = (a: Place | undefined, b: Place | undefined): boolean =>
  !!a && !!b && a.from < b.to && b.from < a.to;
