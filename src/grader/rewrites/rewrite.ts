import type { Schema, Table } from '../../model/schema.ts';
import { coresOf, type Core } from '../../sql/clauses.ts';
import { callsIn, type Call } from '../../sql/expressions.ts';
import { insertAt, replace, single, type Edit, type Outline, type Span } from '../../sql/outline.ts';
import { sourcesOf, type Source } from '../../sql/sources.ts';

/** One small change to a query. Made to a solution it is a mutant, and made to a wrong answer it may be a repair. */
export interface Rewrite {
  edits: Edit[];
  /** The part of the query that it is about. */
  at: Span;
}

export const rewrite = (span: Span, text: string, at: Span = span): Rewrite => ({ edits: [replace(span, text)], at });

export const wrap = (span: Span, before: string, after: string): Rewrite => ({
  edits: [insertAt(span.start, before), insertAt(span.end, after)],
  at: span,
});

/** Each rewrite alone, then all of them at once, for a slip that was made more than once. */
export function eachAndAll(rewrites: Rewrite[]): Rewrite[] {
  const [first, second] = rewrites;
  return first && second ? [...rewrites, { edits: rewrites.flatMap(({ edits }) => edits), at: first.at }] : rewrites;
}

/** Replaces each occurrence of a phrase, such as `UNION ALL`, with each of its stand-ins. */
export function swaps(outline: Outline, table: Record<string, string | string[]>): Rewrite[] {
  return outline.all().flatMap((start) => {
    const phrase = Object.keys(table).find((candidate) => outline.has(start, candidate));
    return phrase
      ? [table[phrase] ?? []].flat().map((text) => rewrite({ start, end: start + phrase.split(' ').length }, text))
      : [];
  });
}

export const callsNamed = (outline: Outline, ...names: string[]): Call[] =>
  callsIn(outline).filter(({ name }) => names.includes(name));

/** Renames each call of a function in the table to each of its stand-ins. */
export const callSwaps = (outline: Outline, table: Record<string, string[]>): Rewrite[] =>
  callsIn(outline).flatMap((call) => (table[call.name] ?? []).map((name) => rewrite(single(call.start), name, call)));

/** Each source of each core, with the others beside it. */
export const everySource = (outline: Outline): { core: Core; source: Source; sources: Source[] }[] =>
  coresOf(outline).flatMap((core) => sourcesOf(outline, core).map((source, _, sources) => ({ core, source, sources })));

export const tableOf = (schema: Schema, { table }: Source): Table | undefined =>
  schema.tables.find(({ name }) => name.toLowerCase() === table);

export const isOuter = ({ join }: Source): boolean => join === 'left' || join === 'right' || join === 'full';

/** Adds a test to a core's WHERE, or gives it one. */
export function andWhere(core: Core, test: string): Edit[] {
  if (core.where) return [insertAt(core.where.start, '('), insertAt(core.where.end, `) AND (${test})`)];
  const end = (core.from ?? core.set)?.end;
  return end === undefined ? [] : [insertAt(end, `WHERE ${test}`)];
}

/** SQL without the table aliases before its columns, so that it can be tried in a query that has others. */
export const unqualified = (sql: string): string => sql.replace(/\b[a-z_]\w*\.(?=[a-z_])/gi, '');
