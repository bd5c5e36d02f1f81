import { basename, extname } from 'node:path';
import { nearest } from '../checker/explain/nearest.ts';
import { isDueDate } from '../core/due-date.ts';
import { questionFrame } from '../core/question-address.ts';
import type { Syllabus } from '../core/syllabus.ts';
import { listed } from '../core/words.ts';
import { z } from '../core/zod.ts';
import type { Course } from './course.ts';
import type { Problem } from './problem.ts';
import { SLUG } from './slug.ts';
import { readYamlFile } from './yaml-file.ts';

/** The site's own pages under /syllabus/. */
const RESERVED_NAMES = ['assignment', 'gradebook', 'index'];

function keysOnly<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  return z.strictObject(shape, {
    error(issue) {
      if (issue.code !== 'unrecognized_keys') return undefined;
      const [near] = nearest(issue.keys[0] ?? '', known);
      return `there is no such key. ${near ? `The nearest is ${near}` : `The keys here are ${listed(known)}`}`;
    },
  });
}

const names = z.array(z.string()).default([]);

const questionSchema = z.string().transform((address, context) => {
  const frame = questionFrame(address);
  if (!frame) context.addIssue('write the address of a homework’s question, such as /homework/?file=loans.json&q=q1');
  return frame ?? z.NEVER;
});

const weekSchema = keysOnly({
  title: z.string().min(1),
  label: z.string().min(1).optional(),
  note: z.string().default(''),
  due: z
    .custom<string>(isDueDate, {
      error: ({ input }) => `${JSON.stringify(input)} is not a real date written as in 2026-03-09`,
    })
    .optional(),
  minutes: z.int().positive().optional(),
  readings: names,
  exercises: names,
  optional: keysOnly({ readings: names, exercises: names }).prefault({}),
  questions: z.array(questionSchema).min(1).optional(),
});

export const syllabusFileSchema = keysOnly({
  title: z.string().min(1),
  description: z.string().default(''),
  introduction: z.string().default(''),
  weeks: z.array(weekSchema).min(1, 'give at least one week'),
});

type Fault = Pick<Problem, 'fault' | 'remedy'>;
type Offer = Pick<Course, 'chapters' | 'exercises' | 'settings'>;

function fileNameFault(file: string): Fault | undefined {
  const name = basename(file, extname(file));
  if (extname(file) !== '.yaml') return { fault: 'a syllabus is a .yaml file.', remedy: `Rename it ${name}.yaml.` };
  if (RESERVED_NAMES.includes(name))
    return { fault: `the name ${name} is kept for one of the site's own pages.`, remedy: 'Rename the file.' };
  if (SLUG.test(name)) return undefined;
  return { fault: `${name} is not a valid name.`, remedy: 'Name the file with lower-case words joined by hyphens.' };
}

/** A misspelling, or else a name with a part left out. */
const likeliest = (typed: string, known: string[]): string | undefined =>
  nearest(typed, known)[0] ?? known.find((name) => typed.length > 3 && (name.includes(typed) || typed.includes(name)));

function readingFault({ chapters }: Offer, url: string): Fault | undefined {
  const urls = chapters.flatMap(({ lessons }) => lessons.map((lesson) => lesson.url));
  if (urls.includes(url)) return undefined;
  const near = likeliest(url, urls);
  return {
    fault: `there is no lesson at ${url}.`,
    remedy: near ? `Did you mean ${near}?` : 'A lesson is at /chapter/lesson/, with both slashes.',
  };
}

function exerciseFault({ chapters, exercises }: Offer, id: string): Fault | undefined {
  const entry = exercises.find((exercise) => exercise.id === id);
  if (entry) {
    if (chapters.some(({ lessons }) => lessons.some((lesson) => lesson === entry.lesson))) return undefined;
    return { fault: `no lesson shows the exercise ${id}.`, remedy: `Add <Exercise id="${id}" /> to a lesson.` };
  }
  const near = likeliest(
    id,
    exercises.map((exercise) => exercise.id),
  );
  return { fault: `there is no exercise named ${id}.`, remedy: near ? `Did you mean ${near}?` : 'See rowcraft list.' };
}

const FAULT_FINDERS = { readings: readingFault, exercises: exerciseFault };

/** Each with the path of its field within the week. */
function weekFaults(offer: Offer, week: z.infer<typeof weekSchema>): (Fault & { path: PropertyKey[] })[] {
  return (['readings', 'exercises'] as const).flatMap((key) =>
    [
      ...week[key].map((name, index) => ({ name, path: [key, index] })),
      ...week.optional[key].map((name, index) => ({ name, path: ['optional', key, index] })),
    ].flatMap(({ name, path }, index, all) => {
      const isRepeated = all.findIndex((other) => other.name === name) < index;
      const found = isRepeated
        ? { fault: `${name} is listed twice in one week.`, remedy: 'Remove one.' }
        : FAULT_FINDERS[key](offer, name);
      return found ? [{ ...found, path }] : [];
    }),
  );
}

/** Undefined when the file has problems. */
export function readSyllabus(file: string, offer: Offer, problems: Problem[]): Syllabus | undefined {
  const { value, lineOf, problems: found } = readYamlFile(file, syllabusFileSchema);
  const misnamed = fileNameFault(file);
  if (misnamed) found.push({ file, line: 1, ...misnamed });
  for (const [index, week] of value?.weeks.entries() ?? []) {
    for (const { path, ...fault } of weekFaults(offer, week))
      found.push({ file, line: lineOf('weeks', index, ...path), ...fault });
    const { homework, syllabi } = offer.settings.features ?? {};
    if (week.questions && homework === false && syllabi !== false) {
      const fault = 'questions need the homework feature, which is off.';
      found.push({ file, line: lineOf('weeks', index, 'questions'), fault, remedy: 'Turn it on, or remove them.' });
    }
  }
  problems.push(...found.sort((a, b) => a.line - b.line));
  if (!value || found.length > 0) return undefined;
  const weeks = value.weeks.map(({ label, readings, exercises, optional, ...week }, index) => ({
    ...week,
    label: label ?? `Week ${index + 1}`,
    required: { lessons: readings, exercises },
    optional: { lessons: optional.readings, exercises: optional.exercises },
  }));
  return { ...value, name: basename(file, '.yaml'), weeks };
}
