import type { ExerciseEntry } from '../../../course/course.ts';

/** A page needs them to tell an answer from what Reset leaves. The table of contents, which every lesson loads, has none. */
export type Starters = [id: string, starter: string][];

export const startersOf = (entries: ExerciseEntry[]): Starters =>
  entries.flatMap(({ id, exercise }): Starters => (exercise?.starter ? [[id, exercise.starter]] : []));
