import { distinct } from '../../core/distinct.ts';
import type { Engine } from '../../engine/engine.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { SmallDatabase, Table } from '../../core/schema.ts';
import { splitStatements, type Statement } from '../../sql/tokens/statements.ts';
import { Integrity, rowCount } from '../generate/integrity.ts';
import { Sandbox } from '../search/sandbox.ts';
import { callablesOf, queryIn } from './callables.ts';
import { Caller, CALLS_ON_DATASET } from './caller.ts';
import { definesQuery, definesTable, unfolded } from './rules.ts';
import { tableName } from './statements.ts';
import type { OpenDesign } from './subject.ts';
import type { Trial } from './trial.ts';

const TRIAL_SHARE = 0.4;
const CALLS_ON_GENERATED = 4;
const MAX_GENERATED_ROWS = 120;

/** Small databases for the solution's tables, aimed at the queries of the solution and of the answer. */
async function generated(
  engine: Engine,
  design: OpenDesign,
): Promise<{ databases: SmallDatabase[]; tables: string[] }> {
  const { world, script, answer } = design;
  const textOf = (statements: Statement[]): string =>
    statements
      .filter(definesQuery)
      .map(
        (each) =>
          queryIn(each) ??
          unfolded(each, engine.name)
            .map(({ text }) => text)
            .join(' '),
      )
      .join(';\n');
  const tablesOnly = [world.script, ...script.filter(definesTable).map(({ sql }) => sql)].join('\n;\n');
  const queries = [textOf(script), textOf(splitStatements(answer, engine.name))].filter(Boolean);
  const bare = {
    ...world,
    script: tablesOnly,
    schema: { ...world.schema, views: world.schema.views.filter(({ name }) => design.brief.hasView(name)) },
  };
  return Sandbox.use(engine, bare, queries, false, async (sandbox) => {
    const generator = sandbox.newGenerator();
    const databases: SmallDatabase[] = [];
    for (let count = 0; count < engine.trials * TRIAL_SHARE && sandbox.plan.tables.length > 0; count++) {
      const candidate = generator.next();
      if (rowCount(candidate) > MAX_GENERATED_ROWS) continue;
      const { database } = await sandbox.glance(async () => ({}), candidate, generator);
      databases.push(await sandbox.admit(database));
    }
    return { databases, tables: sandbox.plan.tables.map(({ table }) => table.name) };
  });
}

/** Statements that empty some tables, and first those that refer to them. */
function emptying(
  { world: { schema, script: created }, database, script, answer }: OpenDesign,
  names: readonly string[],
): string[] {
  const emptied = new Set(names);
  for (const { name, foreignKeys } of schema.tables)
    if (foreignKeys.some((key) => emptied.has(key.table))) emptied.add(name);
  const tables = schema.tables
    .filter(({ name }) => emptied.has(name))
    .map(tableName)
    .reverse();
  // TRUNCATE is far quicker, but a trigger would not see the rows go.
  const hasTrigger = /\bTRIGGER\b/i.test([created, answer, ...script.map(({ sql }) => sql)].join());
  return database.dialect === 'postgres' && !hasTrigger
    ? [`TRUNCATE ${tables.join(', ')} CASCADE`]
    : tables.map((table) => `DELETE FROM ${table}`);
}

/** Calls of what the solution defines, on the dataset and then on generated data. `reads` are the tables to compare. */
export async function callTrials(
  engine: Engine,
  design: OpenDesign,
  reads: readonly Table[],
  isLarge: boolean,
): Promise<Trial[]> {
  const { world } = design;
  const callables = await callablesOf(design);
  if (callables.length === 0) return [];
  const callers = callables.map((callable) => new Caller(design, callable, reads));
  const refreshes = distinct(callables.flatMap(({ refresh }) => refresh ?? []));
  const trials = callers.flatMap((caller) =>
    caller.trials(world.samples ?? {}, isLarge ? CALLS_ON_GENERATED : CALLS_ON_DATASET, refreshes),
  );
  // Where the solution's tables cannot be made apart from its data, only the dataset is used.
  const made = await attempt(generated(engine, design));
  if (made instanceof FailureError) return trials;
  const integrity = new Integrity(world.schema);
  const empties = emptying(design, made.tables);
  const givenFor = (rows: SmallDatabase): string[] | undefined => {
    const inserts = integrity.script(rows, engine.name);
    if (inserts === undefined || inserts.startsWith('BEGIN')) return undefined;
    const overriding = design.mayHaveIdentity ? ' OVERRIDING SYSTEM VALUE' : '';
    const statements = splitStatements(inserts, engine.name).map(({ sql }) =>
      sql.replace(') VALUES\n  ', `)${overriding} VALUES `),
    );
    return [...statements, ...refreshes];
  };
  const onData = (trial: Trial, rows: SmallDatabase, given: readonly string[]): Trial => {
    const on = (fewer: SmallDatabase): Trial | undefined => {
      const inserts = givenFor(fewer);
      return inserts && onData(trial, fewer, inserts);
    };
    return { ...trial, given, point: [...given, trial.sql].join(), data: { rows, empties, on } };
  };
  for (const rows of made.databases) {
    const given = givenFor(rows);
    if (!given) continue;
    for (const caller of callers)
      trials.push(...caller.trials(rows, CALLS_ON_GENERATED, given).map((trial) => onData(trial, rows, given)));
  }
  return trials;
}
