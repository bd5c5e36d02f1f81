import { relative } from 'node:path';
import type { Dataset } from '../core/dataset.ts';
import { groupBy } from '../core/group-by.ts';
import { syllabusUrl } from '../core/syllabus.ts';
import { NO_MUTANTS, type MutantCounts } from '../runtime/proof/exercise-proof.ts';
import { exerciseFindings, type ExerciseFindings } from './check-exercise.ts';
import { settingsProblems, topicProblems } from './check-settings.ts';
import { engineOf, type Course, type ExerciseEntry, type Lesson } from './course.ts';
import { datasetProblems } from './dataset-problems.ts';
import type { Example } from './lessons.ts';
import { strayLockFiles } from './lock-file.ts';
import { distinctProblems, type Problem } from './problem.ts';
import { Proofs } from './proofs.ts';
import { runExample } from './run-example.ts';
import { hasFeatureAt, sitePagesOf } from './site-pages.ts';
import { SLUG } from './slug.ts';
import { readTimeline, scenarioNames } from './timeline-files.ts';

/** What was found about an exercise, a page (by its URL), a dataset, or any other file (by its path). */
export interface Report {
  id: string;
  kind: 'exercise' | 'page' | 'other';
  problems: Problem[];
  /** Faults that become problems once the lock file is updated, and advice. */
  warnings?: Problem[];
  mutants: MutantCounts;
}

/** A feature's own check of what a page shows. It asks `proofs` before it runs anything. */
type PageCheck = (course: Course, page: Lesson, proofs: Proofs) => Promise<Problem[]>;

const byLine = (a: Problem, b: Problem): number => a.line - b.line;

const hasPage = ({ pages, syllabi, settings }: Course, url: string): boolean =>
  pages.some((page) => page.url === url) ||
  (hasFeatureAt(settings, url) && syllabi.some(({ name }) => syllabusUrl(name) === url)) ||
  sitePagesOf(settings).includes(url);

const problemsIn = (course: Course, file: string): Problem[] =>
  course.problems.filter((problem) => problem.file === file);

function placementProblems(course: Course, { id, file }: ExerciseEntry): Problem[] {
  const uses = course.pages.flatMap((page) =>
    page.exercises.filter((use) => use.id === id).map(({ line }) => ({ file: page.file, line })),
  );
  const namesake = course.exercises.find((other) => other.id === id && other.file !== file);
  const here = (fault: string, remedy: string): Problem => ({ file, line: 1, fault, remedy });
  return [
    ...(SLUG.test(id)
      ? []
      : [here(`${id} is not a valid id.`, 'Name the file with lower-case words joined by hyphens.')]),
    ...(namesake
      ? [here(`the id ${id} is also used in the chapter ${namesake.chapter}.`, 'Rename the newer one.')]
      : []),
    ...(uses.length === 0
      ? [
          here(
            'the exercise is orphaned: no lesson shows it.',
            `Add <Exercise id="${id}" /> to a lesson, or delete the file.`,
          ),
        ]
      : []),
    ...uses.slice(1).map((use) => ({
      ...use,
      fault: `the exercise ${id} is used twice.`,
      remedy: 'Show it in one place, and link to that.',
    })),
  ];
}

function proveExercise(
  course: Course,
  entry: ExerciseEntry,
  update: boolean,
  proofs: Proofs,
): Promise<ExerciseFindings> | ExerciseFindings {
  const { exercise, lock } = entry;
  if (!exercise) return { problems: [], mutants: NO_MUTANTS };
  const prove = (): Promise<ExerciseFindings> => exerciseFindings(course, entry, exercise, update);
  const isClean = ({ problems, warnings = [], isInDoubt }: ExerciseFindings): boolean =>
    !isInDoubt && problems.length + warnings.length === 0;
  return update
    ? prove()
    : proofs.of({ exercise, lock, dataset: course.datasets.get(exercise.dataset) }, prove, isClean);
}

async function checkExercise(course: Course, entry: ExerciseEntry, update: boolean, proofs: Proofs): Promise<Report> {
  const { problems, warnings, mutants } = await proveExercise(course, entry, update, proofs);
  return {
    id: entry.id,
    kind: 'exercise',
    problems: [
      ...problemsIn(course, entry.file),
      ...placementProblems(course, entry),
      ...topicProblems(course, entry),
      ...problems,
    ].sort(byLine),
    warnings: warnings?.sort(byLine),
    mutants,
  };
}

