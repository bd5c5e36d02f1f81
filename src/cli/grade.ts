import { appendFileSync, existsSync, fstatSync, realpathSync, rmSync, statSync, type Stats } from 'node:fs';
import { taskOf, type Course } from '../course/course.ts';
import { assignmentsAt, weeksOf } from '../core/assignment-address.ts';
import type { Assignment } from '../core/assignment.ts';
import { FailureError } from '../core/failure.ts';
import { Marker, type Examiner } from '../features/classroom/marking/marker.ts';
import { keyExaminer } from '../features/classroom/marking/points/key-examiner.ts';
import { pool } from '../course/worker/pool.ts';
import { Runner } from '../runtime/runner.ts';
import { openCourse, UsageError, userPath, type Command, type Options } from './command.ts';
import { gradeClass } from './grade-class.ts';
import { gradeHomework, readMarking } from './grade-homework.ts';
import { gradeLines } from './grade-lines.ts';
import { eachOnce, sourcesAt, type Source } from './grade-sources.ts';
import { readInput } from './input.ts';
import { tutorOf, type TutorMark } from './tutor-lines.ts';
import { causeOf } from '../course/file-fault.ts';

const HOMEWORK_OPTIONS = ['roster', 'overrides', 'partial-credit', 'feedback'] as const;

function examinerFor(course: Course): Examiner {
  const runner = new Runner(pool);
  return {
    async taskNamed(id) {
      const entry = course.exercises.find((candidate) => candidate.id === id);
      const task = entry && taskOf(course, entry);
      if (!entry || task) return task;
      const message = `The exercise ${id} has faults. Run: rowcraft check ${id}`;
      throw new FailureError({ reason: 'internal', message });
    },
    grade: (task, answer) => runner.grade(task, answer),
  };
}

async function givenAssignments(links: string[], { syllabi }: Course): Promise<Assignment[]> {
  const addressed = await Promise.all(links.map((link) => assignmentsAt(link, weeksOf(syllabi))));
  return addressed.flatMap((found, index) => {
    if ('assignments' in found) return found.assignments;
    const which = links.length > 1 ? ` number ${index + 1}` : '';
    throw new UsageError(`Cannot use --assignment${which}. ${found.fault}`);
  });
}

function refuseClassOptions(sources: Source[], options: Options): void {
  const option = (['mistakes', 'assignment', ...HOMEWORK_OPTIONS] as const).find((name) => options[name] !== undefined);
  if (!option) return;
  // A mistyped folder is the likelier cause, and reading it says so.
  for (const { read } of sources) read();
  throw new UsageError(`--${option} is for a class, so it needs hand-ins or a folder of them.`);
}

/** Finds out before the long work whether the file can be written, and that it is nobody's answers. */
function claimMistakesFile(file: string): void {
  if (file === '-') throw new UsageError('--mistakes takes the name of a file, such as mistakes.csv.');
  const isNew = !existsSync(userPath(file));
  try {
    appendFileSync(userPath(file), '');
  } catch (error) {
    throw new UsageError(`Cannot write ${file}: ${causeOf(error).replace('such file', 'such folder')}.`);
  }
  // If the command is stopped, an empty file would look like a class with no mistakes.
  if (isNew) return rmSync(realpathSync(userPath(file)));
  if (statSync(userPath(file)).isFile() && /^\s*[[{]/.test(readInput(file)))
    throw new UsageError(`--mistakes would overwrite ${file}, which may hold answers. Name a CSV file to write.`);
}

/** Knows the files that this command writes or takes as options, which may lie in the very folder that it grades. */
function outputTest({ mistakes, key, roster, overrides, feedback }: Options): (stats: Stats) => boolean {
  const named = [mistakes, key, roster, overrides, feedback].flatMap((path) => (path ? userPath(path) : []));
  const outputs = [fstatSync(1), fstatSync(2), ...named.filter(existsSync).map((path) => statSync(path))];
  return ({ dev, ino }) => ino !== 0 && outputs.some((output) => output.dev === dev && output.ino === ino);
}

function refuseClashes(options: Options): void {
  const { json, csv, steps, key, roster, assignment } = options;
  if (json && csv) throw new UsageError('Choose one of --json and --csv.');
  if (steps && csv) throw new UsageError('--steps adds to --json, and has no place in --csv.');
  if (json && roster !== undefined) throw new UsageError('Choose one of --json and --roster.');
  if (key !== undefined && assignment) throw new UsageError('Choose one of --key and --assignment.');
  const stray = key === undefined && HOMEWORK_OPTIONS.find((name) => options[name] !== undefined);
  if (stray) throw new UsageError(`--${stray} is for a homework, so it needs --key key.json.`);
}

type ClassGrader = (sources: Source[], marker: Marker, tutor?: TutorMark) => Promise<number>;

/** With a key, the course is not opened. */
async function gradersFor(options: Options): Promise<[Examiner, ClassGrader]> {
  if (options.key !== undefined) {
    const marking = readMarking(options.key, options);
    return [
      keyExaminer(marking.homework, pool),
      (sources, marker, tutor) => gradeHomework(sources, marker, marking, options, tutor),
    ];
  }
  const course = openCourse(options);
  const given = await givenAssignments(options.assignment ?? [], course);
  return [examinerFor(course), (sources, marker, tutor) => gradeClass(sources, marker, given, course, options, tutor)];
}

export const grade: Command = {
  usage:
    'grade [--content DIR] [--json | --csv] [--steps] [--assignment LINK]… [--mistakes FILE]\n' +
    '      [--key key.json [--roster FILE] [--overrides FILE] [--partial-credit SHARE] [--feedback DIR]] FILE…',
  summary: 'Grades hand-ins, .sql files, folders or ZIP files of them, or JSON Lines of {exercise, answer}.',
  options: ['json', 'csv', 'steps', 'content', 'assignment', 'mistakes', 'key', ...HOMEWORK_OPTIONS],
  takes: [1, Infinity],
  async run(paths, options) {
    refuseClashes(options);
    const [examiner, gradeAll] = await gradersFor(options);
    const tutor = options.steps ? tutorOf(examiner) : undefined;
    const marker = new Marker(examiner, { keepsResults: options.steps });
    const isOutput = outputTest(options);
    const sources = paths.flatMap((path) => sourcesAt(path, isOutput, options.key !== undefined));
    if (sources.length === 0) throw new UsageError('Name the students’ files too, after the options.');
    if (!sources.some(({ isHandIn }) => isHandIn)) {
      refuseClassOptions(sources, options);
      return gradeLines(sources, marker, options, tutor);
    }
    if (tutor && !options.json) throw new UsageError('For hand-ins, --steps needs --json.');
    if (options.mistakes !== undefined) claimMistakesFile(options.mistakes);
    return gradeAll(eachOnce(sources), marker, tutor);
  },
};
