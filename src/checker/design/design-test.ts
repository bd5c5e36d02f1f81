import { distinct } from '../../core/distinct.ts';
import type { Database, Engine } from '../../engine/engine.ts';
import { charged } from '../../engine/meter.ts';
import { using } from '../../engine/using.ts';
import type { TaskOf } from '../../core/exercise.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Schema, SmallDatabase } from '../../core/schema.ts';
import { readScript } from '../../sql/script.ts';
import { guardRecursion, MORE_STEPS } from '../compare/guard-recursion.ts';
import { Integrity, rowCount } from '../generate/integrity.ts';
import { datasetWorld } from '../generate/world.ts';
import { otherAnswers } from '../compare/other-answers.ts';
import { Brief } from './brief.ts';
import { conductOf, type RunOptions } from './conduct.ts';
import { Comparer } from './findings.ts';
import { planOf, type Plan } from './plan.ts';
import { constantsIn, definesQuery, raisedBy, unfolded } from './rules.ts';
import type { Conduct, Finding, Trial } from './trial.ts';

/** Each round of shrinking builds both designs again, which is slow on PostgreSQL. */
const SHRINKING_ROUNDS = { sqlite: 12, postgres: 2 };
const MAX_DOUBTED = 24;

const DEFAULTS = {
  sqlite: `SELECT t.name || '.' || c.name FROM sqlite_schema t, pragma_table_info(t.name) c
    WHERE t.type = 'table' AND upper(c.dflt_value) <> 'NULL'`,
  postgres: `SELECT concat_ws('.', nullif(table_schema, 'public'), table_name, column_name)
    FROM information_schema.columns WHERE column_default IS NOT NULL`,
};
/** A script's session settings are no part of its design. */
const NEW_SESSION = { sqlite: ['PRAGMA foreign_keys = ON'], postgres: ['RESET ROLE', 'RESET search_path'] };

const runOptionsOf = ({ dataset, exercise: { engine } }: TaskOf<'schema'>, script: string): RunOptions => ({
  defers: /\bDEFERRED\b/i.test(dataset.schema + script),
  isRaised: raisedBy(readScript(script, engine), engine),
});

async function build(database: Database, script: string): Promise<void> {
  for (const statement of readScript(script, database.dialect)) {
    // Generated rows may hold a cycle.
    await database.execute(
      definesQuery(statement) ? guardRecursion(statement.sql, database.dialect, MORE_STEPS) : statement.sql,
    );
  }
  await database.rollBack();
  for (const sql of NEW_SESSION[database.dialect]) await database.execute(sql);
}

const sizeOf = ({ trial: { data, given } }: Finding): number => (data ? rowCount(data.rows) : given.length);

/** Generated trials for one exercise, with what the solution does in each. */
export class DesignTest {
  private readonly engine: Engine;
  private readonly task: TaskOf<'schema'>;
  private readonly plan: Plan;
  private readonly expected: Conduct;

  private constructor(engine: Engine, task: TaskOf<'schema'>, plan: Plan, expected: Conduct) {
    this.engine = engine;
    this.task = task;
    this.plan = plan;
    this.expected = expected;
  }

  /** The trials are aimed at the constants of `answer` too. Undefined if the solution's design cannot be read or written. */
  static async prepare(engine: Engine, task: TaskOf<'schema'>, answer: string): Promise<DesignTest | undefined> {
    const test = await attempt(DesignTest.record(engine, task, answer));
    if (test instanceof FailureError && test.failure.reason !== 'sql') throw test;
    return test instanceof FailureError ? undefined : test;
  }

  private static record(engine: Engine, task: TaskOf<'schema'>, answer: string): Promise<DesignTest> {
    const { exercise, dataset } = task;
    return using(engine.open(dataset), async (database) => {
      const brief = new Brief(exercise, await database.schema());
      await build(database, exercise.solution);
      const plan = await planOf(engine, {
        database,
        brief,
        answer,
        world: await datasetWorld(database, dataset, []),
        script: readScript(exercise.solution, engine.name),
        probes: exercise.probes,
        hints: distinct(readScript(answer, engine.name).flatMap((each) => constantsIn(unfolded(each, engine.name)))),
        defaulted: new Set((await database.execute(DEFAULTS[engine.name])).rows.flat().map(String)),
        mayHaveIdentity:
          engine.name === 'postgres' && /\bIDENTITY\b/i.test([answer, exercise.solution, dataset.schema].join()),
      });
      const options = runOptionsOf(task, exercise.solution);
      return new DesignTest(engine, task, plan, await conductOf(database, plan.tables, plan.trials, options));
    });
  }

  private conduct(script: string, trials: readonly Trial[], options: Partial<RunOptions> = {}): Promise<Conduct> {
    const { dataset } = this.task;
    return using(this.engine.open(dataset), async (database) => {
      await build(database, script);
      return conductOf(database, this.plan.tables, trials, { ...runOptionsOf(this.task, script), ...options });
    });
  }

