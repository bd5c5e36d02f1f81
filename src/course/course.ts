import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Dataset } from '../core/dataset.ts';
import { exerciseFileSchema, type EngineName, type Exercise, type Lock, type Task } from '../core/exercise.ts';
import { featureAt } from '../core/features.ts';
import type { Syllabus } from '../core/syllabus.ts';
import { z } from '../core/zod.ts';
import { loadDatasets } from './datasets.ts';
import type { Face } from './face.ts';
import { readPage, type CourseDefaults, type Page } from './lessons.ts';
import { lockFileOf, readLock } from './lock-file.ts';
import type { Problem } from './problem.ts';
import { readSettings, type Settings } from './settings.ts';
import { sitePagesOf } from './site-pages.ts';
import { readSyllabus } from './syllabi.ts';
import { readYamlFile, type LineFinder } from './yaml-file.ts';

export interface Lesson extends Page {
  /** Its path from the site's root, such as `/joins/left-join/`. */
  url: string;
}

export const chapterFileSchema = z.strictObject({
  title: z.string().min(1),
  /** The heading that it stands under in the sidebar. */
  part: z.string().default(''),
  summary: z.string().default(''),
});

export interface Chapter extends z.infer<typeof chapterFileSchema> {
  slug: string;
  folder: string;
  lessons: Lesson[];
}

export interface ExerciseEntry {
  id: string;
  file: string;
  lineOf: LineFinder;
  chapter: string;
  /** Absent when its file has problems. */
  exercise?: Exercise;
  lock?: Lock;
  /** The first lesson that shows it. */
  lesson?: Lesson;
}

export interface Course {
  root: string;
  settings: Settings;
  datasets: Map<string, Dataset>;
  /** Those of `problems` that keep each dataset from being used, by its name. */
  datasetProblems: Map<string, Problem[]>;
  chapters: Chapter[];
  /** The home page, if there is one, then every lesson. */
  pages: Lesson[];
  /** In the order in which a reader meets them. Any that no lesson shows come last. */
  exercises: ExerciseEntry[];
  /** Those whose files have no problems. */
  syllabi: Syllabus[];
  /** What was wrong with the files as they were read. */
  problems: Problem[];
}

/** Numbers order the sidebar and stay out of URLs. */
export const slugOf = (name: string): string => name.replace(/^\d+-/, '').replace(/\.mdx$/, '');

const filesIn = (folder: string, pattern: string): string[] =>
  globSync(pattern, { cwd: folder, onlyDirectories: pattern.endsWith('/'), expandDirectories: false })
    .map((name) => name.replace(/\/$/, ''))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((name) => join(folder, name));

function readChapter(folder: string, defaults: CourseDefaults, problems: Problem[]): Chapter {
  const slug = slugOf(basename(folder));
  const file = join(folder, 'chapter.yaml');
  const read = existsSync(file) ? readYamlFile(file, chapterFileSchema) : undefined;
  problems.push(...(read?.problems ?? []));
  const lessons = filesIn(folder, '*.mdx').map((lesson) => ({
    ...readPage(lesson, defaults, problems),
    url: `/${slug}/${slugOf(basename(lesson))}/`,
  }));
  return { ...(read?.value ?? chapterFileSchema.parse({ title: slug })), slug, folder, lessons };
}

function readExercise(
  file: string,
  chapter: string,
  { dataset, engine, datasets }: CourseDefaults,
  problems: Problem[],
): ExerciseEntry {
  const id = basename(file, '.yaml');
  const defaults = { kind: 'query', dataset, engine };
  const first = readYamlFile(file, exerciseFileSchema, defaults);
  // Its dataset is known only now, and may name an engine.
  const own = first.value && datasets?.get(first.value.dataset)?.engine;
  const read = own && own !== engine ? readYamlFile(file, exerciseFileSchema, { ...defaults, engine: own }) : first;
  const { value, lineOf, problems: found } = read;
  problems.push(...found);
  const exercise = value && { ...value, id, topics: value.topics.length > 0 ? value.topics : [chapter] };
  return { id, file, lineOf, chapter, exercise, lock: readLock(lockFileOf(file)) };
}

