import { attempt, FailureError } from '../../../core/failure.ts';
import type { Result } from '../../../core/result.ts';
import type { Schema, SmallDatabase } from '../../../core/schema.ts';
import type { Counterexample } from '../../../core/verdict.ts';
import type { Database } from '../../../engine/engine.ts';
import { using } from '../../../engine/using.ts';
import { tableSql } from '../../../sql/quote.ts';
import { codeTokens, nameOf } from '../../../sql/tokens/tokens.ts';
import { guardRecursion, MANY_STEPS } from '../../compare/guard-recursion.ts';
import type { Problem } from '../problem.ts';
import type { Fact } from './phrases.ts';

const MAX_ROWS = 25_000;
const MAX_QUERIES = 150;
/** How many rows all the queries may pass over. Each is taken to read every table that the answer names. */
const MAX_WORK = 4_000_000;

/** A search reads one table, and may end early. */
const LOOK_UP_SHARE = 0.25;

/** Gives up on the finding at hand, as a query that fails does. */
export function unproved(): never {
  throw new FailureError({ reason: 'limit', message: 'This could not be proved.' });
}

/** What some work finds, or nothing if one of its queries failed. */
export async function ifProved<T>(work: Promise<T>): Promise<T | undefined> {
  const outcome = await attempt(work);
  return outcome instanceof FailureError ? undefined : outcome;
}

/** The rows that findings are about. Effort is counted, not timed, so that every device finds the same. */
export class Data {
  readonly database: Database;
  readonly schema: Schema;
  /** It is the exercise's own dataset, not a counterexample. */
  readonly isOwn: boolean;
  /** The counterexample's rows. */
  readonly rows: SmallDatabase | undefined;
  /** The rows of the tables that the answer names. */
  size = 0;
  private queries = 0;
  private work = 0;

  private constructor(database: Database, schema: Schema, rows?: SmallDatabase) {
    this.database = database;
    this.schema = schema;
    this.isOwn = !rows;
    this.rows = rows;
  }

  /** Does some work on a counterexample's rows, or without one on the dataset. */
  static use<T>(
    { engine, dataset, kind }: Problem,
    answer: string,
    counterexample: Counterexample | undefined,
    work: (data: Data) => Promise<T>,
  ): Promise<T> {
    return using(engine.open(dataset), async (database) => {
      const schema = await database.schema();
      if (!counterexample) return work(await new Data(database, schema).measured(answer));
      return using(engine.openScratch(dataset.schema, { writable: kind === 'change' }), async (scratch) => {
        if ((await scratch.refill(schema.tables, counterexample.database)).length > 0) unproved();
        return work(await new Data(scratch, schema, counterexample.database).measured(answer));
      });
    });
  }

  private async measured(answer: string): Promise<this> {
    const { tables, views } = this.schema;
    const names = new Set(codeTokens(answer, this.database.dialect).map(nameOf));
    const isNamed = ({ name }: { name: string }): boolean => names.has(name.toLowerCase().replace(/.*\./, ''));
    for (const table of views.some(isNamed) ? tables : tables.filter(isNamed))
      this.size += Number((await this.database.execute(`SELECT count(*) FROM ${tableSql(table)}`)).rows[0]?.[0]);
    return this;
  }

  /** Takes the work of passing over some rows from what is left, or gives up. */
  spend(rows: number): void {
    if (this.work + rows > MAX_WORK) unproved();
    this.work += rows;
  }

  /** The same, for a search through a table from each of some rows. */
  spendOnLookUps(rows: number): void {
    this.spend(rows * this.size * LOOK_UP_SHARE);
  }

  /** Runs a statement that the verdict has shown to end. */
  run(sql: string, maxRows = MAX_ROWS): Promise<Result> {
    return this.database.execute(guardRecursion(sql, this.database.dialect, MANY_STEPS), maxRows);
  }

  /** Runs a query of our own making. */
  async ask(sql: string, maxRows = MAX_ROWS): Promise<Result> {
    if (++this.queries > MAX_QUERIES) unproved();
    this.spend(this.size);
    return this.run(sql, maxRows);
  }
}

export type Explanation = () => Promise<Fact | undefined>;

/** The first of some explanations that holds. */
export async function firstOf(explanations: readonly Explanation[]): Promise<Fact | undefined> {
  let weak: Fact | undefined;
  for (const explain of explanations) {
    const found = await ifProved(explain());
    if (found && !found.isWeak) return found;
    weak ??= found;
  }
  return weak;
}
