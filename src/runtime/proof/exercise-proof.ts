import type { Audit } from '../../checker/mutants/audit.ts';
import type { Exercise, Lock, Task } from '../../core/exercise.ts';
import { oneLine } from '../../core/one-line.ts';
import type { Dataset } from '../../core/dataset.ts';
import { failureOf } from '../../core/failure.ts';
import { ENGINES } from '../../engine/engines.ts';
import { byKind } from '../../core/kinds.ts';
import { AUTHOR_LIMITS, onFailure } from '../runner.ts';
import type { Caller } from '../supervisor.ts';
import { AnswerChecks } from './answer-checks.ts';
import type { AuthorJobs } from './author-jobs.ts';
import { crampedWording, oddWording } from './domain-faults.ts';
import { editionFor, usesLocalTime, type Fault, type Report } from './fault.ts';
import { KIND_CHECKS, type KindChecks } from './kind-checks.ts';
import { checkOrder, checkWording } from './wording-checks.ts';

export interface ProofRequest {
  exercise: Exercise;
  dataset: Dataset;
  /** The lock on record, if there is one. */
  committed?: Lock;
  /** Makes a new lock, with a search for witnesses. */
  update: boolean;
  /** Its author has no lock file and no command to run, and need not excuse a mutant or make the solution portable. */
  isHomework?: boolean;
}

export interface MutantCounts {
  total: number;
  killed: number;
  excused: number;
}

/** In the fault of an exercise for SQLite whose dataset PostgreSQL does not take. */
export const NOT_LOADED_THERE = 'Its dataset cannot be loaded there';

export const NO_MUTANTS: MutantCounts = { total: 0, killed: 0, excused: 0 };

const EMPTY_LOCK: Lock = { version: 1, expected: null, witnesses: [] };

const UNKNOWN_DOUBT = {
  cause: 'A tie, a bare grouped column or the place of NULLs decides which rows it returns.',
  remedy: 'Add a tie-breaker or NULLS FIRST or LAST, and state it in the prompt.',
};

/** Proves one exercise. It reads and writes no file, so a browser can run it too. */
export class ExerciseProof {
  readonly faults: Fault[] = [];
  /** Worth the author's attention, but never a reason to fail. */
  readonly advice: Omit<Fault, 'since'>[] = [];
  readonly mutants: MutantCounts = { ...NO_MUTANTS };
  /** The mutants that no database tells from the solution, and that have no excuse. */
  survivors: Audit['mutants'] = [];
  /** As it should be. Absent if the solution fails. */
  lock: Lock | undefined;
  private readonly pool: Caller<AuthorJobs>;
  private readonly answers: AnswerChecks;
  private readonly request: ProofRequest;
  private readonly exercise: Exercise;
  private readonly checks: KindChecks;
  private readonly updateCommand: string;

  private readonly report: Report = (path, fault, remedy, since = 1) =>
    void this.faults.push({ path, fault, remedy, since });

  constructor(pool: Caller<AuthorJobs>, request: ProofRequest) {
    this.pool = pool;
    this.request = request;
    this.exercise = request.exercise;
    this.checks = byKind(request.exercise, KIND_CHECKS);
    this.answers = new AnswerChecks(pool, this.checks, this.report);
    this.updateCommand = `rowcraft check --update ${request.exercise.id}`;
  }

  get isInDoubt(): boolean {
    return this.answers.isInDoubt;
  }

  async run(): Promise<void> {
    const { exercise, dataset, committed, update } = this.request;
    if (dataset.engine && dataset.engine !== exercise.engine) {
      const fault = `the dataset ${dataset.name} is written for ${ENGINES[dataset.engine].title}.`;
      return this.report(['engine'], fault, `Remove "engine", or write: engine: ${dataset.engine}`);
    }
    checkWording(exercise, this.checks, this.report);
    checkOrder(exercise, this.checks, this.request.isHomework, this.report);
    const task: Task = { exercise, dataset, lock: committed ?? EMPTY_LOCK };
    try {
      await this.checkAssumptions(task);
      const faults = (await this.checks.faults?.(this.pool, task)) ?? [];
      for (const { path, fault, remedy } of faults) this.report(path, fault, remedy);
      if (faults.length > 0) return;
      const lock = (this.lock = await this.checkLock(task, update));
      await Promise.all([this.answers.run({ ...task, lock }), this.checkPortability({ ...task, lock })]);
    } catch (error) {
      this.report(['solution'], `the solution fails: ${failureOf(error).message}`, 'Fix it, then check again.');
    }
  }

  private async checkAssumptions({ exercise, dataset }: Task): Promise<void> {
    if (!('assumptions' in exercise) || exercise.assumptions.length === 0) return;
    const { engine, assumptions } = exercise;
    for (const fault of await this.pool.call(
      'datasetFaults',
      { dataset, assumptions },
      { engine, dataset, limits: AUTHOR_LIMITS },
    )) {
      this.report(['assumptions'], fault, 'An assumption must be true of the dataset.');
    }
  }

