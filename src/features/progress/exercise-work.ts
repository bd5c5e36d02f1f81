import type { WorkStore } from '../../widgets/host.ts';
import { store } from './saved-work.ts';

/** The course's saved work, as an exercise's panel uses it. It follows changes made in other tabs. */
export const exerciseWork: WorkStore = {
  read: (id) => store.read(id),
  update(id, change) {
    const problem = store.update(id, change);
    store.setLastPlace({ kind: 'exercise', name: id, at: new Date().toISOString() });
    return problem;
  },
  watch: (id, listener) => store.watch(id, listener),
};
