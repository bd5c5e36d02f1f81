import type { ReaderJobs } from '../../../../runtime/reader-jobs.ts';
import { RUN_LIMITS, Runner } from '../../../../runtime/runner.ts';
import type { Caller } from '../../../../runtime/supervisor.ts';
import { taskIn, type IssuedHomework } from '../../homework/model/homework.ts';
import type { GivenFile } from '../files/given-file.ts';
import { Marker, type Examiner } from '../marker.ts';
import { questionFeedback, type StepFinder } from './feedback.ts';
import { marksheetOf } from './marksheet.ts';
import { studentOf } from './students.ts';

/** Runs jobs in a worker, or in a pool of them. */
export type Grader = Caller<ReaderJobs>;

/** It needs nothing but the key: no course, and no network. */
export const keyExaminer = (homework: IssuedHomework, grader: Grader): Examiner => ({
  taskNamed: async (id) => taskIn(homework, id),
  grade: (task, answer) => new Runner(grader).grade(task, answer),
  tryOnWitnesses(task, answer) {
    const options = { engine: task.exercise.engine, dataset: task.dataset, limits: RUN_LIMITS };
    return grader.call('retryEach', { task, answer, databases: task.lock.witnesses }, options);
  },
});

/** Students who give the same answer share one search. */
export function stepFinder(grader: Grader): StepFinder {
  const runner = new Runner(grader);
  const found = new Map<string, ReturnType<StepFinder>>();
  return (question, answer, verdict) => {
    const key = `${question.exercise.id} ${answer}`;
    const steps =
      found.get(key) ?? runner.steps({ question, answer, verdict, omitsRows: true }).then((all) => all.steps);
    found.set(key, steps);
    return steps;
  };
}

export interface StudentResult {
  points: number;
  /** How the files were read, and what was not judged, as sentences. */
  notes: string[];
  /** `points` is absent for an answer that was not judged. */
  questions: { id: string; points?: number; maxPoints: number; feedback: string }[];
}

/** Marks files that are all one student's, as an autograder does. The feedback has no steps, as those show a right answer. */
export async function markStudent(
  homework: IssuedHomework,
  files: GivenFile[],
  grader: Grader,
): Promise<StudentResult> {
  const marked = await new Marker(keyExaminer(homework, grader)).markHandIn(await studentOf(files, homework));
  const sheet = marksheetOf(homework, [marked]);
  const [row] = sheet.rows;
  if (!row) throw new Error('A hand-in was given no row.');
  const questions = row.credits.map(async (credit) => ({
    id: credit.question.exercise.id,
    points: credit.points,
    maxPoints: credit.question.points,
    feedback: await questionFeedback(sheet, credit),
  }));
  return { points: row.points, notes: row.notes, questions: await Promise.all(questions) };
}
