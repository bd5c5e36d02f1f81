/**
 * Finds the parts of JSON text without turning them into values. `JSON.parse` would round large numbers, put keys such
 * as "2024" first, and hold every record at once.
 */
import { parseJson } from '../../../../core/json.ts';

/** A stretch of the text that should be one value. In an object it has a key. */
export interface Part {
  key?: string;
  from: number;
  to: number;
}

/** The text is not JSON at `index`. */
export class JsonFault extends Error {
  readonly index: number;

  constructor(index: number, message: string) {
    super(message);
    this.index = index;
  }
}

const SPACE = /\s*/y;
const SCALAR = /[^\s,\]}]*/y;
const STRUCTURE = /["[\]{}]/g;

function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

function endOfString(text: string, from: number): number {
  for (let at = text.indexOf('"', from + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  throw new JsonFault(from, 'A string starts here and is never closed.');
}

function endOfValue(text: string, from: number): number {
  if (text[from] === '"') return endOfString(text, from);
  if (text[from] !== '[' && text[from] !== '{') {
    const to = endOf(SCALAR, text, from);
    if (to > from) return to;
    throw new JsonFault(from, 'A value is missing here. JSON allows no comma after the last one.');
  }
  let depth = 0;
  for (let at = from + 1; at > 0; at = endOf(STRUCTURE, text, at)) {
    const mark = text[at - 1];
    if (mark === '"') at = endOfString(text, at - 1);
    else if (mark === '[' || mark === '{') depth++;
    else if (--depth === 0) return at;
  }
  throw new JsonFault(from, 'A bracket opens here and is never closed. The file may have been cut short.');
}

export function stringAt(text: string, { from, to }: Part): string {
  const inside = text.slice(from + 1, to - 1);
  return inside.includes('\\') ? String(parseJson(text.slice(from, to)) ?? inside) : inside;
}

/** The values at the top of the text: one, or in JSON Lines many. */
export function* topValues(text: string): Generator<Part> {
  for (let from = endOf(SPACE, text, 0); from < text.length;) {
    const to = endOfValue(text, from);
    yield { from, to };
    from = endOf(SPACE, text, to);
  }
}

/** The members of an array or an object. */
export function* membersOf(text: string, container: Part): Generator<Part> {
  const past = (mark: string, at: number): number => {
    if (text[at] !== mark) throw new JsonFault(at, `This is not valid JSON: \`${mark}\` was expected here.`);
    return endOf(SPACE, text, at + 1);
  };
  let from = endOf(SPACE, text, container.from + 1);
  if (from === container.to - 1) return;
  for (;;) {
    let key: string | undefined;
    if (text[container.from] === '{') {
      past('"', from);
      const to = endOfString(text, from);
      key = stringAt(text, { from, to });
      from = past(':', endOf(SPACE, text, to));
    }
    const to = endOfValue(text, from);
    yield { key, from, to };
    const next = endOf(SPACE, text, to);
    if (next === container.to - 1) return;
    from = past(',', next);
  }
}

/** Without the spaces and line ends between its parts, so that its layout in the file makes no difference. */
export const compacted = (json: string): string => json.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|\s+/g, '$1');
