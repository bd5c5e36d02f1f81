import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Chapter, Course } from '../course/course.ts';
import { SLUG } from '../course/slug.ts';
import { makeFolder, writeWhole } from '../course/write-whole.ts';
import type { EngineName } from '../core/exercise.ts';
import { PACKAGE_ROOT } from '../runtime/package-root.ts';
import { openCourse, printJson, UsageError, type Command } from './command.ts';
import { projectAround } from './project.ts';

/** Its fields are left empty, so that the check names each one that is still to be written. */
const templateOn = (
  dataset: string,
  engine: EngineName | undefined,
): string => `# docs/authoring.md explains every field, and the other kinds of exercise.
title:
dataset: ${dataset}
${engine ? `engine: ${engine}\n` : ''}# Say what one row stands for, the columns, the edge cases and the order.
prompt: |

# Set this if the prompt asks for an order.
ordered: false
solution: |

# From a small clue to nearly the answer.
hints: []
# Why it works, and how else to write it.
discussion: |

# Other right answers.
right: []
# Tempting wrong answers, each as "answer" and "mistake".
wrong: []
`;

/** With this, an editor completes the fields. The path is relative, so that it holds in every copy of the project. */
function schemaLine(folder: string): string {
  const linked = join(projectAround(folder) ?? PACKAGE_ROOT, 'node_modules', 'rowcraft');
  const schema = join(existsSync(linked) ? linked : PACKAGE_ROOT, 'schemas', 'exercise.json');
  return `# yaml-language-server: $schema=${relative(folder, schema).replaceAll(sep, '/')}\n`;
}

/** The chapter that was named, or else the one whose lesson already shows the id, whose slug starts it, or the last. */
function chapterFor({ chapters }: Course, id: string, named: string | undefined): Chapter {
  const chapter =
    named === undefined
      ? (chapters.find(({ lessons }) => lessons.some(({ exercises }) => exercises.some((use) => use.id === id))) ??
        chapters.find(({ slug }) => id.startsWith(`${slug}-`)) ??
        chapters.at(-1))
      : chapters.find(({ slug }) => slug === named);
  if (!chapter)
    throw new UsageError(
      `There is no such chapter. The chapters are: ${chapters.map(({ slug }) => slug).join(', ') || 'none yet'}.`,
    );
  return chapter;
}

/** Gives a line that says what was done. */
function placeIn(lesson: string, id: string): string {
  const text = readFileSync(lesson, 'utf8');
  const end = text.includes('\r\n') ? '\r\n' : '\n';
  writeWhole(lesson, `${text.trimEnd()}${end}${end}<Exercise id="${id}" />${end}`);
  return `Added it to ${lesson}\n`;
}

export const newExercise: Command = {
  usage: 'new [--content DIR] [--chapter SLUG] [--place] [--json] ID',
  summary: "Starts an exercise file. With --place, it also adds it to the end of the chapter's last lesson.",
  options: ['content', 'chapter', 'place', 'json'],
  takes: [1, 1],
  async run([id = ''], options) {
    if (!SLUG.test(id))
      throw new UsageError(
        `${id} is not a valid id. Use lower-case words joined by hyphens, such as unshipped-orders.`,
      );
    const course = openCourse(options);
    const taken = course.exercises.find((entry) => entry.id === id);
    if (taken) throw new UsageError(`The id ${id} is taken by ${taken.file}.`);
    const chapter = chapterFor(course, id, options.chapter);
    const showing = course.pages.find(({ exercises }) => exercises.some((use) => use.id === id));
    const lesson = showing ?? (options.place ? chapter.lessons.at(-1) : undefined);
    if (options.place && !lesson)
      throw new UsageError(
        `The chapter ${chapter.slug} has no lesson to show the exercise. Add one, or name another with --chapter.`,
      );
    const folder = join(chapter.folder, 'exercises');
    const file = join(folder, `${id}.yaml`);
    if (existsSync(file)) throw new UsageError(`${file} already exists.`);
    makeFolder(folder);
    const example = lesson?.examples.findLast(({ notRun }) => !notRun);
    const dataset = example?.dataset ?? course.settings.dataset;
    // Left unsaid, the engine follows the dataset when the author names another.
    const usual = course.datasets.get(dataset)?.engine ?? course.settings.engine;
    const engine = example?.engine;
    writeWhole(file, schemaLine(folder) + templateOn(dataset, engine === usual ? undefined : engine));
    const placed = lesson && !showing ? placeIn(lesson.file, id) : '';
    const placing = lesson ? '' : ` put <Exercise id="${id}" /> in a lesson,`;
    if (options.json) printJson({ id, file });
    else console.log(`Created ${file}\n${placed}Fill it in,${placing} then run: rowcraft check --update ${id}`);
    return 0;
  },
};