  /** Gives the lock that answers are to be judged by. */
  private async checkLock(task: Task, update: boolean): Promise<Lock> {
    const audit = await this.checks.audit?.(this.pool, task, update);
    const lock = audit?.lock ?? EMPTY_LOCK;
    if (audit && !audit.isDetermined) {
      const { cause, remedy } = audit.doubt ?? UNKNOWN_DOUBT;
      const fault = `the solution has more than one possible result on the dataset.\n${cause}`;
      this.report(['solution'], fault, this.request.isHomework ? remedy : `${remedy} Then run: ${this.updateCommand}`);
    }
    const committed = update ? lock : this.request.committed;
    if (!committed) this.report([], 'its lock file is missing or damaged.', `Run: ${this.updateCommand}`);
    else if (JSON.stringify(committed.expected) !== JSON.stringify(lock.expected)) {
      this.report(
        ['solution'],
        'the solution misses the committed expected result.',
        `Fix it or, if the new result is the right one, run: ${this.updateCommand}`,
        usesLocalTime(task) ? 2 : 1,
      );
    } else if (!update && audit?.staleWitnesses)
      this.report([], 'a witness in its lock file no longer fits the dataset.', `Run: ${this.updateCommand}`);
    if (audit) this.checkDomains(audit);
    if (audit && committed) this.checkMutants(task, audit, update);
    return lock;
  }

  private checkDomains({ cramped = [], restsOn = [] }: Audit): void {
    const { dataset, isHomework } = this.request;
    const file = isHomework ? undefined : `datasets/${dataset.name}/dataset.yaml`;
    for (const test of cramped) {
      const { fault, remedy } = crampedWording(test, file);
      if (isHomework) this.advice.push({ path: ['solution'], fault, remedy });
      else this.report(['solution'], fault, remedy, 3);
    }
    for (const odd of restsOn) this.advice.push({ path: ['solution'], ...oddWording(odd, file) });
  }

  private checkMutants(task: Task, { mutants }: Audit, searched: boolean): void {
    const excused = 'excused' in this.exercise ? this.exercise.excused : {};
    const survivors = mutants.filter(({ killed }) => !killed);
    const unexcused = survivors.filter(({ name, isEquivalent }) => !isEquivalent && !Object.hasOwn(excused, name));
    Object.assign(this.mutants, {
      total: mutants.length,
      killed: mutants.length - survivors.length,
      excused: survivors.length - unexcused.length,
    });
    this.survivors = unexcused;
    if (this.request.isHomework) return;
    // The first edition cut some names short, and made a few mutants that are no longer made.
    const unknown = Object.keys(excused).filter((name) => !mutants.some((mutant) => mutant.name === name));
    for (const { name, sql, since } of unexcused) {
      const excuse = `If it means the same as the solution, add under "excused:" the line ${JSON.stringify(name)}: REASON`;
      if (this.checks.hasProbes) {
        const remedy = `If the prompt rules it out, add a probe. If not, add under "excused:" the line ${JSON.stringify(name)}: REASON`;
        this.report(['solution'], `no test tells the solution from a mutant of it.\n${oneLine(sql)}`, remedy, 2);
        continue;
      }
      this.report(
        ['solution'],
        `no database tells the solution from a mutant of it.\n${oneLine(sql)}`,
        searched ? excuse : `Run: ${this.updateCommand}\n${excuse}`,
        unknown.some((short) => name.startsWith(short)) ? 2 : since,
      );
    }
    for (const name of Object.keys(excused)) {
      if (!survivors.some((mutant) => mutant.name === name))
        this.report(
          ['excused', name],
          `"${name}" is excused, but no such mutant survives.`,
          'Remove the excuse.',
          unknown.includes(name) ? 2 : editionFor(task),
        );
    }
  }

  private async checkPortability({ exercise, dataset, lock }: Task): Promise<void> {
    if (exercise.kind !== 'query' || exercise.engine !== 'sqlite' || exercise.sqliteOnly || this.request.isHomework)
      return;
    if (dataset.engine === 'sqlite') return;
    const fault = await this.pool
      .call('portabilityFault', { exercise, dataset, lock }, { engine: 'postgres', dataset, limits: AUTHOR_LIMITS })
      .catch(onFailure(({ message }) => `${NOT_LOADED_THERE}: ${message}`));
    if (!fault) return;
    const remedy = 'Write it so that both engines agree, or give the reason under "sqliteOnly".';
    this.report(['solution'], `the solution does not give the same rows on PostgreSQL.\n${fault}`, remedy);
  }
}
