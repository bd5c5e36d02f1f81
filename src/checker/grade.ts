import type { Engine } from '../engine/engine.ts';
import { DownloadError, fetchedCode } from '../core/download-error.ts';
import type { Task, TaskOf } from '../core/exercise.ts';
import { failureInCheck } from '../core/failure.ts';
import { errorVerdict, type Verdict } from '../core/verdict.ts';
import type { ExerciseKind } from '../core/kinds.ts';

export interface Submission {
  task: Task;
  answer: string;
}

type Grader<Kind extends ExerciseKind> = (engine: Engine, task: TaskOf<Kind>, answer: string) => Promise<Verdict>;

/** Run needs none of these, and a check needs one. */
const GRADERS: { [Kind in ExerciseKind]: () => Promise<{ grader: Grader<Kind> }> } = {
  query: async () => ({ grader: (await import('./kinds/query.ts')).gradeQuery }),
  change: async () => ({ grader: (await import('./kinds/change.ts')).gradeChange }),
  schema: async () => ({ grader: (await import('./kinds/schema.ts')).gradeSchema }),
  tune: async () => ({ grader: (await import('./kinds/tune.ts')).gradeTune }),
  predict: async () => ({ grader: (await import('./kinds/predict.ts')).gradePredict }),
  refute: async () => ({ grader: (await import('./refute/grade-refute.ts')).gradeRefute }),
};

const graderOf = async <Kind extends ExerciseKind>(kind: Kind): Promise<Grader<Kind>> =>
  (await fetchedCode(GRADERS[kind]())).grader;

/** Starts to fetch a grader ahead of need. Nothing waits for it, and the check that needs it reports a failure. */
export function prefetchGrader(kind: ExerciseKind): void {
  GRADERS[kind]().catch(() => undefined);
}

/** Judges an answer. The browser, the build and the command line all call this. */
export async function grade(engine: Engine, { task, answer }: Submission): Promise<Verdict> {
  try {
    const grader = task.lock.sealed
      ? (await fetchedCode(import('./sealed/grade-sealed.ts'))).gradeSealed
      : await graderOf(task.exercise.kind);
    const verdict = await grader(engine, task, answer);
    const { requires, forbids = [] } = task.exercise;
    if (verdict.verdict !== 'correct' || requires.length + forbids.length === 0) return verdict;
    return await (await fetchedCode(import('./kinds/requires.ts'))).judgeRequired(engine, task, answer, verdict);
  } catch (error) {
    if (error instanceof DownloadError) throw error;
    return errorVerdict(failureInCheck(error));
  }
}
