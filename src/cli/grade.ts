import { z } from 'zod';
import { taskOf, type Course } from '../course/course.ts';
import { BOM, csvLines } from '../model/csv.ts';
import { errorVerdict, type Verdict } from '../model/verdict.ts';
import { pool } from '../worker/node-pool.ts';
import { Runner } from '../worker/runner.ts';
import { openCourse, printJson, UsageError, type Command } from './command.ts';
import { readInput, readRecords, type Entry } from './input.ts';
import { badInput, inOrder, printVerdict, verdictFields } from './verdict-lines.ts';

const submissionSchema = z.object({
  exercise: z.string().trim(),
  answer: z.union([z.string(), z.number().transform(String)]),
});
type Submission = z.infer<typeof submissionSchema>;

const CSV_COLUMNS = ['file', 'exercise', 'verdict', 'reason', 'mistake', 'message'] as const;

async function verdictOn(course: Course, entry: Entry<Submission>): Promise<Verdict> {
  if ('fault' in entry) return badInput(entry.fault);
  const { exercise, answer } = entry.value;
  const found = course.exercises.find(({ id }) => id === exercise);
  if (!found) return badInput(`There is no exercise named ${exercise}.`);
  const task = taskOf(course, found);
  if (!task)
    return errorVerdict({
      reason: 'internal',
      message: `The exercise ${exercise} has faults. Run: rowcraft check ${exercise}`,
    });
  return new Runner(pool).grade(task, answer);
}

const printCsvRow = (cells: readonly unknown[], prefix = ''): void =>
  void process.stdout.write(prefix + csvLines([cells]));

export const grade: Command = {
  usage: 'grade [--content DIR] [--json | --csv] FILE…',
  summary: 'Grades answers, given as JSON Lines of {exercise, answer}.',
  options: ['json', 'csv', 'content'],
  takes: [1, Infinity],
  async run(files, options) {
    if (options.json && options.csv) throw new UsageError('Choose one of --json and --csv.');
    const course = openCourse(options);
    let status = 0;
    function* entries(): Generator<{ file: string; entry: Entry<Submission> }> {
      for (const file of files) {
        try {
          yield* readRecords(file, readInput(file), submissionSchema).map((entry) => ({ file, entry }));
        } catch (error) {
          if (!(error instanceof UsageError)) throw error;
          console.error(error.message);
          status = 2;
        }
      }
    }
    if (options.csv) printCsvRow(CSV_COLUMNS, BOM);
    const graded = inOrder(entries(), async ({ file, entry }) => {
      const { exercise } = 'value' in entry ? entry.value : entry.raw;
      return {
        file,
        line: {
          exercise: typeof exercise === 'string' ? exercise : null,
          ...verdictFields(await verdictOn(course, entry)),
        },
      };
    });
    for await (const { file, line } of graded) {
      if (options.json) printJson(line);
      else if (options.csv) printCsvRow(CSV_COLUMNS.map((column) => ({ file, ...line })[column]));
      else printVerdict(line.exercise, line);
    }
    return status;
  },
};
