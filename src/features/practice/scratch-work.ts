import type { WorkStore } from '../../widgets/host.ts';
import { keyOf, type ProgressStore } from '../progress/store.ts';
import { NO_PROGRESS } from '../../core/progress.ts';

/** Answers that must start from nothing, kept apart from the reader's work on the same exercises. */
export interface ScratchWork extends WorkStore {
  erase(id: string): void;
}

export function scratchWork(store: ProgressStore): ScratchWork {
  return {
    read: (id) => store.read(id),
    update: (id, change) => store.update(id, change),
    watch: (id, listener) => store.watch(id, listener),
    erase(id) {
      // Where storage is blocked, the store holds the answer in memory.
      const fields = Object.keys(store.read(id)).map((field) => [field, undefined]);
      store.update(id, () => ({ ...Object.fromEntries(fields), ...NO_PROGRESS }));
      store.shelf.remove(keyOf(id));
    },
  };
}
