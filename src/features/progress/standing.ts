import { lessonsIn, type Contents, type ListedExercise, type ListedLesson } from '../../core/contents.ts';
import type { ExerciseProgress } from '../../core/progress.ts';
import type { LastPlace } from './format.ts';
import { textsOf } from './merge.ts';
import type { ProgressStore } from './store.ts';

/** What a store held at one moment. */
export interface Standing {
  exercises: Map<string, ExerciseProgress>;
  lessonsRead: Set<string>;
  lastPlace?: LastPlace;
}

export const standingOf = (store: ProgressStore): Standing => ({
  exercises: store.exercises(),
  lessonsRead: new Set(store.lessonsRead()),
  lastPlace: store.lastPlace(),
});

export type Status = 'solved' | 'started' | 'untouched';

export function statusOf({ exercises }: Standing, id: string): Status {
  const progress = exercises.get(id);
  if (!progress) return 'untouched';
  if (progress.solved) return 'solved';
  const { hintsSeen, fixesSeen = 0, solutionSeen, mistakes } = progress;
  const isStarted = textsOf(progress).length + hintsSeen + fixesSeen + Object.keys(mistakes).length > 0 || solutionSeen;
  return isStarted ? 'started' : 'untouched';
}

export interface Tally {
  lessons: number;
  read: number;
  exercises: number;
  solved: number;
  started: number;
}

export function tallyOf(lessons: ListedLesson[], standing: Standing): Tally {
  const statuses = lessons.flatMap(({ exercises }) => exercises.map(({ id }) => statusOf(standing, id)));
  return {
    lessons: lessons.length,
    read: lessons.filter(({ url }) => standing.lessonsRead.has(url)).length,
    exercises: statuses.length,
    solved: statuses.filter((status) => status === 'solved').length,
    started: statuses.filter((status) => status === 'started').length,
  };
}

/** From 0 to 1. Reading a lesson counts as much as solving an exercise. */
export const shareDone = ({ lessons, read, exercises, solved }: Tally): number =>
  (read + solved) / (lessons + exercises || 1);

/** A lesson, or an exercise in it. */
export interface Stop {
  lesson: ListedLesson;
  exercise?: ListedExercise;
}

export const pathOf = ({ lesson, exercise }: Stop): string => (exercise ? `${lesson.url}#${exercise.id}` : lesson.url);

export const titleOf = ({ lesson, exercise }: Stop): string => (exercise ?? lesson).title;

/** Work saved before places were recorded has none, so it goes by the latest exercise solved, or else one begun. */
function lastStop(stops: Stop[], { lastPlace, exercises, lessonsRead }: Standing): Stop | undefined {
  const solvedAt = ({ exercise }: Stop): string => exercises.get(exercise?.id ?? '')?.solved?.at ?? '';
  const recorded = stops.find(({ lesson, exercise }) => (exercise?.id ?? lesson.url) === lastPlace?.name);
  const touched = stops.filter(({ lesson, exercise }) =>
    exercise ? exercises.has(exercise.id) : lessonsRead.has(lesson.url),
  );
  return recorded ?? touched.sort((a, b) => solvedAt(a).localeCompare(solvedAt(b))).at(-1);
}

/** Where the reader left off or, if that is finished, what comes next. Undefined once the whole course is done. */
export function nextStop(contents: Contents, standing: Standing): (Stop & { isStart: boolean }) | undefined {
  const stops = lessonsIn(contents).flatMap((lesson): Stop[] => [
    { lesson },
    ...lesson.exercises.map((exercise) => ({ lesson, exercise })),
  ]);
  const isOpen = ({ lesson, exercise }: Stop): boolean =>
    exercise ? statusOf(standing, exercise.id) !== 'solved' : !standing.lessonsRead.has(lesson.url);
  const last = lastStop(stops, standing);
  const from = last ? stops.indexOf(last) : 0;
  const ahead = stops.slice(from).filter(isOpen);
  const open = [...ahead, ...stops.slice(0, from).filter(isOpen)];
  const stop =
    ahead.find(({ lesson, exercise }) => lesson === last?.lesson || !exercise) ??
    open.find(({ exercise }) => !exercise) ??
    open[0];
  return stop && { ...stop, isStart: !last };
}