function exampleProblems(course: Course, example: Example, proofs: Proofs): Promise<Problem[]> {
  // Where it stands in its lesson does not matter.
  const inputs = { example: { ...example, file: '', line: 0 }, dataset: course.datasets.get(example.dataset) };
  return proofs.problemsOf(inputs, async () => [(await runExample(course, example)).problem ?? []].flat());
}

async function checkPage(course: Course, page: Lesson, proofs: Proofs, checks: readonly PageCheck[]): Promise<Report> {
  const { file, url } = page;
  const runs = await Promise.all(page.examples.map((example) => exampleProblems(course, example, proofs)));
  const unknown = page.exercises.filter(({ id }) => !course.exercises.some((entry) => entry.id === id));
  const broken = page.links.filter((link) => !hasPage(course, link.url.replace(/#.*/, '')));
  const isRepeated = course.pages.find((other) => other.url === url) !== page;
  const problems = [
    ...problemsIn(course, file),
    ...runs.flat(),
    ...(await Promise.all(checks.map((check) => check(course, page, proofs)))).flat(),
    ...unknown.map(({ id, line }) => ({
      file,
      line,
      fault: `there is no exercise named ${id}.`,
      remedy: `Fix the id, or run: rowcraft new ${id}`,
    })),
    ...broken.map((link) => ({
      file,
      line: link.line,
      fault: `the link ${link.url} leads to no page.`,
      remedy: 'A lesson is at /chapter/lesson/, with both slashes.',
    })),
    ...(isRepeated
      ? [{ file, line: 1, fault: `another lesson is already at ${url}.`, remedy: 'Rename this file.' }]
      : []),
  ];
  return { id: url, kind: 'page', problems: distinctProblems(problems).sort(byLine), mutants: NO_MUTANTS };
}

const provedDataset = (course: Course, dataset: Dataset, proofs: Proofs): Promise<Problem[]> =>
  proofs.problemsOf({ engine: engineOf(course, dataset), dataset }, () => datasetProblems(course, dataset));

/** Faults that belong to no page and no exercise, by file. */
async function checkOtherFiles(course: Course, proofs: Proofs): Promise<Report[]> {
  const owned = new Set([...course.pages, ...course.exercises].map(({ file }) => file));
  const problems = [
    ...course.problems.filter(({ file }) => !owned.has(file)),
    ...settingsProblems(course),
    ...strayLockFiles(course.root).map((file) => ({
      file,
      line: 1,
      fault: 'this lock file has no exercise.',
      remedy: 'Delete it.',
    })),
    ...scenarioNames(course.root).flatMap((name) => readTimeline(course.root, name).problems),
    ...(
      await Promise.all([...course.datasets.values()].map((dataset) => provedDataset(course, dataset, proofs)))
    ).flat(),
  ];
  return [...groupBy(distinctProblems(problems), ({ file }) => file)].map(([file, own]) => ({
    id: relative(course.root, file),
    kind: 'other',
    problems: own,
    mutants: NO_MUTANTS,
  }));
}

/** What a name on the command line selects: an exercise, a lesson by its URL, or a chapter. */
export function selection(course: Course, name: string): (ExerciseEntry | Lesson)[] {
  const exact = course.exercises.filter(({ id }) => id === name);
  if (exact.length > 0) return exact;
  const pages = course.pages.filter(({ url }) => url === name || url.startsWith(`/${name}/`));
  return [
    ...pages,
    ...course.exercises.filter(({ chapter, lesson }) => chapter === name || (lesson && pages.includes(lesson))),
  ];
}

/** Checks some pages and exercises, or with none named, the whole course. Reports come in order, as they are ready. */
export async function* checkCourse(
  course: Course,
  names: readonly string[],
  update: boolean,
  proofs = new Proofs(false),
  pageChecks: readonly PageCheck[] = [],
): AsyncGenerator<Report> {
  const chosen =
    names.length > 0
      ? new Set(names.flatMap((name) => selection(course, name)))
      : [...course.pages, ...course.exercises];
  // The pool runs a few jobs at a time, so everything can be started at once.
  const rest = names.length === 0 ? checkOtherFiles(course, proofs) : [];
  const reports = [...chosen].map((item) =>
    'url' in item ? checkPage(course, item, proofs, pageChecks) : checkExercise(course, item, update, proofs),
  );
  yield* await rest;
  for (const report of reports) yield await report;
}
