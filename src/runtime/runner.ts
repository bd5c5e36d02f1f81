import type { RunRequest } from '../checker/run.ts';
import type { TutorRequest } from '../checker/tutor/problem.ts';
import type { Dataset } from '../core/dataset.ts';
import type { EngineName, Task } from '../core/exercise.ts';
import { FailureError } from '../core/failure.ts';
import type { ExerciseKind } from '../core/kinds.ts';
import type { Failure, RunOutcome } from '../core/outcome.ts';
import type { SmallDatabase } from '../core/schema.ts';
import type { Finding, Steps } from '../core/tutoring.ts';
import { errorVerdict, type Counterexample, type Verdict } from '../core/verdict.ts';
import type { ReaderJobs } from './reader-jobs.ts';
import type { Caller, CallOptions } from './supervisor.ts';
import { StatementTimeout, type TimeLimits } from './watchdog.ts';

export type Watch = Pick<CallOptions, 'signal' | 'onStart' | 'onProgress'>;

export const RUN_LIMITS: TimeLimits = { statementMs: 4000, jobMs: 15_000 };
/** A check is hundreds of statements. */
export const CHECK_LIMITS: TimeLimits = { statementMs: 4000, jobMs: 60_000 };
/** A busy machine must not fail a build or a content check. */
export const AUTHOR_LIMITS: TimeLimits = { statementMs: 30_000, jobMs: 600_000 };

/** Catches a failure, such as a time-out, to turn it into a value. Anything else stays thrown. */
export const onFailure =
  <T>(convert: (failure: Failure) => T) =>
  (error: unknown): T => {
    if (error instanceof FailureError) return convert(error.failure);
    throw error;
  };

/** Common reasons for a statement that does not end, each with the words without which it cannot be the reason. */
const CAUSES: [RegExp, string][] = [
  [/\b(with|trigger|function|procedure)\b/i, 'recursion that never ends'],
  [/\bloop\b/i, 'a loop that never ends'],
  [/\bjoin\b|\bfrom\s+[\w".]+(\s+\w+){0,2}\s*,/i, 'a join with no condition'],
];

/** As `onFailure`, and a time-out says what to do about `sql`. */
export const onFailureOf =
  <T>(sql: string, convert: (failure: Failure) => T) =>
  (error: unknown): T =>
    onFailure((failure) => {
      if (failure.reason !== 'timeout') return convert(failure);
      const causes = error instanceof StatementTimeout ? CAUSES.filter(([words]) => words.test(sql)) : [];
      const advice =
        causes.length > 0
          ? `Look for ${causes.map(([, cause]) => cause).join(', or ')}.`
          : 'That does not show that your SQL is wrong. If this device was busy, try again.';
      return convert({ ...failure, message: `${failure.message} ${advice}` });
    })(error);

/**
 * Runs and checks SQL in a worker. Any call can reject with a `DownloadError`, or with the reason
 * of its aborted signal.
 */
export class Runner {
  private readonly supervisor: Caller<ReaderJobs>;

  private readonly limits: TimeLimits | undefined;

  /** `limits` take the place of a reader's. */
  constructor(supervisor: Caller<ReaderJobs>, limits?: TimeLimits) {
    this.supervisor = supervisor;
    this.limits = limits;
  }

  /** Loads the engine and builds the dataset ahead of need, and starts to fetch the grader of a `kind`. */
  wake(engine: EngineName, dataset?: Dataset, kind?: ExerciseKind): Promise<void> {
    return this.supervisor.call('wake', kind, { engine, dataset, limits: this.limits ?? CHECK_LIMITS });
  }

  run(engine: EngineName, request: RunRequest, watch?: Watch): Promise<RunOutcome> {
    return this.supervisor
      .call('run', request, { engine, dataset: request.dataset, limits: this.limits ?? RUN_LIMITS, ...watch })
      .catch(onFailureOf(request.sql, (failure) => ({ steps: [], failure, notes: [] })));
  }

  grade(task: Task, answer: string, watch?: Watch): Promise<Verdict> {
    return this.supervisor
      .call(
        'grade',
        { task, answer },
        { engine: task.exercise.engine, dataset: task.dataset, limits: this.limits ?? CHECK_LIMITS, ...watch },
      )
      .catch(onFailureOf(answer, errorVerdict));
  }

  /** Tries an edited answer on the rows of a counterexample. Rejects with a `FailureError` if it cannot run. */
  retry(task: Task, answer: string, database: SmallDatabase, watch?: Watch): Promise<Counterexample> {
    const options = {
      engine: task.exercise.engine,
      dataset: task.dataset,
      limits: this.limits ?? RUN_LIMITS,
      ...watch,
    };
    return this.supervisor.call('retry', { task, answer, database }, options);
  }

  /** A search that runs out of time has found no steps. */
  steps(request: TutorRequest, watch?: Watch): Promise<Steps> {
    return this.supervisor
      .call('steps', request, this.tutoring(request, watch))
      .catch(onFailure(() => ({ steps: [] })));
  }

  findings(request: TutorRequest, watch?: Watch): Promise<Finding[]> {
    return this.supervisor.call('findings', request, this.tutoring(request, watch)).catch(onFailure(() => []));
  }

  private tutoring({ question }: TutorRequest, watch?: Watch): CallOptions {
    const task = 'exercise' in question ? question : undefined;
    const engine = ('exercise' in question ? question.exercise : question).engine ?? 'sqlite';
    return { engine, dataset: task?.dataset, limits: this.limits ?? CHECK_LIMITS, ...watch };
  }
}
