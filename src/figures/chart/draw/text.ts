import { valueText, type Value } from '../../../core/value.ts';
import { numberOf } from '../roles.ts';

const CHARACTER_WIDTH = 7.25;
const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;

/** About how many pixels the longest text takes. */
export const widthOf = (texts: string[]): number =>
  Math.max(...texts.map((text) => text.replace(DOUBLE_WIDTH, '..').length)) * CHARACTER_WIDTH;

/** The longest start of a text that fits, and at least one character. */
function startOf(text: string, width: number): string {
  let [length, used] = [0, 0];
  for (const character of text) {
    used += widthOf([character]);
    if (used > width && length > 0) break;
    length += character.length;
  }
  return text.slice(0, length);
}

/** Text that XML can hold, cut to about `width` pixels. */
export function fitted(text: string, width = Infinity): string {
  const safe = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
  return widthOf([safe]) > width ? `${startOf(safe, width - CHARACTER_WIDTH)}…` : safe;
}

/** Text that XML can hold, in lines of about `width` pixels. A word is broken only if it is longer than a line. */
export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (let rest = fitted(text).trim(); rest;) {
    const start = startOf(rest, width);
    const space = start === rest ? -1 : rest.lastIndexOf(' ', start.length);
    const end = space > 0 ? space : start.length;
    lines.push(rest.slice(0, end));
    rest = rest.slice(end).trimStart();
  }
  return lines;
}

const LONGEST_VALUE = 11;

/** A value as the result shows it, rounded only where that would crowd the chart. */
export function valueLabel(value: Value): string {
  const text = valueText(value);
  return text.length > LONGEST_VALUE ? `≈${numberOf(value)?.toPrecision(5)}` : text;
}

export const tooltipOf = (label: string | undefined, name: string, value: Value): string =>
  fitted(`${label}: ${name} ${valueText(value)}`);
