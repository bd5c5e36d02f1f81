import type { EngineName } from '../../../core/exercise.ts';
import { code, counted } from '../../../core/words.ts';
import { quoteName } from '../../../sql/quote.ts';
import type { NamedFile, Workspace } from '../model/workspace.ts';
import { excerpt, excerpts } from './parts/excerpt.ts';
import { needsQuotes, STORED_NAMES, tableNameFor } from './parts/names.ts';
import type { LoadedTable, TableChoices, TypeChoice } from '../model/table-file.ts';
import { columnNote, whyNot } from './table/column-notes.ts';
import { chosenReading, guessedReading } from './table/column-plan.ts';
import { createTable, addRows, makeWayFor, type PlannedColumn } from './table/new-table.ts';
import { TEXT } from './table/readings.ts';
import { columnsOf, openSource, startSurvey, type ChosenTypes, type SurveyedColumn } from './table/table-survey.ts';
import { refused } from '../model/refusal.ts';

type Plan = (PlannedColumn & { column: SurveyedColumn })[];

/** A column that does not fit its chosen type is text for now: a later value may still settle how to read it. */
function planOf(columns: readonly SurveyedColumn[], types: ChosenTypes, dialect: EngineName): Plan {
  const names = STORED_NAMES[dialect].columns(columns.map(({ name }) => name));
  return columns.map((column, at) => {
    const { survey, context, position } = column;
    const type = types[at];
    const reading = type ? (chosenReading(survey, context, type) ?? TEXT) : guessedReading(survey, context);
    return { name: names[at] ?? column.name, position, reading, keeps: survey.keeps, column };
  });
}

const isSamePlan = (plan: Plan, other: Plan): boolean =>
  plan.length === other.length &&
  plan.every(({ reading, position }, at) => reading === other[at]?.reading && position === other[at].position);

function refuseMisfits(plan: Plan, types: ChosenTypes): void {
  for (const [at, { name, reading, column }] of plan.entries()) {
    const type = types[at];
    if (!type || type === 'text' || reading !== TEXT) continue;
    throw refused(`The column ${excerpt(name)} cannot have the type ${type}: ${whyNot(column.survey, type)}`);
  }
}

/** The reader's choices by position, with those that were made by name put in their places. */
export async function chosenTypes(
  file: NamedFile,
  table: string,
  { types: placed = [], namedTypes = {} }: TableChoices,
): Promise<{ types: (TypeChoice | undefined)[]; usedNames: string[] }> {
  const wanted = Object.entries(namedTypes);
  const names = wanted.length > 0 ? (await columnsOf(file)).map(({ name }) => name.toLowerCase()) : [];
  const types = [...placed];
  const usedNames: string[] = [];
  for (const [key, type] of wanted) {
    const at = names.findIndex((name) => [name, `${table.toLowerCase()}.${name}`].includes(key.toLowerCase()));
    if (at < 0) continue;
    types[at] = type;
    usedNames.push(key);
  }
  return { types, usedNames };
}

function notesOn(table: string, plan: Plan, types: ChosenTypes, dialect: EngineName): string[] {
  const renamed = excerpts(plan.filter(({ name, column }) => name !== column.name).map(({ name }) => name));
  const quoted = excerpts([table, ...plan.map(({ name }) => name)].filter(needsQuotes).map(quoteName));
  const hasBooleans = dialect === 'sqlite' && plan.some(({ reading }) => reading.type === 'boolean');
  const hasDecimals = dialect === 'sqlite' && plan.some(({ reading }) => reading.type === 'decimal');
  const hasZones = dialect === 'postgres' && plan.some(({ reading }) => reading.hasZone);
  return [
    ...plan.map(({ name, reading, column: { survey, context } }, at) => {
      const note = types[at] !== 'text' && columnNote(survey, context, reading);
      return note && `${excerpt(name)}: ${note}`;
    }),
    hasBooleans && 'SQLite keeps true and false as 1 and 0.',
    hasDecimals && 'SQLite has no exact decimals, and keeps them as real, to about 15 digits. PostgreSQL has them.',
    hasZones && 'PostgreSQL keeps the moment that a time stands for, and not the time zone it was written in.',
    renamed && `To suit PostgreSQL, columns were named ${renamed}.`,
    quoted && `In a query, write these names with their double quotes: ${quoted}.`,
  ].filter((note): note is string => Boolean(note));
}

/**
 * Types are judged on the whole file, yet most files are read only once: rows go in as the start of the file suggests,
 * and only if a later value says otherwise is the table made again.
 */
export async function loadTable(
  workspace: Workspace,
  file: NamedFile,
  choices: TableChoices,
  onProgress: (share: number) => void,
): Promise<LoadedTable> {
  const { dialect } = workspace;
  const table = STORED_NAMES[dialect].table(choices.table ?? '') || tableNameFor(file);
  const { types, usedNames } = await chosenTypes(file, table, choices);
  const survey = await startSurvey(file, types);
  await makeWayFor(workspace, table, choices.replace ?? false);
  await workspace.execute('BEGIN');
  let firstPlan: Plan | undefined;
  let plan: Plan = [];
  let holds = true;
  let progress = 0;
  for await (const { rows, share } of survey.batches()) {
    plan = planOf(survey.columns(), types, dialect);
    if (!firstPlan && plan.length > 0) await createTable(workspace, table, (firstPlan = plan));
    holds &&= firstPlan !== undefined && isSamePlan(plan, firstPlan);
    if (!holds) continue;
    await addRows(workspace, table, plan, rows);
    onProgress((progress = share));
  }
  refuseMisfits(plan, types);
  if (!holds) {
    await workspace.execute(`DROP TABLE ${quoteName(table)}`);
    await createTable(workspace, table, plan);
    for await (const { rows, share } of (await openSource(file)).batches()) {
      await addRows(workspace, table, plan, rows);
      onProgress(progress + share * (1 - progress));
    }
  }
  await workspace.execute('COMMIT');
  const size = `${counted(survey.rowCount, 'row')} and ${counted(plan.length, 'column')}`;
  return {
    summary: `Made the table ${code(table)}, with ${size}.`,
    notes: [...survey.notes, ...notesOn(table, plan, types, dialect)],
    table,
    tableSql: needsQuotes(table) ? quoteName(table) : table,
    sheets: survey.sheets,
    columns: plan.map(({ column }) => column.name),
    usedNames,
  };
}
