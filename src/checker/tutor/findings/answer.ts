import type { Place } from '../../../core/outcome.ts';
import { Outline } from '../../../sql/outline.ts';
import { QueryPart } from '../../../sql/query-part.ts';
import { Resolver } from '../../../sql/resolver.ts';
import type { Statement } from '../../../sql/tokens/statements.ts';
import type { Clause, Expression, Query, Span } from '../../../sql/tree/nodes.ts';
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
  private readonly offset: number;
  private readonly parts = new Map<Query, QueryPart>();

  constructor(data: Data, solution: SolutionTests, { sql, from }: Statement) {
    this.data = data;
    this.solution = solution;
    this.outline = new Outline(sql, data.database.dialect);
    this.resolver = new Resolver(this.outline, data.schema);
    this.offset = from;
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
    return { from: from + this.offset, to: to + this.offset };
  }

  words(span: Span): string {
    return this.partOf(this.query).words(span);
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

  /** No right answer has this test. */
  isOwnIdea(test: Expression): boolean {
    return !this.solution.has(this.outline, test);
  }
}

export const withKeywords = ({ keyword, end }: Clause): Span => ({ start: keyword, end });
