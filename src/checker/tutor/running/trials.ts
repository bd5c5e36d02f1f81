import { attempt, FailureError } from '../../../core/failure.ts';
import type { Failure } from '../../../core/outcome.ts';
import type { Schema } from '../../../core/schema.ts';
import type { Database } from '../../../engine/engine.ts';
import { charged } from '../../../engine/meter.ts';
import { readScript } from '../../../sql/script.ts';
import { isQuery, splitStatements, type Statement } from '../../../sql/tokens/statements.ts';
import { guardRecursion, MANY_STEPS } from '../../compare/guard-recursion.ts';
import type { Compiler } from '../../explain/inquiry.ts';
import type { Problem } from '../problem.ts';

/** The first statement of a text that fails. */
export interface Fault {
  statements: Statement[];
  statement: Statement;
  failure: Failure;
}

/** `unfit` text is refused as a whole, or runs into a limit. */
export type Outcome = Fault | 'runs' | 'unfit';

/** Effort is counted in statements compiled. */
const EFFORT = 1500;
const CHARACTERS_PER_EFFORT = 600;
const EXECUTION_EFFORT = 10;
const OPENING_EFFORT = { sqlite: 15, postgres: 150 };
const ROWS_READ = 2000;
const NOT_A_QUERY: Failure = { reason: 'refused', message: '' };

/** Runs texts as the grader does, up to their first error. A script starts again from clean data only when it must. */
export class Trials implements Compiler {
  readonly dialect: Database['dialect'];
  private readonly problem: Problem;
  private readonly outcomes = new Map<string, Outcome>();
  private effort = 0;
  private database: Database | undefined;
  /** The statements that have changed the database. */
  private applied: string[] = [];
  private knownSchema: Schema | undefined;
  private hasSavepoint = false;

  constructor(problem: Problem) {
    this.problem = problem;
    this.dialect = problem.engine.name;
  }

  get isSpent(): boolean {
    return this.effort > EFFORT;
  }

  async outcomeOf(text: string): Promise<Outcome> {
    const outcome = this.outcomes.get(text) ?? (await this.run(text));
    this.outcomes.set(text, outcome);
    return outcome;
  }

  /** Puts the database as it is just before a statement, for `compile`, and gives its schema. */
  async schemaBefore({ statements, statement }: Fault): Promise<Schema> {
    const changes = statements.slice(0, statements.indexOf(statement)).filter((one) => this.isChange(one));
    await this.rewindTo(changes);
    for (const change of changes.slice(this.applied.length)) await this.apply(change);
    return (this.knownSchema ??= await (await this.opened()).schema());
  }

  compile(sql: string): Promise<string[]> {
    return this.guarded(1 + sql.length / CHARACTERS_PER_EFFORT, (database) => database.compile(sql));
  }

  async close(): Promise<void> {
    await this.database?.close();
    [this.database, this.applied, this.knownSchema, this.hasSavepoint] = [undefined, [], undefined, false];
  }

  private async opened(): Promise<Database> {
    if (this.database) return this.database;
    const { engine, dataset, task } = this.problem;
    this.effort += OPENING_EFFORT[this.dialect];
    this.database = await engine.open(dataset);
    const given = task?.exercise.kind === 'tune' ? task.exercise.given : '';
    for (const { sql } of splitStatements(given, this.dialect)) await this.database.execute(sql);
    return this.database;
  }

  private async guarded<T>(effort: number, work: (database: Database) => Promise<T>): Promise<T> {
    const database = await this.opened();
    this.effort += effort;
    try {
      return await charged(() => work(database));
    } catch (error) {
      // After any error in a transaction, PostgreSQL refuses all that follows.
      if (this.hasSavepoint) await attempt(database.execute('ROLLBACK TO rowcraft_trial'));
      throw error;
    }
  }

  private isChange(statement: Statement): boolean {
    const { kind } = this.problem;
    return kind === 'tune' ? !isQuery(statement) && statement.verb !== 'EXPLAIN' : kind !== 'query';
  }

  private async rewindTo(changes: readonly Statement[]): Promise<void> {
    if (this.applied.some((sql, index) => sql !== changes[index]?.sql)) await this.close();
  }

  private execute({ sql }: Statement): Promise<unknown> {
    const guardedSql = guardRecursion(sql, this.dialect, MANY_STEPS);
    return this.guarded(EXECUTION_EFFORT, (database) => database.execute(guardedSql, ROWS_READ));
  }

  private async apply(statement: Statement): Promise<void> {
    await this.compile(statement.sql);
    await this.execute(statement);
    this.applied.push(statement.sql);
    this.knownSchema = undefined;
    if (this.dialect !== 'postgres') return;
    const isOpen = this.hasSavepoint || ['BEGIN', 'START'].includes(statement.verb);
    const saved = isOpen && (await attempt((await this.opened()).execute('SAVEPOINT rowcraft_trial')));
    this.hasSavepoint = saved !== false && !(saved instanceof FailureError);
  }

  /** Each statement that the grader looks at, with what it does to it, in its order. */
  private checks(statements: Statement[]): [Statement, () => Promise<unknown>][] {
    const { kind } = this.problem;
    const changes = statements.filter((statement) => this.isChange(statement));
    const refuse = async ({ sql }: Statement): Promise<never> => {
      await this.compile(sql);
      throw new FailureError(NOT_A_QUERY);
    };
    const runQuery = async (query: Statement): Promise<unknown> => {
      await this.compile(query.sql);
      // A query that is being tuned may be very slow.
      return kind === 'query' && this.execute(query);
    };
    const each = (some: Statement[], work: (statement: Statement) => Promise<unknown>): ReturnType<Trials['checks']> =>
      some.map((statement) => [statement, () => work(statement)]);
    return [
      ...each(kind === 'query' ? statements.filter((statement) => !isQuery(statement)) : [], refuse),
      ...each(changes.slice(this.applied.length), (change) => this.apply(change)),
      ...each(kind === 'query' || kind === 'tune' ? statements.filter(isQuery).slice(-1) : [], runQuery),
    ];
  }

  private async run(text: string): Promise<Outcome> {
    const statements = await attempt((async () => readScript(text, this.dialect))());
    if (statements instanceof FailureError) return 'unfit';
    await this.rewindTo(statements.filter((statement) => this.isChange(statement)));
    for (const [statement, check] of this.checks(statements)) {
      const error = await attempt(check());
      if (!(error instanceof FailureError)) continue;
      const { failure } = error;
      return failure.reason === 'sql' || failure === NOT_A_QUERY ? { statements, statement, failure } : 'unfit';
    }
    return 'runs';
  }
}
