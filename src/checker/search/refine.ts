import type { Bench } from './sandbox.ts';
import type { Duel } from './comparator.ts';
import { polish } from './polish.ts';
import { shrink, type Proof } from './shrink.ts';

/** Makes a proof as small and as ordinary as it can be. */
export async function refine(bench: Bench, duel: Duel, proof: Proof): Promise<Proof> {
  const small = await shrink(bench, duel, proof);
  // Each trial of an endless answer is slow. And with real values in place, one more row can sometimes go.
  if (small.difference.failure || !bench.world.samples) return small;
  return shrink(bench, duel, await polish(bench, duel, small));
}
