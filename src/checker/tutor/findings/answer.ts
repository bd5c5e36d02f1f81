import type { Place } from '../../../core/outcome.ts';
import { isDecimal, valueText, type Value } from '../../../core/value.ts';
import { covers, Outline } from '../../../sql/outline.ts';
import { QueryPart, wordsOf } from '../../../sql/query-part.ts';
import { quoteText } from '../../../sql/quote.ts';
import { Resolver } from '../../../sql/resolver.ts';
import type { Statement } from '../../../sql/tokens/statements.ts';
import type { Expression, Query, Span } from '../../../sql/tree/nodes.ts';
import { unproved, type Data } from './data.ts';
import { shortCode } from './phrases.ts';
import type { SolutionTests } from './solution-tests.ts';

/** A second run of these gives other values, so it proves nothing about the first. */
const VOLATILE = /RANDOM|^(NEXTVAL|SETVAL|UUIDV\d)$/;

/** One statement of an answer, with the data that it is examined on. */
export class Answer {
  readonly data: Data;
  readonly solution: SolutionTests;
  readonly outline: Outline;
  readonly resolver: Resolver;
  readonly statement: Statement;
  private readonly ideas = new Map<Expression, boolean>();
  private readonly parts = new Map<Query, QueryPart>();

  constructor(data: Data, solution: SolutionTests, statement: Statement) {
    this.data = data;
    this.solution = solution;
    this.outline = new Outline(statement.sql, data.database.dialect);
    this.resolver = new Resolver(this.outline, data.schema);
    this.statement = statement;
  }

  get query(): Query {
    return this.outline.queries[0] ?? unproved();
  }

  get isRepeatable(): boolean {
    return !this.outline.find('call').some(({ name }) => VOLATILE.test(name));
  }

  partOf(query: Query): QueryPart {
    const part = this.parts.get(query) ?? new QueryPart(this.outline, query);
    this.parts.set(query, part);
    return part;
  }

  /** In the text as it was typed. */
  place(span: Span): Place {
    const { from, to } = this.outline.place(span);
    return { from: from + this.statement.from, to: to + this.statement.from };
  }

  words(span: Span): string {
    return wordsOf(this.outline, span);
  }

  /** A span as code in a sentence, with `…` for what its subqueries hold. */
  quote(span: Span): string {
    let [text, copied] = ['', span.start];
    for (const { start, end } of this.outline.find('subquery', span)) {
      if (start < copied) continue;
      text += `${this.words({ start: copied, end: start + 1 })}SELECT …`;
      copied = end - 1;
    }
    return shortCode(text + this.words({ start: copied, end: span.end }));
  }

  /** A test that some SQL has a value. */
  is({ sql }: { sql: string }, value: Value): string {
    if (value === null) return `(${sql}) IS NULL`;
    const number = typeof value === 'number' || isDecimal(value) ? Number(valueText(value)) : NaN;
    if (Number.isFinite(number) && (typeof value === 'number' || !Number.isInteger(number))) {
      // A `real` of PostgreSQL's is only near the number that it is shown as.
      const shown = this.outline.dialect === 'postgres' ? `CAST(CAST(${sql} AS text) AS float8)` : `(${sql})`;
      return `abs(${shown} - (${number})) <= ${1e-9 * Math.max(1, Math.abs(number))}`;
    }
    // A column's own collation may call two spellings equal.
    return `(${sql}) = ${valueSql(value)}${typeof value === 'string' && this.outline.dialect === 'sqlite' ? ' COLLATE BINARY' : ''}`;
  }

  /** Without its LIMIT, a query may run a subquery for every row. */
  payForUnlimited(query: Query): void {
    const { outline, resolver, data } = this;
    const isCorrelated = (subquery: Span): boolean =>
      outline
        .find('column', subquery)
        .some((column) => resolver.meaningOf(column).owners.some(({ source }) => !covers(subquery, source)));
    if (query.limit && outline.find('subquery', query).some(isCorrelated)) data.spendOnLookUps(data.size);
  }

  /** Whether no right answer has this test. */
  isOwnIdea(test: Expression): boolean {
    const isOwn = this.ideas.get(test) ?? !this.solution.has(this.resolver, test);
    this.ideas.set(test, isOwn);
    return isOwn;
  }

  /** The tests that no right answer has, then the rest. */
  ownFirst(tests: readonly Expression[]): Expression[] {
    return tests.toSorted((a, b) => Number(this.isOwnIdea(b)) - Number(this.isOwnIdea(a)));
  }
}

export const spanOver = (spans: readonly Span[]): Span => ({
  start: spans[0]?.start ?? 0,
  end: spans.at(-1)?.end ?? 0,
});

export function valueSql(value: Value): string {
  if (typeof value === 'string') return quoteText(value);
  return value instanceof Uint8Array ? valueText(value) : `(${valueText(value)})`;
}
