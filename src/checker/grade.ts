import type { Engine } from '../engine/engine.ts';
import { DownloadError, fetchedCode } from '../core/download-error.ts';
import type { Task } from '../core/exercise.ts';
import { failureInCheck } from '../core/failure.ts';
import { errorVerdict, type Verdict } from '../core/verdict.ts';
import { gradeQuery } from './kinds/query.ts';

export interface Submission {
  task: Task;
  answer: string;
}

/** Most exercises are queries, so the code for each other kind is fetched when first needed. */
async function gradeByKind(engine: Engine, { task, answer }: Submission): Promise<Verdict> {
  const { exercise } = task;
  switch (exercise.kind) {
    case 'query':
      return gradeQuery(engine, { ...task, exercise }, answer);
    case 'change':
      return (await fetchedCode(import('./kinds/change.ts'))).gradeChange(engine, { ...task, exercise }, answer);
    case 'schema':
      return (await fetchedCode(import('./kinds/schema.ts'))).gradeSchema(engine, { ...task, exercise }, answer);
    case 'tune':
      return (await fetchedCode(import('./kinds/tune.ts'))).gradeTune(engine, { ...task, exercise }, answer);
    case 'predict':
      return (await fetchedCode(import('./kinds/predict.ts'))).gradePredict(engine, { ...task, exercise }, answer);
  }
}

/** Judges an answer. The browser, the build and the command line all call this. */
export async function grade(engine: Engine, submission: Submission): Promise<Verdict> {
  try {
    const verdict = await gradeByKind(engine, submission);
    const { task, answer } = submission;
    if (verdict.verdict !== 'correct' || task.exercise.requires.length === 0 || task.exercise.kind === 'predict')
      return verdict;
    return await (await fetchedCode(import('./kinds/requires.ts'))).judgeRequired(engine, task, answer, verdict);
  } catch (error) {
    if (error instanceof DownloadError) throw error;
    return errorVerdict(failureInCheck(error));
  }
}
