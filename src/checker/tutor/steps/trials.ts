import type { Result } from '../../../core/result.ts';
import type { SmallDatabase } from '../../../core/schema.ts';
import { valueText } from '../../../core/value.ts';
import type { Database } from '../../../engine/engine.ts';
import { remembering } from '../../../engine/remembering.ts';
import { rowCount } from '../../generate/integrity.ts';
import type { Difference } from '../../search/comparator.ts';
import type { Sandbox } from '../../search/sandbox.ts';
import { findDifference } from '../../search/search.ts';
import { shrink } from '../../search/shrink.ts';
import { likeness } from './align/reading.ts';
import type { Candidate, Subject } from './subject.ts';

/** A database that every version of the answer is tried on, with what came of each. */
export interface Trial {
  rows: SmallDatabase;
  /** It shows a tie that is left to chance. */
  byChance: boolean;
  /** The other right answers are known to agree with the solution here. */
  isVetted?: boolean;
  database: Database;
  differences: Map<string, Difference | undefined>;
}

/** Rows on which some version of the answer is wrong. */
export interface Refutation {
  database: SmallDatabase;
  byChance?: boolean;
}

/** Shares of the databases of a check: those drawn for trials, those kept, and those that a corrected answer is then tried on. */
const [DRAWN, KEPT, FURTHER] = [0.1, 0.03, 0.25];
/** A write reloads its data and reads every table back. */
const WRITE_WEIGHT = 10;
/** A version that does not end, or gives thousands of rows, is tried no further. */
const RUNAWAY_WEIGHT = 100;
const LARGE = 60;
const FEW = 3;
const REJECTED: Difference = { kind: 'failure', comparisons: [] };

const isRunaway = (difference: Difference | undefined): boolean =>
  (difference?.failure?.reason ?? 'sql') !== 'sql' || Boolean(difference?.comparisons[0]?.yours.truncated);

const cellsOf = ({ rows }: Result): string[] =>
  rows.flatMap((row) => row.map((value, at) => `${at} ${valueText(value)}`));

/** From 0, for none, to 1. Results that share more values are nearer. */
function sizeOf(difference: Difference | undefined): number {
  if (!difference) return 0;
  const [first] = difference.comparisons;
  if (!first) return 1;
  if (difference.kind === 'order') return 0.3;
  return 1 - 0.5 * likeness(cellsOf(first.yours), cellsOf(first.expected));
}

/** A quick test of whether a version of the answer is right: a few databases, and each on which an earlier version was wrong. */
export class Trials {
  readonly sandbox: Sandbox;
  readonly subject: Subject;
  readonly all: Trial[] = [];
  /** How many statements may still be run. It is a count, so the steps are the same on every device. */
  effortLeft: number;
  private readonly databases: number;
  private readonly candidates = new Map<string, Candidate | undefined>();
  private readonly confirmed = new Set<string>();
  private loaded: Trial | undefined;

  /** `databases` is how many a check tries. */
  constructor(sandbox: Sandbox, subject: Subject, databases: number, effort: number) {
    this.sandbox = sandbox;
    this.subject = subject;
    this.databases = databases;
    this.effortLeft = effort;
  }

  async gather(refutations: readonly Refutation[]): Promise<void> {
    const solution = await this.candidate(this.subject.solutions[0] ?? '');
    const effort = { witnesses: [], trials: Math.ceil(this.databases * DRAWN) };
    const { fruitful = [] } = solution ? await findDifference(this.sandbox, solution.comparator, effort) : {};
    const drawn = fruitful.filter((rows) => rowCount(rows) < LARGE).slice(-Math.ceil(this.databases * KEPT));
    for (const database of [...drawn, ...this.subject.witnesses]) await this.add({ database });
    for (const refutation of refutations) await this.add(refutation);
  }

  /** The newest comes first, since it is the likeliest to show that a version is wrong. */
  private async add({ database, byChance = false }: Refutation): Promise<void> {
    const { scratch, writes } = this.sandbox;
    const rows = await this.sandbox.admit(database);
    this.all.unshift({ rows, byChance, database: writes ? scratch : remembering(scratch), differences: new Map() });
    this.release();
  }

  /** Call it after any other use of the sandbox. */
  release(): void {
    this.loaded = undefined;
  }

