import { useLayoutEffect, useState } from 'preact/hooks';
import { NO_PROGRESS, type Change, type ExerciseProgress, type SaveProblem } from '../../core/progress.ts';
import type { WorkStore } from '../host.ts';

export interface Progress extends ExerciseProgress {
  saveProblem?: SaveProblem;
  update(change: Change): void;
}

/** One exercise's saved work. */
export function useProgress(work: WorkStore, id: string): Progress {
  const [saved, setSaved] = useState(NO_PROGRESS);
  const [saveProblem, setSaveProblem] = useState<SaveProblem>();
  useLayoutEffect(() => {
    const read = (): void => setSaved(work.read(id));
    read();
    return work.watch(id, read);
  }, [work, id]);
  return { ...saved, saveProblem, update: (change) => setSaveProblem(work.update(id, change)) };
}
