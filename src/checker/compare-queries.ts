import { counted } from '../core/words.ts';
import type { Database, Engine } from '../engine/engine.ts';
import { using } from '../engine/using.ts';
import { fetchedCode } from '../core/download-error.ts';
import { FailureError, failureOf } from '../core/failure.ts';
import { errorVerdict, incorrect, type Verdict } from '../core/verdict.ts';
import { codeTokens } from '../sql/tokens/tokens.ts';
import { readScript } from '../sql/script.ts';
import { sortsResult } from '../sql/sorts-result.ts';
import { Reference } from './compare/reference.ts';
import { schemaWorld } from './generate/world.ts';
import { readQueryAnswer } from './kinds/query-answer.ts';
import { judgeQuery } from './kinds/judge-query.ts';
import { mistakeNamed } from './mistakes/catalogue.ts';

export interface Pair {
  schema: string;
  reference: string;
  answer: string;
  ordered: boolean;
}

/** There are no witnesses, no dataset and no reader who waits for the verdict, so the search is this many times longer. */
const EFFORT = 6;

const UNPROMISED_ORDER =
  'On these rows, your result has the same rows as the reference, in another order. The reference has no `ORDER BY` on its outermost query, so SQL does not guarantee its order. Add one there, or do not set `ordered`.';

const differsOnlyInOrder = ({ counterexample }: Verdict): boolean =>
  counterexample?.comparisons.some(
    ({ yours, expected, missing, extra }) =>
      !yours.truncated && yours.columns.length === expected.columns.length && missing.length + extra.length === 0,
  ) ?? false;

/** Says which part of the pair a failure is in, so that it is not taken for the answer's. */
async function blaming<T>(part: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof FailureError)) throw error;
    throw new FailureError({
      reason: error.failure.reason,
      message: `The ${part} cannot be used: ${error.failure.message}`,
    });
  }
}

async function openSchema(engine: Engine, schema: string): Promise<Database> {
  const scripts = { schema, data: '' };
  try {
    if (codeTokens(schema).some(({ key }) => key !== ';')) readScript(schema, engine.name);
    const database = await engine.open(scripts);
    // PostgreSQL runs the script when it is first asked something.
    await database.schema();
    return database;
  } catch (error) {
    if (!(error instanceof FailureError)) throw error;
    const { reason, message: refusal, place } = error.failure;
    const { lineAt, locateLoadFault } = await fetchedCode(import('./load-fault.ts'));
    if (reason === 'refused' && place)
      throw new FailureError({ reason, message: `line ${lineAt(schema, place.from)}: ${refusal}` });
    if (reason !== 'sql') throw error;
    const { line, message, explanation, others } = await locateLoadFault(engine, {
      ...scripts,
      failure: error.failure,
    });
    const cause = errorVerdict({ reason, message, explanation }).message;
    throw new FailureError({ reason, message: [`line ${line}: ${cause}`, ...others].join('\n') });
  }
}

/** Judges an answer against a reference query, on generated databases alone. */
export async function compareQueries(engine: Engine, pair: Pair): Promise<Verdict> {
  try {
    return await using(
      blaming('schema', () => openSchema(engine, pair.schema)),
      async (database) => {
        const solution = await blaming('reference', () => readQueryAnswer(database, pair.reference));
        const answer = await readQueryAnswer(database, pair.answer);
        const world = await schemaWorld(database, pair.schema);
        const reference = new Reference({
          sql: solution.statement.sql,
          ordered: pair.ordered,
          others: [],
          schema: world.schema,
        });
        const effort = { witnesses: [], trials: engine.trials * EFFORT };
        const verdict = await judgeQuery(engine, { world, reference, columns: solution.columns, answer, effort });
        if (differsOnlyInOrder(verdict) && !sortsResult(solution.statement.sql, engine.name))
          return { ...verdict, message: UNPROMISED_ORDER };
        if (verdict.verdict !== 'correct') return verdict;
        if (answer.columns.length !== solution.columns.length) {
          const message = `Your result has ${counted(answer.columns.length, 'column')}, and the expected one has ${solution.columns.length}.`;
          return incorrect(message, { mistake: mistakeNamed('wrong-columns') });
        }
        if (verdict.databases === 0)
          throw new FailureError({
            reason: 'sql',
            message: 'The reference cannot be used: it fails or does not finish on any data.',
          });
        return verdict;
      },
    );
  } catch (error) {
    return errorVerdict(failureOf(error));
  }
}
