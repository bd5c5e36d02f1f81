import { otherTabs, ownStorage } from './own-storage.ts';
import { scopedStorage } from './scoped-storage.ts';
import { ProgressStore } from './store.ts';

type Scope = 'homework' | 'placement' | 'review';

const stores = new Map<Scope, ProgressStore>();

/** Work that is kept apart from the course's. A page has one store for a scope, as it holds what could not be saved. */
export function scopedStore(scope: Scope): ProgressStore {
  const known = stores.get(scope);
  if (known) return known;
  const store = new ProgressStore(() => scopedStorage(ownStorage(), scope));
  otherTabs.subscribe(() => store.changed(null));
  stores.set(scope, store);
  return store;
}
