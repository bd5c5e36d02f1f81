import type { Database } from '../../engine/engine.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Result } from '../../core/result.ts';
import type { Schema, Table } from '../../core/schema.ts';
import { Outline } from '../../sql/outline.ts';
import type { EngineName } from '../../core/exercise.ts';
import { orderSites } from '../compare/order-sites.ts';
import { sameRows } from '../compare/rows.ts';
import { nullPlacements, roundingNudged, shuffled, tieBroken, withNulls } from '../compare/variants.ts';
import { selectFrom } from './statements.ts';
import type { Conduct, Outcome, Trial } from './trial.ts';

/** A statement that must fail has to be stopped by a rule, and not by a misspelt or missing table. */
export const NOT_A_RULE =
  /no such (table|column|function)|has no column|syntax error|does not exist|columns but \d+ values|values for \d+ columns/;
/** Failures that come of a choice of type, of how a value is generated, or of running inside our transaction. */
const UNRELATED_FAILURE =
  /too long|out of range|overflow|invalid input syntax|malformed|is of type|cannot store|datatype mismatch|generated column|non-DEFAULT value|only be updated to DEFAULT|transaction termination|function .* is not unique/;
export const MAX_ROWS = 2000;
const VOID: Outcome = { is: 'void' };

/** Whether the statements all succeed. They are then undone. */
export async function takes(database: Database, statements: readonly string[]): Promise<boolean> {
  await database.execute('BEGIN');
  const isTaken = await runs(database, statements);
  await database.rollBack();
  return isTaken;
}

async function runs(database: Database, statements: readonly string[]): Promise<boolean> {
  for (const sql of statements) if ((await attempt(database.execute(sql))) instanceof FailureError) return false;
  return true;
}

/** Whether the result stays the same however ties, NULLs in an order and rounding boundaries fall. */
async function isDetermined(
  database: Database,
  schema: Schema,
  { sql, query }: Trial,
  result: Result,
): Promise<boolean> {
  const outline = new Outline(query ?? sql, database.dialect);
  const sites = await orderSites(database, outline, schema, false);
  const variants = [
    ...tieBroken(outline, sites),
    ...shuffled(outline, sites),
    ...nullPlacements(sites).map((nulls) => withNulls(outline, sites, nulls)),
    ...roundingNudged(outline),
  ];
  if (!sameRows((await database.executeInOtherOrder(sql)).rows, result.rows)) return false;
  const own = await database.execute(query ?? sql);
  for (const variant of variants) {
    const other = await attempt(database.execute(variant));
    if (other instanceof FailureError) await database.execute('ROLLBACK TO trial');
    else if (!sameRows(other.rows, own.rows)) return false;
  }
  return true;
}

export interface RunOptions {
  /** The design has checks that wait for COMMIT. */
  defers: boolean;
  /** Whether the design raises this error itself. */
  isRaised(message: string): boolean;
  /** Count no result that chance has a part in. It is slow, and only for the solution. */
  isCareful?: boolean;
  /** Ends the run early. */
  isEnough?(trial: Trial, conduct: Conduct): boolean;
}

/** Fails as COMMIT would. */
const SETTLE: Record<EngineName, (database: Database) => Promise<unknown>> = {
  async sqlite(database) {
    if ((await database.execute('PRAGMA foreign_key_check', 1)).rows.length > 0)
      throw new FailureError({ reason: 'sql', message: 'FOREIGN KEY constraint failed' });
  },
  postgres: (database) => database.execute('SET CONSTRAINTS ALL IMMEDIATE'),
};

/** Runs trials on one open design, and undoes each. */
class Recorder {
  private readonly database: Database;
  private readonly schema: Schema;
  private readonly options: RunOptions;
  private given: readonly string[] | undefined;
  private isReady = false;
  private isEmptied = false;

  constructor(database: Database, schema: Schema, options: RunOptions) {
    this.database = database;
    this.schema = schema;
    this.options = options;
  }

  private async setUp({ given, data }: Trial): Promise<boolean> {
    const { database } = this;
    if (given === this.given) return this.isReady;
    await database.rollBack();
    this.given = given;
    if (data) this.isEmptied ||= await runs(database, data.empties);
    return (this.isReady = (!data || this.isEmptied) && (await runs(database, ['BEGIN', ...given, 'SAVEPOINT trial'])));
  }

  private async run(trial: Trial): Promise<Outcome> {
    const { database, options } = this;
    const result = await database.execute(trial.sql, MAX_ROWS);
    if (trial.table && options.defers) await SETTLE[this.database.dialect](this.database);
    // A write that found no row, or was quietly ignored, has stored nothing wrong.
    const isLost = trial.mustAgree && trial.sql.startsWith('INSERT');
    if (result.truncated || (trial.table && result.changes === 0 && !isLost)) return VOID;
    if (!trial.table && trial.reads.length === 0) {
      const isOpen = options.isCareful && (await attempt(isDetermined(database, this.schema, trial, result))) === false;
      return isOpen ? VOID : { is: 'taken', results: [result] };
    }
    const results: Result[] = [];
    for (const table of trial.mustAgree ? trial.reads : []) {
      const rows = await attempt(database.execute(selectFrom(table), MAX_ROWS));
      if (rows instanceof FailureError) break;
      results.push(rows);
    }
    return { is: 'taken', results };
  }

  async outcomeOf(trial: Trial): Promise<Outcome> {
    if (!(await this.setUp(trial))) return VOID;
    const outcome = await attempt(this.run(trial));
    // A trigger may have ended the whole transaction.
    if (!(await runs(this.database, ['ROLLBACK TO trial']))) this.given = undefined;
    if (!(outcome instanceof FailureError)) return outcome;
    const { reason, message } = outcome.failure;
    const isRule = this.options.isRaised(message) || !(NOT_A_RULE.test(message) || UNRELATED_FAILURE.test(message));
    return reason === 'sql' && isRule ? { is: 'refused', message } : VOID;
  }
}

export async function conductOf(
  database: Database,
  tables: readonly Table[],
  trials: readonly Trial[],
  options: RunOptions,
): Promise<Conduct> {
  const conduct: Conduct = { schema: await database.schema(), start: new Map(), outcomes: new Map() };
  for (const table of tables) {
    const rows = await attempt(database.execute(selectFrom(table), MAX_ROWS));
    if (!(rows instanceof FailureError)) conduct.start.set(table.name, rows);
  }
  const recorder = new Recorder(database, conduct.schema, options);
  for (const trial of trials) {
    for (const each of [trial.control ?? [], trial].flat())
      if (!conduct.outcomes.has(each)) conduct.outcomes.set(each, await recorder.outcomeOf(each));
    if (options.isEnough?.(trial, conduct)) break;
  }
  await database.rollBack();
  return conduct;
}
