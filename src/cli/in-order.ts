import { POOL_SIZE } from '../runtime/node/node-pool.ts';

/** Works on a few items at a time, and gives the outcomes in the items' order. */
export async function* inOrder<Item, Outcome>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<Outcome>,
): AsyncGenerator<Outcome> {
  const started: Promise<Outcome>[] = [];
  for (const item of items) {
    started.push(work(item));
    if (started.length > POOL_SIZE * 4) yield* started.splice(0, 1);
  }
  yield* started;
}