  async candidate(sql: string): Promise<Candidate | undefined> {
    if (!this.candidates.has(sql)) {
      this.effortLeft -= 2;
      this.candidates.set(sql, await this.subject.candidate(this.sandbox, sql));
    }
    return this.candidates.get(sql);
  }

  async load(trial: Trial): Promise<void> {
    if (this.loaded === trial) return;
    this.effortLeft -= 2;
    await this.sandbox.scratch.refill(this.subject.world.schema.tables, trial.rows);
    this.loaded = trial;
  }

  async differenceOn(trial: Trial, sql: string): Promise<Difference | undefined> {
    if (trial.differences.has(sql)) return trial.differences.get(sql);
    const candidate = await this.candidate(sql);
    if (!candidate) return REJECTED;
    const reset = async (): Promise<void> => (this.release(), this.load(trial));
    const data = {
      database: trial.database,
      reset,
      isWhole: !trial.isVetted,
      size: rowCount(trial.rows),
      identity: trial,
    };
    await this.load(trial);
    this.effortLeft -= (this.subject.writes ? WRITE_WEIGHT : 1) * Math.ceil((data.size + 1) / LARGE);
    let { difference } = await candidate.comparator(data);
    if (!difference && trial.byChance) difference = (await (await candidate.byChance())?.(data))?.difference;
    if (this.subject.writes) this.release();
    if (sql !== this.subject.sql && isRunaway(difference)) {
      this.effortLeft -= RUNAWAY_WEIGHT;
      this.candidates.set(sql, undefined);
    }
    trial.isVetted ||= difference !== undefined && difference.kind !== 'failure' && difference.kind !== 'columns';
    trial.differences.set(sql, difference);
    return difference;
  }

  /** Those of some versions that are right on every trial. Each database is loaded once for all of them. */
  async passing(versions: readonly string[]): Promise<Set<string>> {
    const left = new Set<string>();
    for (const sql of versions) if ((await this.candidate(sql))?.hasForm) left.add(sql);
    for (const [at, trial] of [...this.all].entries()) {
      const count = left.size;
      for (const sql of left) if (await this.differenceOn(trial, sql)) left.delete(sql);
      if (left.size < count && at > 2) this.all.splice(1, 0, ...this.all.splice(this.all.indexOf(trial), 1));
    }
    return left;
  }

  /** A write is not compiled ahead, so it has to be tried. */
  async runs(sql: string): Promise<boolean> {
    if (!this.subject.writes) return (await this.candidate(sql)) !== undefined;
    for (const trial of this.all.slice(0, FEW))
      if ((await this.differenceOn(trial, sql))?.kind !== 'failure') return true;
    return false;
  }

  async passes(sql: string): Promise<boolean> {
    return (await this.passing([sql])).size > 0;
  }

  /** How far each version is from the solution on some trials. */
  async distances(versions: readonly string[], trials: readonly Trial[] = this.all): Promise<number[]> {
    const sums: number[] = [];
    for (const sql of versions) {
      const candidate = await this.candidate(sql);
      sums.push(candidate ? Number(!candidate.hasForm) : Infinity);
    }
    for (const trial of trials) {
      for (const [at, sql] of versions.entries())
        if (sums[at] !== Infinity) sums[at] = (sums[at] ?? 0) + sizeOf(await this.differenceOn(trial, sql));
    }
    return sums;
  }

  async failedBy(sql: string): Promise<Trial[]> {
    const failed: Trial[] = [];
    for (const trial of this.all) if (await this.differenceOn(trial, sql)) failed.push(trial);
    return failed;
  }

  /** Tries a version that passes on many more databases. One on which it is wrong becomes a trial. */
  async confirms(sql: string): Promise<boolean> {
    const candidate = await this.candidate(sql);
    if (!candidate || this.confirmed.has(sql)) return candidate !== undefined;
    const trials = Math.ceil((this.databases * FURTHER) / (this.subject.writes ? 2 : 1));
    let proof = await candidate.refute({ witnesses: [], trials });
    this.effortLeft -= trials * (this.subject.writes ? WRITE_WEIGHT : 3);
    this.release();
    if (!proof) return Boolean(this.confirmed.add(sql));
    const { byChance } = proof.difference;
    // A small database shows one fault alone. PostgreSQL is too slow to make one.
    if (!byChance && this.sandbox.scratch.dialect === 'sqlite')
      proof = await shrink(this.sandbox, candidate.comparator, proof);
    await this.add({ database: proof.database, byChance });
    return false;
  }
}
