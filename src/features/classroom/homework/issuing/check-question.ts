import { isPlainName } from '../../../../checker/sealed/evidence.ts';
import type { Dataset } from '../../../../core/dataset.ts';
import type { Exercise, Lock, Task } from '../../../../core/exercise.ts';
import { failureOf } from '../../../../core/failure.ts';
import { oneLine } from '../../../../core/one-line.ts';
import { capitalised, code } from '../../../../core/words.ts';
import type { AuthorJobs } from '../../../../runtime/proof/author-jobs.ts';
import { ExerciseProof } from '../../../../runtime/proof/exercise-proof.ts';
import { AUTHOR_LIMITS, Runner } from '../../../../runtime/runner.ts';
import type { Caller } from '../../../../runtime/supervisor.ts';
import { sortsResult } from '../../../../sql/sorts-result.ts';
import { codeTokens, unquoted } from '../../../../sql/tokens/tokens.ts';
import type { LockedQuestion, Question } from '../model/homework.ts';

/** What the check says of a question, in an instructor's words. */
export interface Remark {
  /** The field of the exercise that it is about. */
  path: PropertyKey[];
  /** Plain text, in which `backticks` mark code. Further lines give the evidence. */
  says: string;
  remedy: string;
  /** The homework cannot be issued until it is fixed. Otherwise it is advice. */
  isFault: boolean;
}

export interface CheckedQuestion {
  remarks: Remark[];
  /** Both are absent if there is a fault. */
  forKey?: LockedQuestion;
  forStudents?: LockedQuestion;
}

const MAX_SURVIVORS = 3;

const advice = (field: string, says: string, remedy: string): Remark => ({
  path: [field],
  says,
  remedy,
  isFault: false,
});
const spelling = (text: string): string => text.toLowerCase().replace(/[\s;`]+/g, '');

function wordingRemarks(exercise: Exercise): Remark[] {
  const { kind, solution, prompt, hints, starter, engine } = exercise;
  const shown = Object.entries(kind === 'predict' ? {} : { prompt, hints: hints.join(), starter });
  const remarks: Remark[] = shown
    .filter(([, text]) => spelling(text).includes(spelling(solution)))
    .map(([field]) => ({
      path: [field],
      says: `The whole solution is in the ${field}, which students can read.`,
      remedy: 'Remove it from there.',
      isFault: true,
    }));
  if (kind === 'query' && !exercise.ordered && sortsResult(solution, engine))
    remarks.push(
      advice(
        'solution',
        'The solution sorts its rows, but any row order will be accepted.',
        'If the prompt asks for an order, mark the question as ordered.',
      ),
    );
  return remarks;
}

/** Students see these headings of the expected result, which the engine has made from the solution's own text. */
function headingRemarks(exercise: Exercise, lock: Lock | undefined): Remark[] {
  if (exercise.kind !== 'query') return [];
  const { solution, prompt, names, engine } = exercise;
  const tokens = codeTokens(solution, engine);
  const isCalled = (heading: string): boolean =>
    tokens.some(({ key }, at) => key === heading.toUpperCase() && (key === 'CASE' || tokens[at + 1]?.key === '('));
  const isExpression = (heading: string): boolean =>
    heading === '?column?' || (solution.includes(heading) && !tokens.some((token) => unquoted(token) === heading));
  const isInPrompt = (heading: string): boolean =>
    isPlainName(heading)
      ? new RegExp(`\\b${heading}\\b`, 'i').test(prompt)
      : spelling(prompt).includes(spelling(heading));
  const remedy = 'Give the column a name with `AS`.';
  return [...new Set(lock?.expected?.columns)].flatMap((heading) => {
    if (isInPrompt(heading)) return [];
    if (names && !isPlainName(heading) && isExpression(heading)) {
      const says = `Column names count in this question, so students would see ${code(heading)} and would have to use it as a name.`;
      return { path: ['solution'], says, remedy, isFault: true };
    }
    const says = `Students will see the column name ${code(heading)}, which shows a part of the solution.`;
    return isCalled(heading) ? advice('solution', says, remedy) : [];
  });
}

function resultRemarks({ survivors, lock, advice: onDomains }: ExerciseProof): Remark[] {
  const remarks = survivors
    .slice(0, MAX_SURVIVORS)
    .map(({ sql }) =>
      advice(
        'solution',
        `No data was found on which this differs from the solution, so it would be marked correct: ${code(oneLine(sql))}`,
        'If it means the same, there is nothing to do. If it is wrong, remove the assumption that hides the difference.',
      ),
    );
  remarks.unshift(...onDomains.map(({ fault, remedy }) => advice('solution', capitalised(fault), remedy)));
  if (lock?.expected?.rows.length === 0)
    remarks.unshift(
      advice('solution', 'The solution returns no rows on your data.', 'Add rows to the data, or change the question.'),
    );
  return remarks;
}

async function prove(
  pool: Caller<AuthorJobs>,
  exercise: Exercise,
  dataset: Dataset,
): Promise<{ remarks: Remark[]; lock?: Lock }> {
  const proof = new ExerciseProof(pool, { exercise, dataset, update: true, isHomework: true });
  await proof.run();
  const faults = proof.faults.map(({ path, fault, remedy }) => ({
    path,
    says: capitalised(fault),
    remedy,
    isFault: true,
  }));
  if (faults.length > 0) return { remarks: faults };
  const { lock } = proof;
  return { remarks: [...wordingRemarks(exercise), ...headingRemarks(exercise, lock), ...resultRemarks(proof)], lock };
}

/** A student's file that refuses a right answer would be the worst fault, so each is tried on it. */
async function sealed(pool: Caller<AuthorJobs>, task: Task): Promise<Omit<Task, 'dataset'>> {
  const { exercise, dataset } = task;
  const copy = await pool.call('seal', task, { engine: exercise.engine, dataset, limits: AUTHOR_LIMITS });
  const { verdict, message } = await new Runner(pool, AUTHOR_LIMITS).grade({ ...copy, dataset }, exercise.solution);
  if (verdict !== 'correct') throw new Error(`The solution does not pass there. ${message}`);
  return copy;
}

/** Proves a question, and makes the students' copy of it. One of the course's own comes with its `lock`, and is not proved again. */
export async function checkQuestion(
  pool: Caller<AuthorJobs>,
  question: Question & { lock?: Lock },
  dataset: Dataset,
): Promise<CheckedQuestion> {
  const { exercise, isFromCourse } = question;
  const { remarks, lock } =
    isFromCourse && question.lock ? { remarks: [], lock: question.lock } : await prove(pool, exercise, dataset);
  if (!lock || remarks.some(({ isFault }) => isFault)) return { remarks };
  try {
    // The last hint of a course exercise is nearly its solution.
    const copy = await sealed(pool, { exercise: isFromCourse ? { ...exercise, hints: [] } : exercise, lock, dataset });
    return { remarks, forKey: { ...question, lock }, forStudents: { ...question, ...copy } };
  } catch (error) {
    const says = `The students’ copy of this question cannot be made. ${failureOf(error).message}`;
    const remedy = 'Make sure that the solution gives the same result each time that it runs.';
    return { remarks: [...remarks, { path: ['solution'], says, remedy, isFault: true }] };
  }
}
