import type { SmallDatabase } from '../../model/schema.ts';
import { rowCount } from '../generate/integrity.ts';
import type { Bench, Trial } from './bench.ts';
import type { Duel } from './duel.ts';
import { polish } from './polish.ts';
import { proofOf, shrink, type Proof } from './shrink.ts';

export interface Effort {
  /** Tried first. */
  witnesses: readonly SmallDatabase[];
  /** How many databases to generate. */
  trials: number;
}

export interface Search {
  proof?: Proof;
  /** How many databases were tried. */
  tried: number;
}

/** On more rows than this, a recursion that does not finish may only be long, as when it walks every path of a dense graph. */
const MAX_ROWS_OF_ENDLESS = 14;

function isTelling({ difference, database }: Trial): boolean {
  const isCutShort = difference?.failure !== undefined && difference.failure.reason !== 'sql';
  return difference !== undefined && !(isCutShort && rowCount(database) > MAX_ROWS_OF_ENDLESS);
}

/** Looks for a database on which a duel shows a difference, and gives it as it was found. */
export async function findDifference(bench: Bench, duel: Duel, { witnesses, trials }: Effort): Promise<Search> {
  const generator = bench.newGenerator();
  const total = witnesses.length + (bench.plan.tables.length > 0 ? trials : Math.min(trials, 1));
  let tried = 0;
  for (let index = 0; index < total; index++) {
    const witness = witnesses[index];
    const trial = await bench.glance(duel, witness ? bench.fitted(witness) : generator.next(), generator);
    if (trial.fruitful !== undefined || trial.difference) tried++;
    const proof = isTelling(trial) ? proofOf(await bench.confirm(duel, trial.database)) : undefined;
    if (proof || trial.exhausted) return { proof, tried };
    if (trial.fruitful) generator.keep(trial.database);
  }
  return { tried };
}

/** Makes a proof as small and as ordinary as it can be. */
export async function refine(bench: Bench, duel: Duel, proof: Proof): Promise<Proof> {
  const small = await shrink(bench, duel, proof);
  // Each trial of an endless answer is slow. And with real values in place, one more row can sometimes go.
  if (small.difference.failure || !bench.world.samples) return small;
  return shrink(bench, duel, await polish(bench, duel, small));
}
