import { NAME } from '../syntax/python.ts';

export interface Substituted {
  text: string;
  /** Where an offset of `text` was before. One inside a value goes to the nearer `side` of the name that it replaced. */
  origin(offset: number, side: 'from' | 'to'): number;
}

/** A `$` beside a name is part of PostgreSQL's `$tag$` quotes. */
const REFERENCE = new RegExp(
  String.raw`\{(\{${NAME}\})\}|(?<!\$)\{(${NAME})\}|(?<![\w$])\$(${NAME})(?![\p{L}\p{N}_$])`,
  'gu',
);

/** Replaces `{name}` and `$name` only where there is such a variable, as SQL has its own uses for both signs. `{{name}}` is `{name}`. */
export function substitute(source: string, textOf: (name: string) => string | undefined): Substituted {
  const edits: { at: number; removed: number; added: number }[] = [];
  const text = source.replace(
    REFERENCE,
    (whole, escaped: string | undefined, braced: string | undefined, dollared: string, at: number) => {
      const value = textOf(escaped?.slice(1, -1) ?? braced ?? dollared);
      if (value === undefined) return whole;
      edits.push({ at, removed: whole.length, added: (escaped ?? value).length });
      return escaped ?? value;
    },
  );
  const origin = (offset: number, side: 'from' | 'to'): number => {
    let shifted = offset;
    for (const { at, removed, added } of edits) {
      if (shifted <= at) break;
      if (shifted < at + added) return side === 'from' ? at : at + removed;
      shifted += removed - added;
    }
    return shifted;
  };
  return { text, origin };
}
