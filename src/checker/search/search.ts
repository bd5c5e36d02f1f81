import type { SmallDatabase } from '../../core/schema.ts';
import { rowCount } from '../generate/integrity.ts';
import type { Sandbox, Trial } from './sandbox.ts';
import { Census } from './census.ts';
import type { Comparator } from './comparator.ts';
import { proofOf, type Proof } from './proof.ts';

export interface Effort {
  /** Tried first. */
  witnesses: readonly SmallDatabase[];
  /** How many databases to generate. */
  trials: number;
  /** Goes on for a while past `trials`, to make up for the databases that tested nothing. */
  makesUp?: boolean;
}

export interface Search {
  proof?: Proof;
  /** On how many databases something was tested. */
  tried: number;
  /** Those on which a query found something. */
  fruitful?: SmallDatabase[];
  /** The proof came from a database that made up for another. */
  isLate?: boolean;
  /** The rules kept the rows out of a table, or let in too few values of a column. */
  isStarved?: boolean;
}

/** On more rows than this, a recursion that does not finish may only be long, as when it walks every path of a dense graph. */
const MAX_ROWS_OF_ENDLESS = 14;

const MAX_EXTENSION = 1.5;

function isTelling({ difference, database }: Trial): boolean {
  const isCutShort = difference?.failure !== undefined && difference.failure.reason !== 'sql';
  return difference !== undefined && !(isCutShort && rowCount(database) > MAX_ROWS_OF_ENDLESS);
}

const readsNothing = ({ plan }: Sandbox, database: SmallDatabase): boolean =>
  plan.tables.every(({ table, isRead }) => !isRead || !database[table.name]?.length);

/** Looks for a database on which a comparator shows a difference, and gives it as it was found. */
export async function findDifference(
  sandbox: Sandbox,
  comparator: Comparator,
  { witnesses, trials, makesUp }: Effort,
): Promise<Search> {
  const generator = sandbox.newGenerator();
  const total = witnesses.length + (sandbox.plan.tables.length > 0 ? trials : Math.min(trials, 1));
  const fruitful: SmallDatabase[] = [];
  const census = new Census(sandbox.plan);
  let tried = 0;
  let hasTriedEmpty = false;
  let isEmptyFruitful = false;
  for (let index = 0; index < total || (makesUp && tried < total && index < total * MAX_EXTENSION); index++) {
    const witness = witnesses[index];
    const candidate = witness ? sandbox.fitted(witness) : generator.next();
    // A fruitful one is kept each time, on which the later databases depend.
    if (hasTriedEmpty && !isEmptyFruitful && readsNothing(sandbox, candidate)) continue;
    const trial = await sandbox.glance(comparator, candidate, generator);
    if (!witness) census.record(trial.database);
    const isEmpty = readsNothing(sandbox, trial.database);
    if (trial.difference || (trial.fruitful !== undefined && !(isEmpty && hasTriedEmpty))) {
      tried++;
      hasTriedEmpty ||= isEmpty;
      isEmptyFruitful ||= isEmpty && trial.fruitful === true;
    }
    if (trial.fruitful && !isEmpty) fruitful.push(trial.database);
    const proof = isTelling(trial) ? proofOf(await sandbox.confirm(comparator, trial.database)) : undefined;
    if (proof || trial.exhausted) return { proof, tried, fruitful, isLate: index >= total };
    if (trial.fruitful) generator.keep(trial.database);
  }
  return { tried, fruitful, isStarved: census.isLacking };
}

export interface FinishedSearch extends Search {
  /** The comparator that gave the proof. */
  comparator: Comparator;
}

/** The share of a check's databases on which ties are also settled in other ways. */
const CHANCE_SHARE = 0.2;

/** Tries an answer as the engine runs it, then with its ties settled otherwise, if it has any. */
export async function searchWithTies(
  sandbox: Sandbox,
  comparator: Comparator,
  byChance: () => Promise<Comparator | undefined>,
  effort: Effort,
): Promise<FinishedSearch> {
  const search = await findDifference(sandbox, comparator, effort);
  const chance = !search.proof && (await byChance());
  if (!chance) return { ...search, comparator };
  const { proof } = await findDifference(sandbox, chance, {
    witnesses: effort.witnesses,
    trials: Math.ceil(effort.trials * CHANCE_SHARE),
  });
  return { ...search, proof, isLate: false, comparator: chance };
}
