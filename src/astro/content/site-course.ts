import { loadCourse, taskOf } from '../../course/course.ts';
import { problemText, type Problem } from '../../course/problem.ts';
import { unusableDataset } from '../../course/unusable-dataset.ts';
import type { Dataset } from '../../core/dataset.ts';
import type { Task } from '../../core/exercise.ts';
import { CONTENT_DIR } from './content-dir.ts';

/** Read once for a build. The dev server loads this module again when the content changes. */
export const course = loadCourse(CONTENT_DIR);

/** Where a component stands in a lesson. The lesson plugin gives every component these two props. */
export type Source = Pick<Problem, 'file' | 'line'>;

/** In this part of the course, every example and exercise offers its plan. */
const PLANNED_PART = 'Making it fast';

export const offersPlan = (file: string): boolean =>
  course.chapters.some(({ part, lessons }) => part === PLANNED_PART && lessons.some((lesson) => lesson.file === file));

export function stopAt(...problems: Problem[]): never {
  throw new Error(problems.map(problemText).join('\n'));
}

export function requireTask(id: string, { file, line }: Source): Task {
  const entry = course.exercises.find((exercise) => exercise.id === id);
  if (!entry) {
    stopAt({ file, line, fault: `there is no exercise named ${id}.`, remedy: `Start it with: rowcraft new ${id}` });
  }
  const task = taskOf(course, entry);
  if (task) return task;
  if (!entry.exercise) stopAt(...course.problems.filter((problem) => problem.file === entry.file));
  datasetAt(entry.exercise.dataset, entry.file, entry.lineOf('dataset'));
  const fault = 'the exercise has no lock file.';
  return stopAt({ file: entry.file, line: 1, fault, remedy: `Run: rowcraft check --update ${id}` });
}

/** The dataset that a line of a file names. Without it, the build stops. */
export const datasetAt = (name: string, file: string, line: number): Dataset =>
  course.datasets.get(name) ?? stopAt({ file, line, ...unusableDataset(course, name) });
