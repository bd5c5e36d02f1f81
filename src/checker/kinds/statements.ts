import type { Database } from '../../engine/engine.ts';
import { charged } from '../../engine/meter.ts';
import { wholeModule } from '../../core/download-error.ts';
import { AnswerError, FailureError } from '../../core/failure.ts';
import type { Note, Place } from '../../core/outcome.ts';
import { code } from '../../core/words.ts';
import type { Statement } from '../../sql/tokens/statements.ts';
import { portabilityNotes } from '../portability/portability-notes.ts';

const CONTINUATIONS = /^(FROM|WHERE|AND|OR|GROUP|HAVING|ORDER|LIMIT|OFFSET|JOIN|LEFT|INNER|ON|UNION|INTERSECT|EXCEPT)$/;

const EXPLAINER_WAIT_MS = 2500;

/** It is large, so it is fetched at the first error. If it does not come in time, the engine's own words must do. */
function loadExplainer(): Promise<typeof import('../explain/explain-error.ts') | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, EXPLAINER_WAIT_MS);
    import('../explain/explain-error.ts')
      .then(wholeModule)
      .then(resolve, () => resolve(undefined))
      .finally(() => clearTimeout(timer));
  });
}

/** A place in a statement, as a place in the script that it came from. */
const inScript = (statement: Statement, place: Place | undefined): Place | undefined =>
  place && { from: statement.from + place.from, to: statement.from + place.to };

/** Does work on one of the reader's statements, in the reader's time. An error in it is thrown with its explanation and place. */
export async function explained<T>(database: Database, statement: Statement, work: () => Promise<T>): Promise<T> {
  try {
    return await charged(work);
  } catch (error) {
    if (!(error instanceof FailureError) || error.failure.reason !== 'sql') throw error;
    const { semicolonBefore: from, verb } = statement;
    if (from !== undefined && CONTINUATIONS.test(verb)) {
      const explanation = `A semicolon ends a statement, so ${code(verb)} is cut off from the query before it. Move the semicolon to the very end.`;
      throw new AnswerError({ ...error.failure, explanation, place: { from, to: from + 1 } });
    }
    const explainer = await loadExplainer();
    const sql = statement.withOpenComment ?? statement.sql;
    const failure = (await explainer?.explainError(database, sql, error.failure)) ?? error.failure;
    throw new AnswerError({ ...failure, place: inScript(statement, failure.place) });
  }
}

export async function notesOn(database: Database, statement: Statement): Promise<Note[]> {
  if (database.dialect !== 'sqlite') return [];
  const notes = await portabilityNotes(database, statement.sql);
  return notes.map((note) => ({ ...note, place: inScript(statement, note.place) }));
}
