import type { Database } from '../../engine/engine.ts';
import { guardRecursion } from '../../checker/compare/guard-recursion.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Result } from '../../core/result.ts';
import { thousands } from '../../core/words.ts';
import type { Outline } from '../../sql/outline.ts';
import { QueryPart } from '../../sql/query-part.ts';
import type { Query } from '../../sql/tree/nodes.ts';
import { decline, Declined } from './decline.ts';

/** The most rows that a figure reads from one query. */
const READ_ROWS = 20_000;
/** The most joins, window calls or parts of a query that one figure offers. */
const MAX_CHOICES = 8;

/** The statement that a figure shows, and the database that it runs on. */
export interface Subject {
  database: Database;
  outline: Outline;
}

/** One of the things that a figure can show of a query, or why it cannot. */
export type Choice<T> = { label: string } & ({ shown: T } | { declined: string });

/** A part of a query, with the database that it runs on. */
export class Scope extends QueryPart {
  readonly database: Database;

  constructor({ database, outline }: Subject, query: Query) {
    super(outline, query);
    this.database = database;
  }

  columnsOf(select: string): Promise<string[]> {
    return this.database.compile(this.sql(select));
  }

  /** Every row of a derived query. */
  async ask(select: string, extra: string[] = []): Promise<Result> {
    const sql = guardRecursion(this.sql(select, extra), this.outline.dialect, READ_ROWS * 5);
    const { columns, rows, truncated } = await this.database.execute(sql, READ_ROWS);
    if (!truncated) return { columns, rows };
    return decline(
      `This passes through more than ${thousands(READ_ROWS)} rows, which is too many to draw. Try it on fewer, picked in a CTE.`,
    );
  }

  async count(select: string): Promise<number> {
    return Number((await this.ask(`SELECT count(*) FROM (${select}) AS rowcraft_counted`)).rows[0]?.[0]);
  }

  /** What the engine makes of the query as it was written. */
  result(): Promise<Result> {
    return this.ask(`${this.body} ${this.clause(this.query.orderBy)} ${this.clause(this.query.limit)}`);
  }

  /** A correlated subquery, or the recursive part of a CTE, has no rows of its own. */
  async standsAlone(): Promise<boolean> {
    return !this.recurses && !((await attempt(this.columnsOf(this.body))) instanceof FailureError);
  }
}

/** The statement itself, then its CTEs and subqueries. */
export const scopesOf = (subject: Subject): Scope[] =>
  subject.outline.queries.map((query) => new Scope(subject, query));

/** Why some work on a figure gave no figure. An internal fault is thrown again. */
export function reasonOf(error: unknown): string {
  if (error instanceof Declined) return error.message;
  if (!(error instanceof FailureError) || error.failure.reason === 'internal') throw error;
  if (error.failure.reason !== 'sql') return error.message;
  return `This query cannot be taken apart for the figure. The engine says: ${error.message}`;
}

/** Works out each candidate. If none can be shown, the figure is declined for the reason of the first. */
export async function choicesOf<T>(candidates: { label: string; work(): Promise<T> }[]): Promise<Choice<T>[]> {
  const choices: Choice<T>[] = [];
  for (const { label, work } of candidates.slice(0, MAX_CHOICES)) {
    try {
      choices.push({ label, shown: await work() });
    } catch (error) {
      choices.push({ label, declined: reasonOf(error) });
    }
  }
  const [first] = choices;
  if (first && 'declined' in first && choices.every((choice) => 'declined' in choice)) decline(first.declined);
  if (candidates.length > MAX_CHOICES) {
    const label = `${candidates.length - MAX_CHOICES} more`;
    choices.push({ label, declined: `A figure shows only the first ${MAX_CHOICES} parts of a query.` });
  }
  return choices;
}
