import type { Database } from '../../engine/engine.ts';
import { guardRecursion } from '../../checker/compare/guard-recursion.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Result } from '../../core/result.ts';
import { thousands } from '../../core/words.ts';
import { covers, type Outline } from '../../sql/outline.ts';
import { cteNamed, cteOf } from '../../sql/queries.ts';
import { nameOf } from '../../sql/tokens/tokens.ts';
import type { Clause, Cte, Node, Query, Span } from '../../sql/tree/nodes.ts';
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

/** A statement, CTE or subquery, with the CTEs that it can see, so that queries derived from it run alone. */
export class Scope {
  readonly database: Database;
  readonly outline: Outline;
  readonly query: Query;
  /** The CTE whose body this is. */
  readonly cte: Cte | undefined;
  private readonly reads: ReadonlyMap<Node, Cte | undefined>;
  private reached: Cte[] | undefined;

  constructor({ database, outline }: Subject, query: Query, reads: Scope['reads']) {
    this.database = database;
    this.outline = outline;
    this.query = query;
    this.reads = reads;
    const holder = outline.parentOf(query);
    this.cte = holder?.kind === 'cte' ? holder : undefined;
  }

  /** The CTEs that the query reads, directly or through others, but for those that its subqueries define. */
  private get needed(): Cte[] {
    if (this.reached) return this.reached;
    const { outline, query } = this;
    const found = new Set<Cte>();
    const spans: Span[] = [query];
    for (const span of spans) {
      for (const node of outline.nodesIn(span)) {
        const cte = this.reads.get(node);
        if (!cte || found.has(cte) || !covers(outline.queryOf(cte) ?? cte, query)) continue;
        found.add(cte);
        if (!covers(cte, query)) spans.push(cte);
      }
    }
    return (this.reached = [...found].sort((a, b) => a.start - b.start));
  }

  /** A span as it was written, on one line and without comments. */
  words(span: Span): string {
    const { outline } = this;
    const gap = (index: number): string =>
      index > span.start && outline.token(index).from > outline.token(index - 1).to ? ' ' : '';
    return outline
      .all(span)
      .map((index) => gap(index) + outline.token(index).text)
      .join('');
  }

  /** A clause with its keywords; '' if the query has none. */
  clause(clause: Clause | undefined): string {
    return clause ? this.words({ start: clause.keyword, end: clause.end }) : '';
  }

  /** The cores and their set operators, without WITH, ORDER BY or LIMIT. */
  get body(): string {
    const { cores, start, end } = this.query;
    return this.words({ start: cores[0]?.start ?? start, end: cores.at(-1)?.end ?? end });
  }

  /** `select`, after the CTEs that the query needs and any `extra` ones. */
  sql(select: string, extra: string[] = []): string {
    const others = this.needed.filter((cte) => !covers(cte, this.query));
    const ctes = [...others.map((cte) => this.words(cte)), ...extra];
    const isRecursive = this.needed.some((cte) => this.outline.queryOf(cte)?.recursive);
    return ctes.length > 0 ? `WITH ${isRecursive ? 'RECURSIVE ' : ''}${ctes.join(', ')} ${select}` : select;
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
    const recurses = this.needed.some((cte) => covers(cte, this.query));
    return !recurses && !((await attempt(this.columnsOf(this.body))) instanceof FailureError);
  }
}

/** The CTE that a node reads. SQLite also takes the name of one after IN. */
function cteRead(outline: Outline, node: Node): Cte | undefined {
  if (node.kind === 'source') return cteOf(outline, node);
  const isInTable = node.kind === 'binary' && ['IN', 'NOT IN'].includes(node.operator) && node.right.kind === 'literal';
  return isInTable ? cteNamed(outline, nameOf(outline.token(node.right.start)), node) : undefined;
}

/** The statement itself, then its CTEs and subqueries. */
export function scopesOf(subject: Subject): Scope[] {
  const { outline } = subject;
  const reads = new Map(outline.nodes.map((node) => [node, cteRead(outline, node)]));
  return outline.queries.map((query) => new Scope(subject, query, reads));
}

/** Why some work on a figure came to nothing. Faults of ours stay thrown. */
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
