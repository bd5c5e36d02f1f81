import { attempt, FailureError } from '../../core/failure.ts';
import type { Evidence, Seal } from '../../core/lock.ts';
import { resultFromJson, type Result } from '../../core/result.ts';
import type { Table } from '../../core/schema.ts';
import type { Database } from '../../engine/engine.ts';
import { aligned, type Alignment } from '../compare/columns.ts';
import { guardRecursion, MORE_STEPS } from '../compare/guard-recursion.ts';
import { findingAmong } from '../compare/reference.ts';
import { comparisonOf, sameWithin } from '../compare/rows.ts';
import { apply, guardedStatements, readState, stateDifference, withKeysMasked } from '../search/change-comparator.ts';
import type { Difference } from '../search/comparator.ts';
import { rowsFromJson } from './evidence.ts';

const MAX_ROWS = 5000;

/** How an answer differs from the record, on the data that is loaded. */
export type Test = (database: Database, evidence: Evidence) => Promise<Difference | undefined>;

/** An answer that is only slow on a small database is not counted as wrong. */
const failing = ({ failure }: FailureError): Difference | undefined =>
  failure.reason === 'sql' ? { kind: 'failure', comparisons: [], failure } : undefined;

export interface Wanted {
  columns: string[];
  ordered: boolean;
  tolerance?: number;
}

export async function resultDifference(
  actual: Result,
  { results, roundings }: Evidence,
  { columns, ...rules }: Wanted,
): Promise<Difference | undefined> {
  const right = results.map(rowsFromJson);
  let misplaced: number | undefined;
  const kind =
    actual.columns.length === columns.length
      ? await findingAmong(right, roundings.map(rowsFromJson), actual, rules, (index) => (misplaced = index))
      : 'columns';
  if (kind === 'agrees' || kind === 'undetermined') return undefined;
  const comparison = comparisonOf(actual, { columns, rows: right[0] ?? [] }, sameWithin(rules.tolerance));
  return { kind, comparisons: [{ ...comparison, misplaced }] };
}

/** `ways` are the ways to run one answer. With `byChance`, each settles its ties otherwise. */
export const queryTest =
  (ways: readonly string[], wanted: Wanted, alignment: Alignment, byChance = false): Test =>
  async (database, evidence) => {
    for (const sql of ways) {
      const actual = await attempt(database.execute(guardRecursion(sql, database.dialect, MORE_STEPS), MAX_ROWS));
      if (actual instanceof FailureError) return byChance ? undefined : failing(actual);
      // The engine would name a column by the tie-breakers that were added to it.
      const shown = { ...aligned(actual, alignment), ...(byChance && { columns: wanted.columns }) };
      // Two empty results would be a poor way to show that their columns differ.
      if (actual.rows.length === 0 && evidence.results[0]?.length === 0) continue;
      const difference = await resultDifference(shown, evidence, wanted);
      if (difference) return { ...difference, byChance };
    }
    return undefined;
  };

/** Makes a change, and compares every table with the record. */
export async function changeDifference(
  database: Database,
  tables: readonly Table[],
  { masksKeys, tolerance }: Seal,
  { changed }: Evidence,
  change: () => Promise<unknown>,
): Promise<Difference | undefined> {
  const before = await readState(database, tables);
  await change();
  const after = await readState(database, tables);
  const expected = new Map(before);
  for (const [name, result] of Object.entries(changed)) expected.set(name, resultFromJson(result));
  return stateDifference(masksKeys ? withKeysMasked(after, before, tables) : after, expected, tolerance);
}

export const changeTest =
  (script: string, tables: readonly Table[], seal: Seal): Test =>
  async (database, evidence) => {
    const change = (): Promise<void> => apply(database, guardedStatements(script, database));
    const outcome = await attempt(changeDifference(database, tables, seal, evidence, change));
    return outcome instanceof FailureError ? failing(outcome) : outcome;
  };