/**
 * Reports each lesson that has the address of one of the site's own pages. A folder with no `course.yaml` is older than
 * practice and homework, so there the lesson keeps the address and the feature is turned off.
 */
function resolveAddressClashes(settings: Settings, pages: readonly Lesson[], problems: Problem[]): void {
  for (const { url, file } of pages) {
    const feature = featureAt(url);
    if (!feature || !sitePagesOf(settings).includes(url)) continue;
    if (!settings.written && ['practice', 'homework'].includes(feature)) {
      settings.features = { ...settings.features, [feature]: false };
    } else {
      const remedy = `Rename this file or its chapter, or put "${feature}: false" under features in course.yaml.`;
      problems.push({ file, line: 1, fault: `${url} is one of the site's own pages.`, remedy });
    }
  }
}

/** Reads all of a content folder. Faults are collected, not thrown, so that an author sees them all at once. */
export function loadCourse(root: string, face?: Face): Course {
  const problems: Problem[] = [];
  const settings = readSettings(root, problems, face);
  const datasetProblems = new Map<string, Problem[]>();
  const datasets = loadDatasets(root, problems, datasetProblems);
  const defaults = { dataset: settings.dataset, engine: settings.engine, datasets };
  const chapters = filesIn(join(root, 'chapters'), '*/').map((folder) => readChapter(folder, defaults, problems));
  const home = filesIn(root, 'index.mdx').map((file) => ({ ...readPage(file, defaults, problems), url: '/' }));
  const pages = [...home, ...chapters.flatMap((chapter) => chapter.lessons)];
  resolveAddressClashes(settings, pages, problems);
  const shown = new Map<string, { lesson: Lesson; position: number }>();
  for (const lesson of pages) {
    for (const { id } of lesson.exercises) if (!shown.has(id)) shown.set(id, { lesson, position: shown.size });
  }
  const positionOf = ({ id }: ExerciseEntry): number => shown.get(id)?.position ?? shown.size;
  const exercises = chapters
    .flatMap(({ folder, slug }) =>
      filesIn(folder, 'exercises/*.yaml').map((file) => readExercise(file, slug, defaults, problems)),
    )
    .map((entry) => ({ ...entry, lesson: shown.get(entry.id)?.lesson }))
    .sort((a, b) => positionOf(a) - positionOf(b));
  const syllabi = filesIn(root, 'syllabi/*.{yaml,yml}').flatMap(
    (file) => readSyllabus(file, { chapters, exercises, settings }, problems) ?? [],
  );
  return { root, settings, datasets, datasetProblems, chapters, pages, exercises, syllabi, problems };
}

/** Undefined when the exercise, its lock or its dataset is missing or faulty. */
export function taskOf(course: Course, { exercise, lock }: ExerciseEntry): Task | undefined {
  const dataset = exercise && course.datasets.get(exercise.dataset);
  return exercise && lock && dataset ? { exercise, lock, dataset } : undefined;
}

/** Every example that is run, and every exercise. */
const queriesOf = ({ pages, exercises }: Course): { dataset: string; engine: EngineName }[] => [
  ...pages.flatMap(({ examples }) => examples.filter(({ notRun }) => !notRun)),
  ...exercises.flatMap(({ exercise }) => exercise ?? []),
];

/** The engine that can be relied on to load a dataset: its own if it names one, or else SQLite, unless only PostgreSQL's pages use it. */
export function engineOf(course: Course, { name, engine: own }: Dataset): EngineName {
  if (own) return own;
  const engines = queriesOf(course).flatMap(({ dataset, engine }) => (dataset === name ? [engine] : []));
  return engines.includes('sqlite') ? 'sqlite' : (engines[0] ?? course.settings.engine);
}

/** The engines that the site ships. */
export function enginesOf(course: Course): EngineName[] {
  const { engine, engines = [] } = course.settings;
  const used = [
    ...queriesOf(course).map((query) => query.engine),
    ...[...course.datasets.values()].map((dataset) => engineOf(course, dataset)),
  ];
  return [...new Set<EngineName>(['sqlite', engine, ...engines, ...used])];
}
