import { ProgressStore } from './store.ts';
import { ownStorage } from './own-storage.ts';

/** One for the page, because it holds in memory what could not be saved. Its subscribers hear of other tabs too. */
export const store = new ProgressStore(ownStorage);

if (!import.meta.env.SSR) {
  addEventListener('storage', ({ key }) => store.announce(key));
  // A page that comes back from the browser's history has missed the events in between.
  addEventListener('pageshow', () => store.announce(null));
}
