import { useLayoutEffect, useState } from 'preact/hooks';
import type { ListedExercise } from '../../../core/contents.ts';
import { standingOf, UNKNOWN_BLANK, type Standing } from '../../progress/assignment-work.ts';
import { store } from '../../progress/saved-work.ts';
import type { Starters } from './starters.ts';

export interface Reader {
  hasRead(url: string): boolean;
  hasSolved(id: string): boolean;
  standing(exercise: Pick<ListedExercise, 'id'> & Partial<ListedExercise>): Standing;
}

function readerNow(starters: Starters): Reader {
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
export function useReader(starters: Starters = []): Reader | undefined {
  const [reader, setReader] = useState<Reader>();
  useLayoutEffect(() => {
    const load = (): void => setReader(readerNow(starters));
    load();
    return store.subscribe(load);
  }, []);
  return reader;
}
