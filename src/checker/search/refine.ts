import type { Sandbox } from './sandbox.ts';
import type { Comparator } from './comparator.ts';
import { polish } from './polish.ts';
import { shrink } from './shrink.ts';
import type { Proof } from './proof.ts';

/** Makes a proof as small and as ordinary as it can be. */
export async function refine(sandbox: Sandbox, comparator: Comparator, proof: Proof): Promise<Proof> {
  const small = await shrink(sandbox, comparator, proof);
  // Each trial of an endless answer is slow. And with real values in place, one more row can sometimes go.
  if (small.difference.failure || !sandbox.world.samples) return small;
  return shrink(sandbox, comparator, await polish(sandbox, comparator, small));
}
