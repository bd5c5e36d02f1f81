import { ProgressStore } from '../../progress/store.ts';

/** One for the page, because it holds in memory what could not be saved. */
export const store = new ProgressStore(() => localStorage);
