import { Random } from '../../core/random.ts';
import type { SmallDatabase } from '../../core/schema.ts';
import { alignedDatabase, multiplied } from './assembly.ts';
import type { Plan, TablePlan } from './plan.ts';

const SEED = 20_270_102;
const ROUNDS = 4;

const copiesOf = (plan: Plan, seed: SmallDatabase, table: TablePlan, count: number): SmallDatabase =>
  multiplied(plan, seed, { copied: new Set([table]), varied: new Set() }, count);

/** Databases in which one row that joins is there about `count` times, for each count that the usual ones seldom reach. */
export function* largeGroups(plan: Plan, counts: readonly number[]): Generator<SmallDatabase> {
  if (counts.length === 0) return;
  const random = new Random(SEED);
  const read = plan.tables.filter(({ isRead }) => isRead).reverse();
  for (let round = 0; round < ROUNDS; round++) {
    const seed = alignedDatabase(random, plan, [1]);
    for (const table of read) {
      for (const size of new Set(counts.flatMap((count) => [count, count + 1, count - 1])))
        yield copiesOf(plan, seed, table, size);
    }
  }
  // Those rows are seldom NULL, and NULL makes a group of its own.
  const seed = alignedDatabase(random, plan, [1]);
  for (const table of read) {
    const { name } = table.table;
    for (const [position, { nullable, isNamed }] of table.columns.entries()) {
      if (!nullable || !isNamed) continue;
      const withNull = { ...seed, [name]: (seed[name] ?? []).map((row) => row.with(position, null)) };
      yield copiesOf(plan, withNull, table, Math.max(...counts) + 1);
    }
  }
}
