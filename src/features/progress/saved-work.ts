import { ProgressStore } from './store.ts';
import { otherTabs, ownStorage } from './own-storage.ts';

/** One for the page, because it holds in memory what could not be saved. Its subscribers hear of other tabs too. */
export const store = new ProgressStore(ownStorage);
otherTabs.subscribe((key) => store.changed(key));
