import type { Database, Engine, Executed } from '../engine/engine.ts';
import { charged } from '../engine/meter.ts';
import { using } from '../engine/using.ts';
import type { Dataset } from '../core/dataset.ts';
import { fetchedCode } from '../core/download-error.ts';
import { attempt, FailureError, failureOf } from '../core/failure.ts';
import type { Note, RunOutcome, Step } from '../core/outcome.ts';
import { readScript } from '../sql/script.ts';
import { isWrite, type Statement } from '../sql/tokens/statements.ts';
import { findPhrase } from '../sql/tokens/tokens.ts';
import { shownResult, SHOWN_ROWS } from './compare/shown.ts';
import { explained, notesOnRun } from './kinds/statements.ts';

export interface RunRequest {
  dataset: Dataset;
  /** Scripts to run first without showing them: the examples that this one continues. */
  before?: string[];
  sql: string;
  /** The script is an answer, so it ends as it does in a check. Then these queries read what it left. */
  afterwards?: string[];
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

const FAILED_IN_TRANSACTION: Note = {
  name: 'failed-transaction',
  message:
    'The script stopped at this error while a transaction was open, so the changes of that transaction were lost.',
};

async function runEach(database: Database, statements: Statement[], outcome: RunOutcome): Promise<void> {
  for (const statement of statements) {
    const executed = await explained(database, statement, () => database.execute(statement.sql, SHOWN_ROWS));
    outcome.steps = [...outcome.steps, stepOf(statement, executed)].slice(-SHOWN_STEPS);
    outcome.notes.push(...(await notesOnRun(database, statement)));
  }
}

async function runAsAnswer(
  database: Database,
  statements: Statement[],
  queries: string[],
  outcome: RunOutcome,
): Promise<void> {
  try {
    await runEach(database, statements, outcome);
  } catch (error) {
    if (failureOf(error).reason === 'sql' && (await database.rollBack())) outcome.notes.push(FAILED_IN_TRANSACTION);
    throw error;
  }
  const { disconnect, OPEN_TRANSACTION } = await fetchedCode(import('./search/change-comparator.ts'));
  if (await disconnect(database, statements)) outcome.notes.push(OPEN_TRANSACTION);
  outcome.afterwards = [];
  for (const query of queries) {
    const read = await attempt(database.execute(query, SHOWN_ROWS));
    outcome.afterwards.push(read instanceof FailureError ? null : shownResult(read));
  }
}

/** Runs a script on clean data, up to its first failure. */
export async function run(engine: Engine, { dataset, before = [], sql, afterwards }: RunRequest): Promise<RunOutcome> {
  const outcome: RunOutcome = { steps: [], failure: null, notes: [] };
  try {
    const statements = readScript(sql, engine.name);
    await using(engine.open(dataset), async (database) => {
      for (const script of before) await charged(() => replay(database, script));
      await (afterwards
        ? runAsAnswer(database, statements, afterwards, outcome)
        : runEach(database, statements, outcome));
    });
  } catch (error) {
    outcome.failure = failureOf(error);
  }
  return outcome;
}
