import { useLayoutEffect, useState } from 'preact/hooks';
import { NO_PROGRESS, type ExerciseProgress } from '../../features/progress/format.ts';
import { keyOf, type Change, type SaveProblem } from '../../features/progress/store.ts';
import { store } from '../../features/progress/saved-work.ts';

export interface Progress extends ExerciseProgress {
  saveProblem?: SaveProblem;
  update(change: Change): void;
}

/** One exercise's saved work. It follows changes made in other tabs. */
export function useProgress(id: string): Progress {
  const [saved, setSaved] = useState(NO_PROGRESS);
  const [saveProblem, setSaveProblem] = useState<SaveProblem>();
  useLayoutEffect(() => {
    setSaved(store.read(id));
    return store.subscribe((key) => {
      if (key === null || key === keyOf(id)) setSaved(store.read(id));
    });
  }, [id]);
  const update = (change: Change): void => {
    setSaveProblem(store.update(id, change));
    store.setLastPlace({ kind: 'exercise', name: id, at: new Date().toISOString() });
  };
  return { ...saved, saveProblem, update };
}
