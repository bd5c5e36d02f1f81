import type { Database, Engine } from '../../../../engine/engine.ts';
import { charged } from '../../../../engine/meter.ts';
import { attempt, FailureError } from '../../../../core/failure.ts';
import type { SmallDatabase } from '../../../../core/schema.ts';
import type { Verdict } from '../../../../core/verdict.ts';
import type { World } from '../../../generate/world.ts';
import type { Comparator, LoadedData } from '../../../search/comparator.ts';
import { Sandbox } from '../../../search/sandbox.ts';
import { findDifference } from '../../../search/search.ts';

/** Two answers must agree on this many databases where they do something. Being empty or failing together shows little. */
const FEWEST_TELLING = 3;

/** How to run the answers of one kind of exercise, and to compare what they do. */
export interface Harness<Outcome> {
  world: World;
  solution: string;
  writes: boolean;
  witnesses: readonly SmallDatabase[];
  trials: number;
  /** The SQL of an answer that runs on small databases. */
  sqlOf(answer: string): string;
  /** Opens the dataset for an answer, and does some work there. */
  onDataset<T>(answer: string, work: (database: Database) => Promise<T>): Promise<T>;
  /** `sandbox` is absent on the dataset. */
  run(database: Database, sql: string, sandbox?: Sandbox): Promise<Outcome>;
  same(a: Outcome, b: Outcome): boolean;
  /** Whether it returned or changed something. */
  isTelling(outcome: Outcome): boolean;
}

function agree<Outcome>(harness: Harness<Outcome>, a: Outcome | FailureError, b: Outcome | FailureError): boolean {
  if (a instanceof FailureError) return b instanceof FailureError && a.message === b.message;
  return !(b instanceof FailureError) && harness.same(a, b);
}

/** Unlike a comparison with the solution, it allows for no ties and no other readings: a doubt counts as a difference. */
function twinComparator<Outcome>(harness: Harness<Outcome>, sandbox: Sandbox, one: string, other: string): Comparator {
  return async ({ database, reset }: LoadedData) => {
    const first = await attempt(harness.run(database, one, sandbox));
    if (harness.writes) await reset();
    const second = await attempt(harness.run(database, other, sandbox));
    if (!agree(harness, first, second)) return { difference: { kind: 'rows', comparisons: [] } };
    return { fruitful: !(first instanceof FailureError) && harness.isTelling(first) };
  };
}

/**
 * Those of `others` that do what an answer does: on the rows that prove it wrong, on the witnesses, on generated databases
 * and on the dataset. The first of these is the cheapest, and settles most.
 */
export async function withSameResults<Outcome>(
  engine: Engine,
  harness: Harness<Outcome>,
  { answer, verdict, others }: { answer: string; verdict: Verdict; others: string[] },
): Promise<string[]> {
  const { counterexample, comparisons } = verdict;
  const proof = counterexample?.byChance ? undefined : counterexample?.database;
  // Without data that shows the answer's fault, agreement would not show that the fault is shared.
  if (!proof && !comparisons) return [];
  const { world, solution, writes, trials } = harness;
  const sql = harness.sqlOf(answer);
  const witnesses = [...(proof ? [proof] : []), ...harness.witnesses];
  const queries = [solution, sql, ...others.map((other) => harness.sqlOf(other))];
  const alike: string[] = [];
  await Sandbox.use(engine, world, queries, writes, async (sandbox) => {
    for (const other of others) {
      const comparator = twinComparator(harness, sandbox, sql, harness.sqlOf(other));
      if (proof && (await sandbox.confirm(comparator, proof)).difference) continue;
      const agreesOn = async (count: number): Promise<boolean> => {
        const search = await findDifference(sandbox, comparator, { witnesses, trials: count });
        return !search.proof && (search.fruitful?.length ?? 0) >= FEWEST_TELLING;
      };
      // The same text needs only to be seen doing something, which the first few databases nearly always show.
      const isSameText = harness.sqlOf(other) === sql;
      if ((isSameText && (await agreesOn(Math.ceil(trials / 10)))) || (await agreesOn(trials))) alike.push(other);
    }
  });
  if (alike.length === 0) return [];
  const today = (text: string): Promise<Outcome | FailureError> =>
    attempt(harness.onDataset(text, (database) => harness.run(database, harness.sqlOf(text))));
  const own = await charged(() => today(answer));
  const confirmed: string[] = [];
  for (const other of alike) if (agree(harness, own, await today(other))) confirmed.push(other);
  return confirmed;
}
