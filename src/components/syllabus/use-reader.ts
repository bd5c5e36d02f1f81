import { useLayoutEffect, useState } from 'preact/hooks';
import { standingOf, type Standing } from '../../progress/assignment-work.ts';
import { store } from '../progress/saved-work.ts';

export interface Reader {
  hasRead(url: string): boolean;
  standing(id: string): Standing;
}

function readerNow(): Reader {
  const read = new Set(store.lessonsRead());
  return { hasRead: (url) => read.has(url), standing: (id) => standingOf(store.read(id)) };
}

/** The reader's own progress. Undefined until the page wakes, so that a page without scripts claims nothing. */
export function useReader(): Reader | undefined {
  const [reader, setReader] = useState<Reader>();
  useLayoutEffect(() => {
    const load = (): void => setReader(readerNow());
    load();
    return store.subscribe(load);
  }, []);
  return reader;
}
