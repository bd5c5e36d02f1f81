import { insertAt, replace, single, type Edit, type Outline } from '../../sql/outline.ts';
import { sourcesOf } from '../../sql/queries.ts';
import type { Condition, Core, Source, Span } from '../../sql/tree/nodes.ts';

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

/** Renames each call of a function in the table to each of its stand-ins. */
export const callSwaps = (outline: Outline, table: Record<string, string[]>): Rewrite[] =>
  outline
    .find('call')
    .flatMap((call) => (table[call.name] ?? []).map((name) => rewrite(single(call.start), name, call)));

/** Each source of each core, with the others beside it. */
export const everySource = (outline: Outline): { core: Core; source: Source; sources: Source[] }[] =>
  outline.cores.flatMap((core) => sourcesOf(core).map((source, _, sources) => ({ core, source, sources })));

/** A join without its condition. */
export const heading = (source: Source): Span => ({ start: source.start, end: source.item.end });

/** Adds a test to a condition, with parentheses only around what may hold an OR. */
export function andAlso({ start, end, test: old }: Condition, test: string): Edit[] {
  const added = /\bOR\b/i.test(test) ? `AND (${test})` : `AND ${test}`;
  const isLoose = old.kind === 'junction' && old.operator === 'OR';
  return isLoose ? [insertAt(start, '('), insertAt(end, `) ${added}`)] : [insertAt(end, added)];
}

/** Adds a test to a core's WHERE, or gives it one. */
export function andWhere(core: Core, test: string): Edit[] {
  if (core.where) return andAlso(core.where, test);
  const end = (core.from ?? core.set)?.end;
  return end === undefined ? [] : [insertAt(end, `WHERE ${test}`)];
}

/** The same for the HAVING of a core that has a GROUP BY. */
export const andHaving = ({ groupBy, having }: Core, test: string): Edit[] =>
  having ? andAlso(having, test) : groupBy ? [insertAt(groupBy.end, `HAVING ${test}`)] : [];
