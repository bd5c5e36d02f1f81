import type { Database } from '../../engine/engine.ts';
import { attempt, FailureError } from '../../model/failure.ts';
import type { Result } from '../../model/result.ts';
import { Outline } from '../../sql/outline.ts';
import { aligned, type Alignment } from '../compare/columns.ts';
import { FEW_STEPS, guardRecursion, MANY_STEPS } from '../compare/guard-recursion.ts';
import { orderSites } from '../compare/order-sites.ts';
import type { Reference } from '../compare/reference.ts';
import { comparisonOf } from '../compare/rows.ts';
import { tieBroken } from '../compare/variants.ts';
import type { Difference, Duel } from './duel.ts';

const MAX_ROWS = 5000;
/** How often an answer may need a long recursion before the search gives it the benefit of the doubt. */
const MAX_LONG_RUNS = 12;

/** How `actual` differs from `expected`, which is what the solution gives on `database`. */
export async function differenceOf(
  reference: Reference,
  database: Database,
  expected: Result,
  actual: Result,
  isWhole = true,
): Promise<Difference | undefined> {
  const kind =
    actual.columns.length === expected.columns.length
      ? await reference.judge(database, expected, actual, isWhole)
      : 'columns';
  if (kind === 'agrees' || kind === 'undetermined') return undefined;
  return { kind, comparisons: [comparisonOf(actual, expected)] };
}

const hasValue = ({ rows }: Result): boolean =>
  rows.length > 1 || (rows[0] ?? []).some((value) => value !== null && value !== 0n);

/** `answers` are ways to run one answer. The first that differs from the solution decides the round. */
function duelOf(reference: Reference, answers: readonly string[], alignment: Alignment, byChance: boolean): Duel {
  let guarded: string[] | undefined;
  let longRuns = 0;
  return async ({ database, isWhole }) => {
    guarded ??= [reference.options.sql, ...answers].map((sql) => guardRecursion(sql, database.dialect, FEW_STEPS));
    const expected = await attempt(database.execute(guarded[0] ?? '', MAX_ROWS));
    if (expected instanceof FailureError || expected.truncated) return {};
    let fruitful = hasValue(expected);
    for (const [index, answer] of answers.entries()) {
      let actual = await attempt(database.execute(guarded[index + 1] ?? answer, MAX_ROWS + 1));
      if (actual instanceof FailureError && actual.failure.reason === 'timeout') {
        longRuns++;
        actual = await attempt(database.execute(guardRecursion(answer, database.dialect, MANY_STEPS), MAX_ROWS + 1));
      }
      if (actual instanceof FailureError) {
        if (byChance || !(await reference.isDetermined(database, expected))) continue;
        return {
          difference: { kind: 'failure', comparisons: [], failure: actual.failure },
          exhausted: longRuns > MAX_LONG_RUNS,
        };
      }
      fruitful ||= hasValue(actual);
      // Two empty results would be a poor way to show that their columns differ.
      if (expected.rows.length + actual.rows.length === 0) continue;
      const difference = await differenceOf(reference, database, expected, aligned(actual, alignment), isWhole);
      if (difference) return { difference: { ...difference, byChance } };
    }
    return { fruitful, exhausted: longRuns > MAX_LONG_RUNS };
  };
}

export const queryDuel = (reference: Reference, answer: string, alignment?: Alignment): Duel =>
  duelOf(reference, [answer], alignment, false);

/**
 * An answer with no tie-breaker can match on any data, only because the engine happens to read rows
 * in key order. This duel settles its ties in other ways that SQL allows. Undefined if it has none.
 */
export async function chanceDuel(
  reference: Reference,
  database: Database,
  answer: string,
  alignment: Alignment,
): Promise<Duel | undefined> {
  const outline = new Outline(answer, database.dialect);
  const { schema, ordered } = reference.options;
  const answers = tieBroken(outline, await orderSites(database, outline, schema, ordered));
  return answers.length > 0 ? duelOf(reference, answers, alignment, true) : undefined;
}
