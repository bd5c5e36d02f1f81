import { distinct } from '../../core/distinct.ts';
import type { Engine } from '../../engine/engine.ts';
import { fetchedCode } from '../../core/download-error.ts';
import type { Schema, Table } from '../../core/schema.ts';
import { MAX_ROWS } from './conduct.ts';
import { definesQuery, isNameOf, touches, unfolded } from './rules.ts';
import { tableName } from './statements.ts';
import type { OpenDesign, Subject } from './subject.ts';
import type { Trial } from './trial.ts';

export interface Plan {
  schema: Schema;
  /** Every table that an answer is known to have, with the columns to compare. */
  tables: Table[];
  /** Those of them that must have the solution's rows from the start. */
  kept: Table[];
  trials: Trial[];
}

/** A table cut down to the columns whose values every right answer shares. */
function comparable(table: Table, { brief, world }: OpenDesign): Table {
  const isNumberedFreely = (owner: Table | undefined, column: string | undefined): boolean =>
    owner !== undefined &&
    owner.generatedKey === column &&
    (!brief.isOld(owner) || (owner === table && world.samples?.[table.name]?.length === 0));
  const isFree = (column: string): boolean =>
    isNumberedFreely(table, column) ||
    table.foreignKeys.some(
      (key) =>
        key.columns.includes(column) &&
        Boolean(world.samples?.[key.table]?.length) &&
        isNumberedFreely(
          world.schema.tables.find(({ name }) => name === key.table),
          key.references[0],
        ),
    );
  const isShared = (column: string): boolean => (brief.isOld(table, column) || brief.spells(column)) && !isFree(column);
  return { ...table, columns: table.columns.filter(({ name }) => isShared(name)) };
}

/** Reading these after every trial would take too long. */
async function largeTables({ database, world }: OpenDesign): Promise<Table[]> {
  const large: Table[] = [];
  for (const table of world.schema.tables)
    if ((await database.execute(`SELECT 1 FROM ${tableName(table)} LIMIT 1 OFFSET ${MAX_ROWS}`)).rows.length > 0)
      large.push(table);
  return large;
}

export async function planOf(engine: Engine, design: OpenDesign): Promise<Plan> {
  const { brief, script, world } = design;
  const named = world.schema.tables.filter((table) => brief.namesTable(table));
  const touched = named.filter((table) => script.some((statement) => touches(statement, table)));
  const large = await largeTables(design);
  const tables = named
    .filter((table) => !large.includes(table))
    .map((table) => comparable(table, design))
    .filter(({ name, columns }) => columns.length > 0 && !brief.leavesOpen(`rows ${name}`));
  const among = (test: (table: Table) => boolean): Table[] => tables.filter(test);
  const isTouched = (name: string): boolean => touched.some((table) => table.name === name);
  const inRoutines = script.filter(definesQuery).flatMap((statement) => unfolded(statement, engine.name));
  const isInRoutine = (table: Table): boolean => inRoutines.some((token) => isNameOf(token, table));
  const hasTrigger = script.some(({ tokens }) => tokens.some(({ key }) => key === 'TRIGGER'));
  const isWritten = (table: Table): boolean =>
    hasTrigger &&
    (isInRoutine(table) ||
      script.some(({ tokens }) =>
        tokens.some((token, index) => isNameOf(token, table) && tokens[index - 1]?.key === 'FROM'),
      ));
  const reads = among((table) => isTouched(table.name) || isWritten(table));

  // Rows that a solution types into a new table may be only examples.
  const isTypedIn = (table: Table): boolean =>
    script.some(
      (each) => each.verb === 'INSERT' && touches(each, table) && !each.tokens.some(({ key }) => key === 'SELECT'),
    );
  const isKept = (table: Table): boolean =>
    brief.isOld(table)
      ? isTouched(table.name) || table.foreignKeys.some((key) => isTouched(key.table))
      : brief.spells(table.name) && !isTypedIn(table);

  const made = new Map<Table, Subject>();
  const writes: Trial[] = [];
  // Most exercises need only writes or only calls, so the code for each is fetched apart.
  for (const table of touched) {
    const { writeTrials } = await fetchedCode(import('./write-trials.ts'));
    writes.push(...(await writeTrials(design, table, reads, made)));
  }
  // Trials with one set-up run together, so that it is run once.
  const trials = distinct(writes.map(({ given }) => given)).flatMap((given) =>
    writes.filter((trial) => trial.given === given),
  );
  if (script.some(definesQuery)) {
    const { callTrials } = await fetchedCode(import('./call-trials.ts'));
    trials.push(...(await callTrials(engine, design, among(isInRoutine), large.length > 0)));
  }
  return {
    schema: world.schema,
    tables,
    kept: among(isKept),
    trials: trials.filter(
      ({ matter, mustRefuse, mustTake, mustAgree }) =>
        (mustRefuse || mustTake || mustAgree) && !brief.leavesOpen(matter),
    ),
  };
}
