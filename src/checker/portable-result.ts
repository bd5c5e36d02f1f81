import type { Engine } from '../engine/engine.ts';
import { using } from '../engine/using.ts';
import type { TaskOf } from '../core/exercise.ts';
import { attempt, FailureError } from '../core/failure.ts';
import { resultFromJson, type Row } from '../core/result.ts';
import { valueText, type Value } from '../core/value.ts';
import { pairRows, sameValue } from './compare/rows.ts';
import { queryText } from './kinds/query.ts';

/** PostgreSQL's REAL has about seven digits, where SQLite's has sixteen. */
const REAL_TOLERANCE = 1e-6;

function nearlySame(a: Value, b: Value): boolean {
  if (typeof a !== 'number' && typeof b !== 'number') return sameValue(a, b);
  const [x = NaN, y = NaN] = [a, b].map((value) => (typeof value === 'string' ? NaN : Number(valueText(value))));
  return sameValue(a, b) || Math.abs(x - y) <= REAL_TOLERANCE * Math.max(1, Math.abs(x));
}

/** How a solution's rows on this engine part from its committed ones. Undefined if they do not. */
export function portabilityFault(
  engine: Engine,
  { exercise, dataset, lock }: TaskOf<'query'>,
): Promise<string | undefined> {
  return using(engine.open(dataset), async (database) => {
    const actual = await attempt(database.execute(queryText(database, exercise.solution)));
    if (actual instanceof FailureError) return `It fails: ${actual.message}`;
    const expected = lock.expected ? resultFromJson(lock.expected).rows : [];
    const unmatched = (rows: Row[], others: Row[]): Row | undefined =>
      rows[pairRows(rows, others, nearlySame).indexOf(-1)];
    const sides = {
      'Only SQLite gives': unmatched(expected, actual.rows),
      'Only PostgreSQL gives': unmatched(actual.rows, expected),
    };
    return (
      Object.entries(sides)
        .flatMap(([lead, row]) => (row ? `${lead}: ${row.map(valueText).join(', ')}` : []))
        .join('\n') || undefined
    );
  });
}
