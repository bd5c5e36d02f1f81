import { exercisesIn, type Contents } from '../../core/contents.ts';
import type { Mistake } from '../../core/verdict.ts';
import { textsOf } from './merge.ts';
import type { Standing, Stop } from './standing.ts';

const TIMES_TO_RECUR = 2;

export interface ListedMistake extends Pick<Mistake, 'name' | 'title'> {
  /** Absent where this course lacks the lesson that teaches it. */
  taughtIn?: { path: string; title: string };
}

export interface Review {
  neededSolution: (Required<Stop> & { isSolved: boolean })[];
  /** The commonest first. */
  mistakes: (ListedMistake & { times: number; metIn: Required<Stop>[] })[];
}

/** What deserves another look. An exercise that has been reviewed counts no more, and nor do its mistakes. */
export function reviewOf(contents: Contents, catalogue: ListedMistake[], { exercises }: Standing): Review {
  const due = exercisesIn(contents).flatMap(({ lesson, ...exercise }) => {
    const progress = exercises.get(exercise.id);
    return progress && !progress.reviewed ? [{ ...progress, stop: { lesson, exercise } }] : [];
  });
  const mistakes = catalogue.map((mistake) => {
    const met = due.filter(({ mistakes }) => mistakes[mistake.name]);
    const times = met.reduce((sum, { mistakes }) => sum + (mistakes[mistake.name] ?? 0), 0);
    return { ...mistake, times, metIn: met.map(({ stop }) => stop) };
  });
  return {
    neededSolution: due
      .filter(({ solutionSeen }) => solutionSeen)
      .map(({ stop, solved }) => ({ ...stop, isSolved: solved !== undefined })),
    mistakes: mistakes.filter(({ times }) => times >= TIMES_TO_RECUR).sort((a, b) => b.times - a.times),
  };
}

export interface RemovedWork {
  id: string;
  isSolved: boolean;
  texts: string[];
}

/** What the reader wrote for exercises that the course no longer has. */
export function removedWork(contents: Contents, { exercises }: Standing): RemovedWork[] {
  const present = new Set(exercisesIn(contents).map(({ id }) => id));
  return [...exercises]
    .map(([id, progress]) => ({ id, isSolved: progress.solved !== undefined, texts: textsOf(progress) }))
    .filter(({ id, texts }) => !present.has(id) && texts.length > 0);
}
