import type { Task, TaskOf } from '../../core/exercise.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Evidence, Lock, Seal } from '../../core/lock.ts';
import { resultToJson, type Result, type Row } from '../../core/result.ts';
import { storedColumns, type SmallDatabase } from '../../core/schema.ts';
import type { Database, Engine } from '../../engine/engine.ts';
import { using } from '../../engine/using.ts';
import { placesNulls } from '../../sql/sorts-result.ts';
import { guardRecursion, MORE_STEPS } from '../compare/guard-recursion.ts';
import { Reference, Undetermined } from '../compare/reference.ts';
import { sameRows, sameSequence } from '../compare/rows.ts';
import { rowCount } from '../generate/integrity.ts';
import { datasetWorld } from '../generate/world.ts';
import { changeOnDataset, changeRules } from '../kinds/change.ts';
import { referenceOf } from '../kinds/query.ts';
import { changeComparator, masksKeys } from '../search/change-comparator.ts';
import type { Comparator, Difference } from '../search/comparator.ts';
import { queryComparator } from '../search/query-comparator.ts';
import { Sandbox } from '../search/sandbox.ts';
import { findDifference } from '../search/search.ts';
import { evidenceOn, headingsForStudents, rowsToJson } from './evidence.ts';

/** Witnesses catch slips of the solution. These catch answers that take another way. */
const MORE_DATABASES = 24;
const TRIALS = 120;
/** A student cannot make a counterexample smaller, so a large one is left out. */
const MAX_ROWS = 30;
const MAX_RESULT_ROWS = 200;
const NO_CHANGE = 'SELECT 1';

class Recorder extends Reference {
  /** Undefined where right answers may differ. */
  async record(database: Database, expected: Result): Promise<Evidence | undefined> {
    const isSame = this.options.ordered ? sameSequence : sameRows;
    const results: (readonly Row[])[] = [];
    try {
      for await (const rows of this.rightResults(database, expected))
        if (!results.some((known) => isSame(known, rows))) results.push(rows);
      const [low = [], high = []] = await this.nudgedResults(database);
      if (low.length !== high.length || !(await this.othersAgree(database, expected))) return undefined;
      const roundings = sameSequence(low, high) ? [] : [low, high];
      return { results: results.map(rowsToJson), roundings: roundings.map(rowsToJson), changed: {} };
    } catch (error) {
      if (error instanceof Undetermined) return undefined;
      throw error;
    }
  }
}

/** Records the witnesses, then some databases on which the solution finds something. */
async function onSmallDatabases(
  sandbox: Sandbox,
  { witnesses }: Lock,
  solution: Comparator,
  record: (database: SmallDatabase) => Promise<Evidence | undefined>,
): Promise<Pick<Seal, 'evidence' | 'shown'>> {
  const { fruitful = [] } = await findDifference(sandbox, solution, { witnesses: [], trials: TRIALS });
  const small = fruitful.filter((database) => rowCount(database) <= MAX_ROWS);
  const stride = Math.ceil(small.length / MORE_DATABASES);
  const more = [{}, ...small.filter((_, index) => index % stride === 0)];
  const seal: Seal = { evidence: [], shown: {}, masksKeys: false };
  const bySize = (databases: SmallDatabase[]): SmallDatabase[] =>
    databases.toSorted((a, b) => rowCount(a) - rowCount(b));
  for (const candidate of [...bySize(witnesses), ...bySize(more)]) {
    const database = await sandbox.admit(candidate);
    const isNew =
      !evidenceOn(seal, database) && sandbox.integrity.script(database, sandbox.scratch.dialect) !== undefined;
    const evidence = isNew ? await record(database) : undefined;
    if (evidence) seal.evidence.push({ ...evidence, database });
  }
  for (const { table, columns, isNamed } of sandbox.plan.tables) {
    const stored = storedColumns(table);
    if (isNamed) seal.shown[table.name] = stored.filter((_, at) => columns[at]?.isNamed).map(({ name }) => name);
  }
  return seal;
}

function sealQuery(engine: Engine, task: TaskOf<'query'>): Promise<Lock> {
  return using(engine.open(task.dataset), async (database) => {
    const world = await datasetWorld(database, task.dataset, task.exercise.assumptions);
    const recorder = new Recorder(referenceOf(database, task, world).options);
    const { sql } = recorder.options;
    const expected = await database.execute(sql);
    const today = await recorder.record(database, expected);
    const { evidence, shown } = await Sandbox.use(engine, world, [sql], false, (sandbox) =>
      onSmallDatabases(sandbox, task.lock, queryComparator(recorder, sql), async () => {
        const guarded = guardRecursion(sql, engine.name, MORE_STEPS);
        const result = await attempt(sandbox.scratch.execute(guarded, MAX_RESULT_ROWS));
        return result instanceof FailureError || result.truncated
          ? undefined
          : recorder.record(sandbox.scratch, result);
      }),
    );
    return {
      version: 1,
      expected: resultToJson({ ...expected, columns: headingsForStudents(expected.columns, task.exercise) }),
      witnesses: [],
      sealed: {
        evidence: today ? [today, ...evidence] : evidence,
        shown,
        masksKeys: false,
        placesNulls: placesNulls(sql, engine.name),
        tolerance: recorder.toleranceOn(database),
      },
    };
  });
}

/** From how an answer that does nothing differs. */
const changesIn = (difference: Difference | undefined): Evidence => ({
  results: [],
  roundings: [],
  changed: Object.fromEntries(
    (difference?.comparisons ?? []).map(({ table, expected }) => [table, resultToJson(expected)]),
  ),
});

async function sealChange(engine: Engine, task: TaskOf<'change'>): Promise<Lock> {
  const { world, difference } = await changeOnDataset(engine, task, NO_CHANGE);
  const rules = changeRules(task, world);
  const { evidence, shown } = await Sandbox.use(engine, world, [rules.solution], true, (sandbox) =>
    onSmallDatabases(sandbox, task.lock, changeComparator(rules, rules.solution), async (database) => {
      const idle = await sandbox.confirm(changeComparator(rules, NO_CHANGE), database);
      if (idle.difference) return changesIn(idle.difference);
      // A comparator says nothing of data on which the right answers disagree.
      for (const script of [NO_CHANGE, ...rules.others])
        if ((await sandbox.confirm(changeComparator(rules, script), database)).fruitful === undefined) return undefined;
      return changesIn(undefined);
    }),
  );
  const sealed = {
    evidence: [changesIn(difference), ...evidence],
    shown,
    masksKeys: masksKeys(rules),
    tolerance: rules.tolerance,
  };
  return { version: 1, expected: null, witnesses: [], sealed };
}

/** The student's copy of a task: what the solution does is on record, and the solution and all that hints at it are gone. */
export async function seal(engine: Engine, task: Task): Promise<Omit<Task, 'dataset'>> {
  const { exercise } = task;
  const lock: Lock =
    exercise.kind === 'query'
      ? await sealQuery(engine, { ...task, exercise })
      : exercise.kind === 'change'
        ? await sealChange(engine, { ...task, exercise })
        : { version: 1, expected: null, witnesses: [], sealed: { evidence: [], shown: {}, masksKeys: false } };
  const withheld = {
    solution: '',
    discussion: '',
    right: [],
    wrong: [],
    independent: undefined,
    ...('excused' in exercise && { excused: {} }),
    ...('open' in exercise && { open: [] }),
    ...('sqliteOnly' in exercise && { sqliteOnly: undefined }),
  };
  return { exercise: { ...exercise, ...withheld }, lock };
}
