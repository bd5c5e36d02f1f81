import { catalogueOf } from '../../course/catalogue.ts';
import { contentsOf } from '../../course/contents.ts';
import { engineOf, loadCourse, taskOf, type Chapter } from '../../course/course.ts';
import { loadProblems } from '../../course/dataset-problems.ts';
import { problemText, type Problem } from '../../course/problem.ts';
import type { Settings } from '../../course/settings.ts';
import { unusableDataset } from '../../course/unusable-dataset.ts';
import { describeDataset } from '../../course/worker/pool.ts';
import type { DatasetDescription } from '../../core/outcome.ts';
import type { Dataset } from '../../core/dataset.ts';
import type { Task } from '../../core/exercise.ts';
import { CONTENT_DIR } from './content-dir.ts';
import { titleOf, type Placement } from './placement.ts';

export const placement = JSON.parse(import.meta.env.ROWCRAFT_PLACEMENT) as Placement;

/** Read once for a build. The dev server loads this module again when the content changes. */
export const course = loadCourse(CONTENT_DIR, placement.face);

export const title = titleOf(course, placement);

export const contents = contentsOf(course);

export const catalogue = catalogueOf(course);

/** Where a component stands in a lesson. The lesson plugin gives every component these two props. */
export type Source = Pick<Problem, 'file' | 'line'>;

export const offersPlan = (file: string): boolean =>
  course.chapters.some(({ part, lessons }) => course.settings.plansIn.includes(part) && lessons.some((lesson) => lesson.file === file));

/** The chapter that holds a page, if the page is a lesson. */
export const chapterAt = (url: string): Chapter | undefined =>
  course.chapters.find(({ lessons }) => lessons.some((lesson) => lesson.url === url));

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
  course.datasets.get(name) ?? stopAt(...unusableDataset(course, name, { file, line }));

/** If the dataset does not load, the build stops at the line that is the cause. */
export async function descriptionOf(dataset: Dataset): Promise<DatasetDescription> {
  const engine = engineOf(course, dataset);
  const problems = await loadProblems(course, dataset, engine);
  return problems.length > 0 ? stopAt(...problems) : describeDataset(engine, dataset);
}

/** The table that the figures of storage measure. Without it, the build stops. */
export function largeTableAt({ file, line }: Source): Omit<NonNullable<Settings['largeTable']>, 'dataset'> & {
  dataset: Dataset;
} {
  const { dataset, ...names } =
    course.settings.largeTable ??
    stopAt({ file, line, fault: 'this figure measures a large table.', remedy: 'Add largeTable to course.yaml.' });
  return { ...names, dataset: datasetAt(dataset, file, line) };
}
