import type { Database, Engine } from '../../engine/engine.ts';
import { using } from '../../engine/using.ts';
import type { TaskOf } from '../../core/exercise.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Note } from '../../core/outcome.ts';
import type { Verdict } from '../../core/verdict.ts';
import { cleanSql } from '../../sql/clean.ts';
import { readScript } from '../../sql/script.ts';
import {
  isQuery,
  isTransactionControl,
  isTransactionSetting,
  isWrite,
  type Statement,
} from '../../sql/tokens/statements.ts';
import { droppedTableOf, temporaryTableOf } from '../../sql/temporary-tables.ts';
import { phraseAt } from '../../sql/tokens/tokens.ts';
import { datasetWorld, type World } from '../generate/world.ts';
import { otherAnswers } from '../compare/other-answers.ts';
import { toleranceFor } from '../compare/precision.ts';
import { Sandbox } from '../search/sandbox.ts';
import {
  apply,
  changeComparator,
  disconnect,
  masked,
  OPEN_TRANSACTION,
  readState,
  searchChange,
  stateDifference,
  type ChangeRules,
  type State,
} from '../search/change-comparator.ts';
import type { Difference } from '../search/comparator.ts';
import { explained, notesOn } from './statements.ts';
import { conclude } from './conclude.ts';
import { refuse, writeInside } from './query-answer.ts';

/** Each trial loads its database twice and reads every table back, so there are fewer. */
const TRIAL_SHARE = 0.4;

export const changeRules = ({ exercise }: TaskOf<'change'>, world: World, sandbox?: Sandbox): ChangeRules => ({
  schema: world.schema,
  tables: sandbox ? sandbox.plan.tables.filter(({ isRead }) => isRead).map(({ table }) => table) : world.schema.tables,
  solution: exercise.solution,
  others: otherAnswers(exercise),
  keysGiven: exercise.keysGiven,
  tolerance: toleranceFor(exercise.solution, world.schema, exercise.engine),
});

/** A temporary table or a deferred check is a fair way to change rows, and leaves nothing behind. */
function isScaffolding(statement: Statement, script: readonly Statement[]): boolean {
  const own = script.map(temporaryTableOf).filter(Boolean);
  return (
    own.includes(temporaryTableOf(statement) || droppedTableOf(statement)) ||
    phraseAt(statement.tokens, 0, 'PRAGMA DEFER_FOREIGN_KEYS')
  );
}

const makesLastingTable = (statement: Statement, { dialect }: Database): boolean =>
  writeInside(statement, dialect) === 'SELECT … INTO' && !temporaryTableOf(statement);

/** Runs the reader's statements, and gives the notes on them. */
export async function applyAnswer(database: Database, text: string): Promise<Note[]> {
  const statements = readScript(text, database.dialect);
  const notes: Note[] = [];
  for (const statement of statements) {
    if (
      isWrite(statement) ||
      (isQuery(statement) && !makesLastingTable(statement, database)) ||
      isTransactionControl(statement) ||
      isTransactionSetting(statement) ||
      isScaffolding(statement, statements)
    )
      continue;
    await refuse(database, statement, 'changes to rows');
  }
  for (const statement of statements) {
    await explained(database, statement, () => database.execute(statement.sql));
    if (isWrite(statement)) notes.push(...(await notesOn(database, statement)));
  }
  if (await disconnect(database, statements)) notes.push(OPEN_TRANSACTION);
  return notes;
}

export async function changeOnDataset(
  engine: Engine,
  task: TaskOf<'change'>,
  text: string,
): Promise<{ world: World; notes: Note[]; difference?: Difference }> {
  const { exercise, dataset } = task;
  const { world, before, expected } = await using(engine.open(dataset), async (database) => {
    const world = await datasetWorld(database, dataset, exercise.assumptions);
    const before = await readState(database, world.schema.tables);
    await apply(database, readScript(exercise.solution, engine.name));
    return { world, before, expected: await readState(database, world.schema.tables) };
  });
  return using(engine.open(dataset), async (database) => {
    const notes = await applyAnswer(database, text);
    const rules = changeRules(task, world);
    const compared = (state: State): State => masked(state, before, rules);
    return {
      world,
      notes,
      difference: stateDifference(
        compared(await readState(database, world.schema.tables)),
        compared(expected),
        rules.tolerance,
      ),
    };
  });
}

export async function gradeChange(engine: Engine, task: TaskOf<'change'>, text: string): Promise<Verdict> {
  const { solution, prompt } = task.exercise;
  const { world, notes, difference } = await changeOnDataset(engine, task, text);
  const answer = cleanSql(text, engine.name);
  const effort = { witnesses: task.lock.witnesses, trials: Math.ceil(engine.trials * TRIAL_SHARE) };
  return Sandbox.use(engine, world, [solution, answer], true, async (sandbox) => {
    const rules = changeRules(task, world, sandbox);
    const searched = await searchChange(sandbox, rules, answer, effort);
    const matchedToday = difference ? undefined : { prompt, expected: [] };
    const fixesToday = async (repaired: string): Promise<boolean> => {
      const outcome = await attempt(changeOnDataset(engine, task, repaired));
      return !(outcome instanceof FailureError) && !outcome.difference;
    };
    return conclude({
      sandbox,
      fixesToday,
      solution,
      answer,
      offset: 0,
      searched,
      effort,
      today: difference,
      matchedToday,
      comparatorFor: (script) => changeComparator(rules, script),
      notes,
    });
  });
}
