import type { EngineName } from '../model/exercise.ts';
import type { Place } from '../model/outcome.ts';
import { codeTokens, phraseAt, type Token } from './tokens.ts';

/** Tokens from `start` up to but not including `end`, by their index in an outline. */
export interface Span {
  start: number;
  end: number;
}

/** Puts `text` in the place of a span. An empty span inserts. */
export interface Edit extends Span {
  text: string;
}

const NO_TOKEN: Token = { kind: 'space', text: '', key: '', from: 0, to: 0 };

/** SQL as tokens and their nesting. It knows no grammar, so it takes any text; the engines decide what is valid. */
export class Outline {
  readonly sql: string;
  readonly dialect: EngineName;
  readonly tokens: readonly Token[];
  readonly whole: Span;
  /** For each bracket, CASE and END, the index of its other half. */
  private readonly partners = new Map<number, number>();

  constructor(sql: string, dialect: EngineName = 'sqlite') {
    this.sql = sql;
    this.dialect = dialect;
    this.tokens = codeTokens(sql, dialect);
    this.whole = { start: 0, end: this.tokens.length };
    const open: number[] = [];
    for (const [index, { key }] of this.tokens.entries()) {
      if (key === '(' || key === '[' || key === 'CASE') open.push(index);
      const opener = key === ')' ? '(' : key === ']' ? '[' : key === 'END' ? 'CASE' : undefined;
      const last = open.at(-1);
      if (last === undefined || this.key(last) !== opener) continue;
      open.pop();
      this.partners.set(last, index).set(index, last);
    }
  }

  token(index: number): Token {
    return this.tokens[index] ?? NO_TOKEN;
  }

  key(index: number): string {
    return this.token(index).key;
  }

  has(index: number, phrase: string): boolean {
    return phraseAt(this.tokens, index, phrase);
  }

  /** The other half of a bracket or a CASE; any other token is its own partner. */
  partner(index: number): number {
    return this.partners.get(index) ?? index;
  }

  /** What stands between the bracket at `open` and its partner. */
  inside(open: number): Span {
    return { start: open + 1, end: Math.max(this.partner(open), open + 1) };
  }

  /** Every index in a span, nested or not. */
  all({ start, end }: Span = this.whole): number[] {
    return Array.from({ length: Math.max(end - start, 0) }, (_, offset) => start + offset);
  }

  /** The indexes at a span's own level: an opening bracket or CASE stands for all that it holds. */
  level({ start, end }: Span): number[] {
    const indexes: number[] = [];
    for (let index = start; index < end; index = Math.max(this.partner(index), index) + 1) indexes.push(index);
    return indexes;
  }

  /** Cuts a span at each `separator` of its own level. The AND of a BETWEEN is no separator. */
  split(span: Span, separator = ','): Span[] {
    const parts: Span[] = [];
    let start = span.start;
    let inBetween = false;
    for (const index of this.level(span)) {
      const key = this.key(index);
      if (key === 'BETWEEN') inBetween = true;
      else if (key === 'AND' && inBetween) inBetween = false;
      else if (key === separator) {
        parts.push({ start, end: index });
        start = index + 1;
      }
    }
    return span.end > span.start ? [...parts, { start, end: span.end }] : [];
  }

  place({ start, end }: Span): Place {
    const from = start < this.tokens.length ? this.token(start).from : (this.tokens.at(-1)?.to ?? 0);
    return { from, to: end > start ? this.token(end - 1).to : from };
  }

  text(span: Span): string {
    const { from, to } = this.place(span);
    return this.sql.slice(from, to);
  }

  /** A span in one spelling, for telling whether two expressions are written alike. */
  spelling(span: Span): string {
    return this.all(span)
      .map((index) => this.key(index) || this.token(index).text)
      .join(' ');
  }

  /** The SQL with edits made. An edit that overlaps an earlier one is left out. */
  edited(edits: readonly Edit[]): string {
    let sql = '';
    let copied = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      const { from, to } = this.place(edit);
      if (from < copied) continue;
      sql += `${this.sql.slice(copied, from)} ${edit.text} `;
      copied = to;
    }
    return sql + this.sql.slice(copied);
  }
}

export const single = (index: number): Span => ({ start: index, end: index + 1 });
export const insertAt = (index: number, text: string): Edit => ({ start: index, end: index, text });
export const replace = ({ start, end }: Span, text: string): Edit => ({ start, end, text });
export const contains = ({ start, end }: Span, index: number): boolean => start <= index && index < end;
