import type { Place } from '../../core/outcome.ts';
import { tokenize, type Token } from '../../sql/tokens/tokens.ts';
import { FUNCTIONS, KEYWORDS } from './vocabulary.ts';

/** How to colour and comment a language. */
export interface Syntax {
  lineComment: string;
  tokens(text: string): (Place & { class: string })[];
}

/** Longer text is not read again at each key. */
const MAX_COLOURED = 100_000;

const WORD_KINDS = new Map([
  ...FUNCTIONS.map((word) => [word, 'function'] as const),
  ...KEYWORDS.map((word) => [word, 'keyword'] as const),
]);

function kindOf({ kind, text }: Token, index: number, tokens: Token[]): string | undefined {
  if (kind === 'blob') return 'string';
  // The body of a function is code, although it is quoted.
  if (kind === 'string') return text.startsWith('$') ? undefined : kind;
  if (kind !== 'word') return kind === 'comment' || kind === 'number' ? kind : undefined;
  const isQualified = tokens[index - 1]?.key === '.' || tokens[index + 1]?.key === '.';
  return isQualified ? undefined : WORD_KINDS.get(text.toLowerCase());
}

/** By the checker's own tokens, which a page has already. CodeMirror's SQL grammar would add 18 KB before the first verdict. */
export const SQL_SYNTAX: Syntax = {
  lineComment: '--',
  tokens: (text) =>
    tokenize(text.slice(0, MAX_COLOURED)).flatMap((token, index, tokens) => {
      const kind = kindOf(token, index, tokens);
      return kind ? [{ from: token.from, to: token.to, class: `sql-${kind}` }] : [];
    }),
};
