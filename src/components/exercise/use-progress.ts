import { useLayoutEffect, useState } from 'preact/hooks';
import { NO_PROGRESS, type ExerciseProgress } from '../../progress/format.ts';
import { keyOf, type Change, type SaveProblem } from '../../progress/store.ts';
import { store } from '../progress/saved-work.ts';

export interface Progress extends ExerciseProgress {
  saveProblem?: SaveProblem;
  update(change: Change): void;
}

/** One exercise's saved work. It follows changes made in other tabs. */
export function useProgress(id: string): Progress {
  const [state, setState] = useState<Omit<Progress, 'update'>>(NO_PROGRESS);
  useLayoutEffect(() => {
    const load = (): void => setState(({ saveProblem }) => ({ ...store.read(id), saveProblem }));
    const onStorage = ({ key }: StorageEvent): void => {
      if (key === keyOf(id)) load();
    };
    load();
    addEventListener('storage', onStorage);
    // A page that comes back from the browser's history has missed the events in between.
    addEventListener('pageshow', load);
    return () => {
      removeEventListener('storage', onStorage);
      removeEventListener('pageshow', load);
    };
  }, [id]);
  const update = (change: Change): void => {
    const saveProblem = store.update(id, change);
    setState({ ...store.read(id), saveProblem });
  };
  return { ...state, update };
}
