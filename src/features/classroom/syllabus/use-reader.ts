import type { ListedExercise } from '../../../core/contents.ts';
import { standingOf, UNKNOWN_BLANK, type Standing } from '../../progress/assignment-work.ts';
import type { ProgressStore } from '../../progress/store.ts';
import { useStore } from '../../progress/views/use-store.ts';
import type { Starters } from './starters.ts';

export interface Reader {
  hasRead(url: string): boolean;
  hasSolved(id: string): boolean;
  standing(exercise: Pick<ListedExercise, 'id'> & Partial<ListedExercise>): Standing;
}

function readerNow(store: ProgressStore, starters: Starters): Reader {
  const read = new Set(store.lessonsRead());
  const starterOf = new Map(starters);
  return {
    hasRead: (url) => read.has(url),
    hasSolved: (id) => store.read(id).solved !== undefined,
    standing: ({ id, ...listed }) =>
      standingOf(store.read(id), { ...UNKNOWN_BLANK, ...listed, starter: starterOf.get(id) ?? '' }),
  };
}

/** The reader's own progress. Undefined until the page wakes, so that a page without scripts claims nothing. */
export const useReader = (starters: Starters = []): Reader | undefined =>
  useStore((store) => readerNow(store, starters));
