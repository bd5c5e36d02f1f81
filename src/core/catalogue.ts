import type { Contents, ListedExercise, ListedLesson } from './contents.ts';
import type { Exercise } from './exercise.ts';

export interface CataloguedExercise extends ListedExercise, Pick<Exercise, 'level' | 'topics'> {
  /** The named mistakes among its wrong answers. */
  traps: string[];
}

interface Titled {
  name: string;
  title: string;
}

/** What practice and review know of a course. It is apart from `Contents`, which lessons download. */
export interface Catalogue {
  contents: Contents<CataloguedExercise>;
  /** Those that some exercise has, in the order of the course. */
  topics: Titled[];
  /** Empty if all exercises have the same. */
  levels: Exercise['level'][];
  mistakes: Titled[];
}

export interface CatalogueEntry extends CataloguedExercise {
  lesson: ListedLesson;
  /** Its chapter's slug. */
  chapter: string;
}

/** In the order of the course. */
export const entriesIn = ({ contents }: Catalogue): CatalogueEntry[] =>
  contents.flatMap(({ slug, lessons }) =>
    lessons.flatMap((lesson) => lesson.exercises.map((exercise) => ({ ...exercise, lesson, chapter: slug }))),
  );

export const titleIn = (list: Titled[], name: string): string => list.find((one) => one.name === name)?.title ?? name;
