import type { Database } from '../../engine/engine.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Result } from '../../core/result.ts';
import { outlineOf } from '../../sql/outline.ts';
import { aligned, type Alignment } from '../compare/columns.ts';
import { FEW_STEPS, guardRecursion, MANY_STEPS, MORE_STEPS } from '../compare/guard-recursion.ts';
import { orderSites } from '../compare/order-sites.ts';
import type { Reference } from '../compare/reference.ts';
import { comparisonOf, sameWithin } from '../compare/rows.ts';
import { tieBroken } from '../compare/variants.ts';
import type { Difference, Comparator, LoadedData, Compared } from './comparator.ts';

const MAX_ROWS = 5000;
/** How often an answer may need a long recursion before the search stops trying it. */
const MAX_LONG_RUNS = 12;

/** How `actual` differs from `expected`, which is what the solution gives on `database`. */
export async function differenceOf(
  reference: Reference,
  database: Database,
  expected: Result,
  actual: Result,
  isWhole = true,
): Promise<Difference | undefined> {
  let misplaced: number | undefined;
  const kind =
    actual.columns.length === expected.columns.length
      ? await reference.judge(database, expected, actual, isWhole, (index) => (misplaced = index))
      : 'columns';
  if (kind === 'agrees' || kind === 'undetermined') return undefined;
  const equal = sameWithin(reference.toleranceOn(database));
  return { kind, comparisons: [{ ...comparisonOf(actual, expected, equal), misplaced }] };
}

const overran = (outcome: Result | FailureError): boolean =>
  outcome instanceof FailureError && outcome.failure.reason === 'timeout';

const hasValue = ({ rows }: Result): boolean =>
  rows.length > 1 || (rows[0] ?? []).some((value) => value !== null && value !== 0n);

export interface ComparatorOptions {
  alignment?: Alignment;
  /** For SQL of our own making, such as a mutant or a repair, which is often endless and not worth waiting for. */
  impatient?: boolean;
}

/** `answers` are ways to run one answer. The first that differs from the solution decides the outcome. */
function comparatorOf(
  reference: Reference,
  answers: readonly string[],
  { alignment, impatient }: ComparatorOptions,
  byChance: boolean,
): Comparator {
  // By limit, then by text: a key that joined the two would be hashed again on every database.
  const guarded: Record<number, Map<string, string>> = {};
  let steps = FEW_STEPS;
  let longRuns = 0;
  let maxRows = MAX_ROWS;
  let isFirstRound = true;

  const run = (database: Database, sql: string, limit: number): Promise<Result | FailureError> => {
    const texts = (guarded[limit] ??= new Map());
    if (!texts.has(sql)) texts.set(sql, guardRecursion(sql, database.dialect, limit));
    return attempt(database.execute(texts.get(sql) ?? sql, maxRows));
  };
  const runSolution = async (database: Database): Promise<Result | FailureError> => {
    const expected = await run(database, reference.options.sql, steps);
    // A solution that is long even on the first, tiny database is long by design.
    if (isFirstRound && overran(expected)) steps = MANY_STEPS;
    const isRetried = isFirstRound && steps === MANY_STEPS;
    isFirstRound = false;
    if (steps === MANY_STEPS) longRuns++;
    return isRetried ? run(database, reference.options.sql, steps) : expected;
  };
  const runAnswer = async (database: Database, answer: string): Promise<Result | FailureError> => {
    const actual = await run(database, answer, steps);
    if (!overran(actual) || impatient || steps === MANY_STEPS) return actual;
    longRuns++;
    return run(database, answer, MORE_STEPS);
  };

  const compareOn = async ({ database, isWhole, size = 0 }: LoadedData): Promise<Compared> => {
    maxRows = Math.max(MAX_ROWS, size);
    const expected = await runSolution(database);
    if (expected instanceof FailureError || expected.truncated) return {};
    let fruitful = hasValue(expected);
    for (const answer of answers) {
      const actual = await runAnswer(database, answer);
      if (actual instanceof FailureError) {
        if (byChance || !(await reference.isDetermined(database, expected))) continue;
        return { difference: { kind: 'failure', comparisons: [], failure: actual.failure } };
      }
      fruitful ||= hasValue(actual);
      // Two empty results would be a poor way to show that their columns differ.
      if (expected.rows.length + actual.rows.length === 0) continue;
      // The engine would name a column by the tie-breakers that were added to it.
      const isRenamed = byChance && actual.columns.length === expected.columns.length;
      const shown = isRenamed
        ? { ...aligned(actual, alignment), columns: expected.columns }
        : aligned(actual, alignment);
      const difference = await differenceOf(reference, database, expected, shown, isWhole);
      if (difference) return { difference: { ...difference, byChance } };
    }
    return { fruitful };
  };
  return async (data) => {
    const compared = await compareOn(data);
    return longRuns > MAX_LONG_RUNS ? { ...compared, exhausted: true } : compared;
  };
}

export const queryComparator = (reference: Reference, answer: string, options: ComparatorOptions = {}): Comparator =>
  comparatorOf(reference, [answer], options, false);

/**
 * An answer with no tie-breaker can match on any data, only because the engine happens to read rows
 * in key order. This comparator settles its ties in other ways that SQL allows. Undefined if it has none.
 */
export async function chanceComparator(
  reference: Reference,
  database: Database,
  answer: string,
  alignment: Alignment,
): Promise<Comparator | undefined> {
  const outline = outlineOf(answer, database.dialect);
  const { schema, ordered } = reference.options;
  const answers = tieBroken(outline, await orderSites(database, outline, schema, ordered));
  return answers.length > 0 ? comparatorOf(reference, answers, { alignment, impatient: true }, true) : undefined;
}
