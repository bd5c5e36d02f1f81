import type { Database, Engine, Executed } from '../engine/engine.ts';
import { charged } from '../engine/meter.ts';
import { using } from '../engine/using.ts';
import type { Dataset } from '../model/dataset.ts';
import { failureOf } from '../model/failure.ts';
import type { RunOutcome, Step } from '../model/outcome.ts';
import { readScript } from '../sql/script.ts';
import { isQuery, isWrite, type Statement } from '../sql/statements.ts';
import { findPhrase } from '../sql/tokens.ts';
import { shownResult, SHOWN_ROWS } from './shown.ts';
import { explained, notesOn } from './statements.ts';

export interface RunRequest {
  dataset: Dataset;
  /** Scripts to run first without showing them: the examples that this one continues. */
  before?: string[];
  sql: string;
}

/** A longer script still runs to its end, but only its last statements are reported. */
const SHOWN_STEPS = 30;

export function stepOf(statement: Statement, { changes, rolledBack, ...result }: Executed): Step {
  // SQLite checks a new constraint with a query of its own, whose header would look like an error.
  const shown = statement.verb === 'ALTER' ? { columns: [], rows: [] } : shownResult(result);
  return {
    verb: statement.verb,
    result: shown,
    changes: isWrite(statement) ? changes : null,
    rolledBackInstead: (rolledBack && statement.verb === 'COMMIT') || undefined,
    upserts: findPhrase(statement.tokens, 'DO UPDATE').length > 0 || undefined,
  };
}

/** An earlier example may fail on purpose, and what it did before failing stands. */
export async function replay(database: Database, script: string): Promise<void> {
  try {
    for (const { sql } of readScript(script, database.dialect)) await database.execute(sql, SHOWN_ROWS);
  } catch (error) {
    if (!['sql', 'empty'].includes(failureOf(error).reason)) throw error;
  }
}

/** Runs a script on clean data, up to its first failure. */
export async function run(engine: Engine, { dataset, before = [], sql }: RunRequest): Promise<RunOutcome> {
  const outcome: RunOutcome = { steps: [], failure: null, notes: [] };
  try {
    const statements = readScript(sql, engine.name);
    await using(engine.open(dataset), async (database) => {
      for (const script of before) await charged(() => replay(database, script));
      for (const statement of statements) {
        const executed = await explained(database, statement, () => database.execute(statement.sql, SHOWN_ROWS));
        outcome.steps = [...outcome.steps, stepOf(statement, executed)].slice(-SHOWN_STEPS);
        if (isQuery(statement) || isWrite(statement)) outcome.notes.push(...(await notesOn(database, statement)));
      }
    });
  } catch (error) {
    outcome.failure = failureOf(error);
  }
  return outcome;
}