  private findings(expected: Conduct, actual: Conduct, trials: readonly Trial[]): Finding[] {
    const comparer = new Comparer(expected, actual);
    return [
      ...this.plan.kept.map((table) => comparer.lossIn(table)),
      ...trials.map((trial) => comparer.findingIn(trial)),
    ].filter((finding) => finding !== undefined);
  }

  /** The findings that stand once chance in the solution, and what the listed right answers do, are allowed for. */
  private async upheld(found: Finding[], actual: Conduct, expected: Conduct): Promise<Finding[]> {
    const { exercise } = this.task;
    const isQuery = ({ trial }: Finding): boolean =>
      actual.outcomes.has(trial) && !trial.table && trial.reads.length === 0;
    const inOrder = (findings: Finding[]): Trial[] =>
      [...actual.outcomes.keys()].filter((trial) => findings.some((finding) => finding.trial.point === trial.point));
    const doubted = found.filter(isQuery).slice(0, MAX_DOUBTED);
    let standing = found.filter((finding) => !isQuery(finding) || doubted.includes(finding));
    if (doubted.length > 0) {
      const { outcomes } = await this.conduct(exercise.solution, inOrder(doubted), { isCareful: true });
      standing = standing.filter(({ trial }) => outcomes.get(trial)?.is !== 'void');
    }
    for (const other of otherAnswers(exercise)) {
      if (standing.length === 0) break;
      const trials = inOrder(standing);
      const conduct = await attempt(this.conduct(other, trials));
      if (conduct instanceof FailureError) continue;
      const open = new Set(this.findings(expected, conduct, trials).map(({ trial }) => trial.point));
      standing = standing.filter(({ trial }) => !open.has(trial.point));
    }
    return standing;
  }

  private async shrunk(answer: string, start: Finding): Promise<Finding> {
    const { schema } = this.plan;
    const integrity = new Integrity(schema);
    let finding = start;
    for (let round = 0; finding.trial.data && round < SHRINKING_ROUNDS[this.engine.name]; round++) {
      const { rows, on } = finding.trial.data;
      const smaller = Object.values(rows).flatMap((own): SmallDatabase[] => [
        integrity.without(rows, own),
        ...own.flatMap((row) => [
          integrity.without(rows, [row]),
          integrity.without(
            rows,
            own.filter((other) => other !== row),
          ),
        ]),
      ]);
      const trials = [...new Map(smaller.map((each) => [JSON.stringify(each), each])).values()]
        .filter((each) => rowCount(each) < rowCount(rows))
        .flatMap((each) => on(each) ?? []);
      if (trials.length === 0) break;
      const expected = await this.conduct(this.task.exercise.solution, trials, { isCareful: true });
      const actual = await charged(() => this.conduct(answer, trials));
      const [next] = this.findings(expected, actual, trials)
        .filter(({ trial }) => trial.data)
        .sort((a, b) => sizeOf(a) - sizeOf(b));
      if (!next) break;
      finding = next;
    }
    if (finding === start) return start;
    const trials = [finding.trial];
    const expected = await this.conduct(this.task.exercise.solution, trials);
    for (const other of otherAnswers(this.task.exercise)) {
      const conduct = await attempt(this.conduct(other, trials));
      if (!(conduct instanceof FailureError) && new Comparer(expected, conduct).findingIn(finding.trial)) return start;
    }
    return finding;
  }

  /** The smallest difference between an answer and the solution that the prompt does not leave open, and how many trials counted. */
  async judge(answer: string): Promise<{ finding?: Finding; tried: number }> {
    const { trials } = this.plan;
    if (trials.length === 0 && this.plan.kept.length === 0) return { tried: 0 };
    const actual = await charged(() => this.conduct(answer, trials));
    const found = this.findings(this.expected, actual, trials).sort((a, b) => sizeOf(a) - sizeOf(b));
    const [first] = await this.upheld(found, actual, this.expected);
    const comparer = new Comparer(this.expected, actual);
    const tried = trials.filter((trial) => comparer.outcomesOf(trial)).length;
    return { finding: first && (await this.shrunk(answer, first)), tried };
  }

  /** Every trial that tells a script from the solution, with what happened. Undefined if it does not run. */
  async differences(script: string): Promise<Finding[] | undefined> {
    const { trials } = this.plan;
    const actual = await attempt(charged(() => this.conduct(script, trials)));
    return actual instanceof FailureError ? undefined : this.findings(this.expected, actual, trials);
  }

  /** Whether any trial tells a script from the solution. Undefined if it does not run. */
  async catches(script: string): Promise<boolean | undefined> {
    const { trials } = this.plan;
    let comparer: Comparer | undefined;
    const isEnough = (trial: Trial, conduct: Conduct): boolean =>
      (comparer ??= new Comparer(this.expected, conduct)).findingIn(trial) !== undefined;
    const actual = await attempt(this.conduct(script, trials, { isEnough }));
    return actual instanceof FailureError ? undefined : this.findings(this.expected, actual, trials).length > 0;
  }

  get schema(): Schema {
    return this.plan.schema;
  }
}
