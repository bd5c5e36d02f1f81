import { alignedDatabase } from '../../generate/assembly.ts';
import { rowCount } from '../../generate/integrity.ts';
import type { TablePlan } from '../../generate/plan.ts';
import type { Need } from '../needs.ts';
import { refine } from '../refine.ts';
import type { Search } from '../search.ts';
import { MAX_SHRUNK_ROWS } from '../shrink.ts';
import type { Proof } from '../proof.ts';
import { learnRules, obstacleOf } from './admission.ts';
import { AimedSearch, type QueryPair } from './aimed-search.ts';
import { alongChains, amongCopies, inLargeGroups, pastLimits } from './sizes.ts';
import { amongCapitals, amongCollisions, amongWords } from './texts.ts';
import { atThresholds } from './thresholds.ts';

export interface Further extends Search {
  mistake?: 'wrong-limit';
  /** The rows that could not be made, without which nothing was tested. */
  obstacle?: string;
}

const STAGES: Record<Need, (aimedSearch: AimedSearch) => Promise<Proof | undefined>> = {
  limits: pastLimits,
  chains: alongChains,
  collisions: amongCollisions,
  capitals: amongCapitals,
  words: amongWords,
  copies: amongCopies,
  boundaries: atThresholds,
  counts: inLargeGroups,
};
const MAX_PROBES = 150;

/** The tables that can still be given no row. */
async function emptyTables(aimedSearch: AimedSearch): Promise<TablePlan[]> {
  const { sandbox, plan, random } = aimedSearch;
  const generator = sandbox.newGenerator();
  let empty = plan.tables;
  for (let probe = 0; probe < MAX_PROBES && empty.length > 0; probe++) {
    const candidate = probe % 2 ? generator.next() : await aimedSearch.adjust(alignedDatabase(random, plan, [1, 2]));
    const database = await sandbox.admit(candidate);
    empty = empty.filter(({ table }) => !database[table.name]?.length);
  }
  return empty;
}

/** Goes on, where the usual databases showed no difference, with some that are aimed at these queries. */
export async function searchFurther(
  queries: QueryPair,
  usual: Search,
  needs: readonly Need[],
  isStarved: boolean,
): Promise<Further> {
  const aimedSearch = new AimedSearch(queries, usual);
  const { sandbox } = aimedSearch;
  const { samples } = sandbox.world;
  const found = async (proof: Proof, need?: Need): Promise<Further> => {
    // Other values could move a row off its boundary, to where only the rounding of floats decides.
    const isFinal = need === 'boundaries' || rowCount(proof.database) > MAX_SHRUNK_ROWS;
    return {
      proof: isFinal ? proof : await refine(sandbox, aimedSearch.comparator, proof),
      tried: aimedSearch.tried,
      mistake: need === 'limits' ? 'wrong-limit' : undefined,
    };
  };
  // A comparator learns from its first database how long a recursion may be.
  await aimedSearch.compareOn({});
  if (isStarved) {
    await learnRules(aimedSearch);
    const proof = await aimedSearch.search(aimedSearch.plan, Math.ceil(queries.trials / 2));
    if (proof) return found(proof);
    const empty = await emptyTables(aimedSearch);
    // A table that is empty in the dataset too may be meant to be.
    const needed = empty.find(
      ({ table, isNamed, isRead }) => (sandbox.writes ? isNamed : isRead) && samples?.[table.name]?.length !== 0,
    );
    if (needed) {
      const onSamples = samples && (await aimedSearch.proofOn(samples));
      return onSamples ? found(onSamples) : { tried: 0, obstacle: obstacleOf(aimedSearch, needed, empty) };
    }
  }
  for (const need of needs) {
    const proof = await STAGES[need](aimedSearch);
    if (proof) return found(proof, need);
  }
  return { tried: aimedSearch.tried };
}
