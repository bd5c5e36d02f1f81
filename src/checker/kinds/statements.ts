import type { Database } from '../../engine/engine.ts';
import { charged } from '../../engine/meter.ts';
import { wholeModule } from '../../core/download-error.ts';
import { AnswerError, FailureError } from '../../core/failure.ts';
import type { Note, Place } from '../../core/outcome.ts';
import { code } from '../../core/words.ts';
import { outlineOf } from '../../sql/outline.ts';
import { isQuery, isWrite, type Statement } from '../../sql/tokens/statements.ts';
import { portabilityNotes } from '../portability/portability-notes.ts';

const CONTINUATIONS = /^(FROM|WHERE|AND|OR|GROUP|HAVING|ORDER|LIMIT|OFFSET|JOIN|LEFT|INNER|ON|UNION|INTERSECT|EXCEPT)$/;

const CODE_WAIT_MS = 2500;

/** Waits a short time for code that only adds words, and gives undefined if it does not come. */
function briefly<Module>(importing: Promise<Module>): Promise<Module | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, CODE_WAIT_MS);
    importing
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
    // The explainer is large, so it is fetched at the first error. Without it, only the engine's message is shown.
    const explainer = await briefly(import('../explain/explain-error.ts'));
    const sql = statement.withOpenComment ?? statement.sql;
    const failure = (await explainer?.explainError(database, sql, error.failure)) ?? error.failure;
    throw new AnswerError({ ...failure, place: inScript(statement, failure.place) });
  }
}

const placed = (statement: Statement, notes: Note[]): Note[] =>
  notes.map((note) => ({ ...note, place: inScript(statement, note.place) }));

/** The notes that a check always gives. It looks for pitfalls only in a wrong answer, so a right one waits for no more code. */
export const notesOn = async (database: Database, statement: Statement): Promise<Note[]> =>
  placed(statement, await portabilityNotes(database, outlineOf(statement.sql, database.dialect)));

let pitfalls: typeof import('../pitfalls/pitfall-notes.ts') | undefined;
/** Only the first statement waits, so a stalled download does not hold up each one of a script. */
let firstWait: Promise<unknown> | undefined;

/** Every note on a statement that has just run. */
export async function notesOnRun(database: Database, statement: Statement): Promise<Note[]> {
  if (!isQuery(statement) && !isWrite(statement)) return [];
  await (firstWait ??= briefly(
    import('../pitfalls/pitfall-notes.ts').then((module) => (pitfalls = wholeModule(module))),
  ));
  const outline = outlineOf(statement.sql, database.dialect);
  return placed(statement, [
    ...((await pitfalls?.pitfallNotes(outline, [database])) ?? []),
    ...(await portabilityNotes(database, outline)),
  ]);
}
