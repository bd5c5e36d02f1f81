import { single, type Outline } from '../../sql/outline.ts';
import { tokenize } from '../../sql/tokens/tokens.ts';
import type { Finding, Inquiry } from './inquiry.ts';

const APOSTROPHE = "To put an apostrophe inside text, write it twice, as in `'O''Brien'`.";

export function unclosedComment({ outline: { sql, dialect } }: Inquiry): Finding | undefined {
  const last = tokenize(sql, dialect).at(-1);
  if (last?.kind !== 'comment' || !last.unclosed) return undefined;
  return {
    cause: 'open-comment',
    mark: { from: last.from, to: last.from + 2 },
    explanation: 'This comment is never closed, so everything after it is part of the comment. End it with `*/`.',
  };
}

/** A quote at or before `at` that has lost its partner, or ends its text too soon. */
export function brokenQuote({ outline }: Inquiry, at: number): Finding | undefined {
  const last = outline.token(outline.whole.end - 1);
  // Text that ends too soon or too late leaves what was meant to be inside it touching its closing quote.
  const touching = outline.tokens.findIndex(({ kind, to }, index) => {
    const next = outline.token(index + 1);
    const isSuspect = index < at && (last.unclosed || index >= at - 2);
    return isSuspect && kind === 'string' && next.from === to && /^[\p{L}\d%]/u.test(next.text);
  });
  const text = outline.token(touching).text;
  if (/[\p{L}\\]'$/u.test(text)) {
    const { to } = outline.token(touching);
    const lead = text.endsWith("\\'") ? 'A backslash does not protect a quote, so this one' : 'This apostrophe';
    return { mark: { from: to - 1, to }, explanation: `${lead} ends the text early. ${APOSTROPHE}` };
  }
  if (!last.unclosed) return undefined;
  if (touching >= 0) {
    return {
      mark: single(touching),
      explanation: "This text seems to have lost its closing `'`, so it continues to the next quote.",
    };
  }
  if (at < outline.whole.end - 1) return undefined;
  const explanation =
    last.kind === 'string'
      ? `This quote has no matching quote. Text needs a \`'\` at each end. ${APOSTROPHE}`
      : 'This opens a quoted name that is never closed. Close it, or remove it.';
  return { mark: { from: last.from, to: last.from + 1 }, explanation };
}

/** In text that does not parse: the parenthesis or CASE that is open at a token, or -1, and the tokens since that it holds directly. */
export function levelBefore(outline: Outline, index: number): { opener: number; level: number[] } {
  const level: number[] = [];
  let at = index - 1;
  for (; at >= 0 && !['(', 'CASE'].includes(outline.key(at)); at = Math.min(outline.partner(at), at) - 1)
    level.push(at);
  return { opener: at, level: level.reverse() };
}

/** A parenthesis or CASE that is open at `at` and is never closed, or a `)` that closes nothing. */
export function unbalanced(inquiry: Inquiry, at: number): Finding | undefined {
  const { outline } = inquiry;
  const names = new Set(outline.find('column').map(({ end }) => end - 1));
  const count = (key: string): number =>
    inquiry.where((index) => outline.key(index) === key && !names.has(index)).length;
  const open = levelBefore(outline, at).opener;
  const mark = single(open);
  if (outline.key(open) === 'CASE' && count('CASE') > count('END')) {
    return { mark, explanation: 'This `CASE` is never closed. Put `END` after its last result.' };
  }
  if (outline.key(open) === '(' && count('(') > count(')')) {
    return { mark, explanation: 'This parenthesis is never closed. Every `(` needs a `)`.' };
  }
  if (open >= 0 || outline.key(at) !== ')') return undefined;
  return {
    mark: single(at),
    explanation: 'This parenthesis closes nothing. Remove it, or add the `(` that it belongs to.',
  };
}
