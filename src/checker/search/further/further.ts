import { alignedDatabase } from '../../generate/assembly.ts';
import { rowCount } from '../../generate/integrity.ts';
import type { TablePlan } from '../../generate/plan.ts';
import type { MistakeName } from '../../mistakes/catalogue.ts';
import type { Need } from '../needs.ts';
import { refine } from '../refine.ts';
import type { Search } from '../search.ts';
import type { Proof } from '../shrink.ts';
import { learnRules, obstacleOf } from './admission.ts';
import { Hunt, type Quarry } from './aimed-search.ts';
import { alongChains, amongCopies, pastLimits } from './sizes.ts';
import { amongCapitals, amongCollisions, amongWords } from './texts.ts';
import { atThresholds } from './thresholds.ts';

export interface Further extends Search {
  mistake?: MistakeName;
  /** The rows that could not be made, without which nothing was tested. */
  obstacle?: string;
}

const STAGES: Record<Need, (hunt: Hunt) => Promise<Proof | undefined>> = {
  limits: pastLimits,
  chains: alongChains,
  collisions: amongCollisions,
  capitals: amongCapitals,
  words: amongWords,
  copies: amongCopies,
  boundaries: atThresholds,
};
/** A larger proof was built to its size, and trying to lose each of its rows would take too long. */
const MAX_SHRUNK_ROWS = 60;
const MAX_PROBES = 150;

/** The tables that can still be given no row. */
async function emptyTables(hunt: Hunt): Promise<TablePlan[]> {
  const { bench, plan, random } = hunt;
  const generator = bench.newGenerator();
  let empty = plan.tables;
  for (let probe = 0; probe < MAX_PROBES && empty.length > 0; probe++) {
    const candidate = probe % 2 ? generator.next() : await hunt.adjust(alignedDatabase(random, plan, [1, 2]));
    const database = await bench.admit(candidate);
    empty = empty.filter(({ table }) => !database[table.name]?.length);
  }
  return empty;
}

/** Goes on, where the usual databases showed no difference, with some that are aimed at these queries. */
export async function searchFurther(
  quarry: Quarry,
  usual: Search,
  needs: readonly Need[],
  isStarved: boolean,
): Promise<Further> {
  const hunt = new Hunt(quarry, usual);
  const { bench } = hunt;
  const { samples } = bench.world;
  const found = async (proof: Proof, need?: Need): Promise<Further> => {
    // Other values could move a row off its boundary, to where only the rounding of floats decides.
    const isFinal = need === 'boundaries' || rowCount(proof.database) > MAX_SHRUNK_ROWS;
    return {
      proof: isFinal ? proof : await refine(bench, hunt.duel, proof),
      tried: hunt.tried,
      mistake: need === 'limits' ? 'wrong-limit' : undefined,
    };
  };
  // A duel learns from its first database how long a recursion may be.
  await hunt.play({});
  if (isStarved) {
    await learnRules(hunt);
    const proof = await hunt.search(hunt.plan, Math.ceil(quarry.trials / 2));
    if (proof) return found(proof);
    const empty = await emptyTables(hunt);
    // A table that is empty in the dataset too may be meant to be.
    const needed = empty.find(
      ({ table, isNamed, isRead }) => (bench.writes ? isNamed : isRead) && samples?.[table.name]?.length !== 0,
    );
    if (needed) {
      const onSamples = samples && (await hunt.proofOn(samples));
      return onSamples ? found(onSamples) : { tried: 0, obstacle: obstacleOf(hunt, needed, empty) };
    }
  }
  for (const need of needs) {
    const proof = await STAGES[need](hunt);
    if (proof) return found(proof, need);
  }
  return { tried: hunt.tried };
}
