import { bytesOf } from '../../../engine/limits.ts';
import { stepOf } from '../../../checker/run.ts';
import { SHOWN_ROWS } from '../../../checker/compare/shown.ts';
import { explained, notesOnRun } from '../../../checker/kinds/statements.ts';
import { attempt, FailureError } from '../../../core/failure.ts';
import type { Row } from '../../../core/result.ts';
import { readScript } from '../../../sql/script.ts';
import { isTransactionControl, type Statement } from '../../../sql/tokens/statements.ts';
import { bind } from './bind.ts';
import type { KeptDatabase } from './kept-database.ts';
import { MAX_CELL_BYTES, MAX_RESULT_BYTES, MAX_RESULT_ROWS } from './limits.ts';
import type { LiveDatabase } from './live-database.ts';
import type { Execution, ScriptRequest, StoredStep } from '../model/local-database.ts';
import { RowWriter } from '../model/stored-rows.ts';

/** A longer script still runs to its end, but only its last statements are reported. */
const REPORTED_STEPS = 100;

async function runStatement(live: LiveDatabase, statement: Statement, maxRows: number): Promise<StoredStep> {
  const writer = new RowWriter();
  const shown: Row[] = [];
  let bytes = 0;
  const take = (row: Row): boolean => {
    if (writer.rowCount >= maxRows || (bytes += bytesOf(row)) > MAX_RESULT_BYTES) return false;
    if (shown.length <= SHOWN_ROWS) shown.push(row);
    writer.add(row);
    return true;
  };
  const streamed = await explained(live, statement, () => live.stream(statement.sql, take));
  const step = stepOf(statement, { ...streamed, rows: shown });
  return { ...step, rows: writer.finish(step.result.columns, streamed.truncated ?? false) };
}

/** VACUUM and PRAGMA cannot do their work inside one. */
const needsTransaction = (live: LiveDatabase, statement: Statement): boolean =>
  !live.onlyReads(statement) && !isTransactionControl(statement) && !['VACUUM', 'PRAGMA'].includes(statement.verb);

async function runStatements(kept: KeptDatabase, request: ScriptRequest, execution: Execution): Promise<void> {
  const { sql, bindings = {}, autocommit = true, maxRows = MAX_RESULT_ROWS } = request;
  const { live } = kept;
  for (const written of readScript(sql, live.dialect, MAX_CELL_BYTES)) {
    const { statement, inScript } = bind(written, bindings, live.dialect);
    if (!autocommit && needsTransaction(live, statement) && !(await live.inTransaction())) {
      kept.record('BEGIN');
      await live.execute('BEGIN');
    }
    if (!live.onlyReads(statement)) kept.record(statement.sql);
    const step = await attempt(runStatement(live, statement, Math.min(maxRows, MAX_RESULT_ROWS)));
    if (step instanceof FailureError) throw new FailureError({ ...step.failure, place: inScript(step.failure.place) });
    if (execution.steps.push(step) > REPORTED_STEPS) execution.steps.shift();
    // As it was written, since `x = :value` is sound even when the value is NULL.
    execution.notes.push(...(await notesOnRun(live, written)));
  }
}

/** Runs a script up to its first failure. It throws only when the database has crashed, and none of the script stands. */
export async function execute(kept: KeptDatabase, request: ScriptRequest): Promise<Execution> {
  const execution: Execution = { steps: [], failure: null, notes: [], inTransaction: false };
  const error = await attempt(runStatements(kept, request, execution));
  if (error && kept.live.isBroken) throw error;
  return { ...execution, failure: error?.failure ?? null, inTransaction: await kept.live.inTransaction() };
}
