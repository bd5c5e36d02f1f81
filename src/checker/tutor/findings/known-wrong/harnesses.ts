import type { Database, Engine } from '../../../../engine/engine.ts';
import { using } from '../../../../engine/using.ts';
import type { TaskOf } from '../../../../core/exercise.ts';
import type { Result } from '../../../../core/result.ts';
import { cleanSql } from '../../../../sql/clean.ts';
import { readScript } from '../../../../sql/script.ts';
import { isQuery, type Statement } from '../../../../sql/tokens/statements.ts';
import { alignByName, aligned } from '../../../compare/columns.ts';
import { guardRecursion, MANY_STEPS, FEW_STEPS } from '../../../compare/guard-recursion.ts';
import { sameRows, sameSequence } from '../../../compare/rows.ts';
import { datasetWorld, type World } from '../../../generate/world.ts';
import { changeRules } from '../../../kinds/change.ts';
import { readTuning, tunedWorld, withGiven } from '../../../kinds/tune.ts';
import { apply, masked, readState, stateDifference, type State } from '../../../search/change-comparator.ts';
import type { Harness } from './same-results.ts';

/** Of an engine's trials. A change loads each database twice, and reads every table back. */
const QUERY_SHARE = 0.6;
const CHANGE_SHARE = 0.3;

/** Parses each text once, however many databases it runs on. */
function guardedScripts({ name }: Engine): (sql: string, isSmall: boolean) => Statement[] {
  const scripts = new Map<string, Statement[]>();
  return (sql, isSmall) => {
    const steps = isSmall ? FEW_STEPS : MANY_STEPS;
    const script =
      scripts.get(steps + sql) ??
      readScript(sql, name).map((statement) => ({ ...statement, sql: guardRecursion(statement.sql, name, steps) }));
    scripts.set(steps + sql, script);
    return script;
  };
}

const worldOf = (engine: Engine, { dataset, exercise }: TaskOf<'query' | 'change'>): Promise<World> =>
  using(engine.open(dataset), (database) => datasetWorld(database, dataset, exercise.assumptions));

function ofQueries(engine: Engine, task: TaskOf<'query' | 'tune'>): Omit<Harness<Result>, 'world' | 'onDataset'> {
  const { exercise, lock } = task;
  const lastQuery = (text: string): string | undefined => readScript(text, engine.name).findLast(isQuery)?.sql;
  const solution = lastQuery(exercise.kind === 'tune' ? exercise.query : exercise.solution) ?? '';
  const guarded = guardedScripts(engine);
  const sameContents = exercise.ordered ? sameSequence : sameRows;
  return {
    solution,
    writes: false,
    witnesses: lock.witnesses,
    trials: Math.ceil(engine.trials * QUERY_SHARE),
    sqlOf: (answer) => lastQuery(answer) ?? solution,
    run: (database, sql, sandbox) => database.execute(guarded(sql, sandbox !== undefined)[0]?.sql ?? sql),
    same: (a, b) =>
      !a.truncated &&
      !b.truncated &&
      [a, aligned(a, alignByName(b.columns, a.columns))].some(({ rows }) => sameContents(rows, b.rows)),
    isTelling: ({ rows }) => rows.some((row) => row.some((value) => value !== null && value !== 0n)),
  };
}

export const queryHarness = async (engine: Engine, task: TaskOf<'query'>): Promise<Harness<Result>> => ({
  ...ofQueries(engine, task),
  world: await worldOf(engine, task),
  onDataset: (_, work) => using(engine.open(task.dataset), work),
});

/** For a rewrite that changed the meaning. On the large data, each query needs its own indexes. */
export const rewriteHarness = async (
  engine: Engine,
  task: TaskOf<'tune'>,
  answer: string,
): Promise<Harness<Result>> => ({
  ...ofQueries(engine, task),
  world: await using(engine.open(task.dataset), async (database) =>
    tunedWorld(database, task, (await readTuning(database, task.exercise, answer)).changes),
  ),
  onDataset: (text, work) =>
    withGiven(engine, task, async (database) => {
      for (const { sql } of (await readTuning(database, task.exercise, text)).changes) await database.execute(sql);
      return work(database);
    }),
});

interface Change {
  before: State;
  after: State;
}

export async function changeHarness(engine: Engine, task: TaskOf<'change'>): Promise<Harness<Change>> {
  const world = await worldOf(engine, task);
  const guarded = guardedScripts(engine);
  return {
    world,
    solution: task.exercise.solution,
    writes: true,
    witnesses: task.lock.witnesses,
    trials: Math.ceil(engine.trials * CHANGE_SHARE),
    sqlOf: (answer) => cleanSql(answer, engine.name),
    onDataset: (_, work) => using(engine.open(task.dataset), work),
    async run(database: Database, sql, sandbox) {
      const rules = changeRules(task, world, sandbox);
      const before = await readState(database, rules.tables);
      await apply(database, guarded(sql, sandbox !== undefined));
      return { before, after: masked(await readState(database, rules.tables), before, rules) };
    },
    same: (a, b) => !stateDifference(a.after, b.after),
    isTelling: ({ before, after }) => stateDifference(before, after) !== undefined,
  };
}
