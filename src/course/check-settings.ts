import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { MISTAKES } from '../checker/mistakes/catalogue.ts';
import type { Course, ExerciseEntry } from './course.ts';
import type { Problem } from './problem.ts';
import { settingsFile } from './settings.ts';
import { unusableDataset } from './unusable-dataset.ts';

/** Faults in the id and the logo. The schema cannot find them, as fields come from both `course.yaml` and the integration. */
export function faceProblems({ root, settings: { id, title, logo, written } }: Course): Problem[] {
  const at = (field: string, fault: string, remedy: string): Problem[] => [
    { file: settingsFile(root), line: written?.lineOf(field) ?? 1, fault, remedy },
  ];
  return [
    ...(title !== undefined && id === undefined
      ? at(
          'title',
          "a course with a title needs an id, which keeps its readers' work apart from other courses on the same host.",
          'Add one that no other course has, such as "id: sql-at-our-school", and do not change it later.',
        )
      : []),
    ...(logo !== undefined && !existsSync(resolve(root, logo))
      ? at('logo', `there is no image at ${logo}.`, 'Give its path from the folder of course.yaml.')
      : []),
  ];
}

/** Whatever `course.yaml` names that does not exist. */
export function settingsProblems(course: Course): Problem[] {
  const { written, dataset, largeTable, plansIn, embedExample, placement = [], mistakes } = course.settings;
  if (!written) return [];
  const problems = faceProblems(course);
  const report = (path: PropertyKey[], words: Pick<Problem, 'fault' | 'remedy'>): void => {
    problems.push({ file: written.file, line: written.lineOf(...path), ...words });
  };
  const needs = (name: string | undefined, ...path: string[]): void => {
    if (name && !course.datasets.has(name))
      problems.push(...unusableDataset(course, name, { file: written.file, line: written.lineOf(...path) }));
  };
  needs(dataset, 'dataset');
  needs(largeTable?.dataset, 'largeTable', 'dataset');
  for (const [index, part] of plansIn.entries()) {
    if (course.chapters.some((chapter) => chapter.part === part)) continue;
    report(['plansIn', index], {
      fault: `no chapter is in a part named ${part}.`,
      remedy: 'Write it as it is in a chapter.yaml.',
    });
  }
  if (embedExample && !course.exercises.some(({ id }) => id === embedExample))
    report(['embedExample'], { fault: `there is no exercise named ${embedExample}.`, remedy: 'Fix the id.' });
  for (const [index, id] of placement.entries()) {
    if (!course.exercises.some((entry) => entry.id === id))
      report(['placement', index], { fault: `there is no exercise named ${id}.`, remedy: 'Fix the id.' });
    else if (placement.indexOf(id) < index)
      report(['placement', index], { fault: `the placement asks ${id} twice.`, remedy: 'Remove one.' });
  }
  const urls = new Set(course.chapters.flatMap(({ lessons }) => lessons.map(({ url }) => url)));
  for (const [name, url] of Object.entries(mistakes)) {
    if (!Object.hasOwn(MISTAKES, name))
      report(['mistakes', name], {
        fault: `there is no mistake named ${name}.`,
        remedy: 'docs/checker.md lists the names.',
      });
    if (!urls.has(url))
      report(['mistakes', name], {
        fault: `there is no lesson at ${url}.`,
        remedy: 'A lesson is at /chapter/lesson/, with both slashes.',
      });
  }
  return problems.sort((a, b) => a.line - b.line);
}

/** A chapter's slug is the default topic of its exercises, so it needs no listing. */
export function topicProblems({ settings }: Course, { exercise, chapter, file, lineOf }: ExerciseEntry): Problem[] {
  const listed = Object.keys(settings.topics);
  if (!exercise || listed.length === 0) return [];
  return exercise.topics.flatMap((topic, index) =>
    topic === chapter || listed.includes(topic)
      ? []
      : {
          file,
          line: lineOf('topics', index),
          fault: `course.yaml lists no topic named ${topic}.`,
          remedy: `Add it under topics there, or use one of these: ${listed.join(', ')}.`,
        },
  );
}
