import type { EngineName } from '../../../core/exercise.ts';
import { attempt, FailureError } from '../../../core/failure.ts';
import { storedColumns, type Column, type Table } from '../../../core/schema.ts';
import { code, counted } from '../../../core/words.ts';
import { quoteName, quoteText, tableSql } from '../../../sql/quote.ts';
import { refused } from '../model/refusal.ts';
import type { LoadedTable, TableChoices, TypeChoice } from '../model/table-file.ts';
import type { NamedFile, Workspace } from '../model/workspace.ts';
import { chosenTypes, loadTable } from './load-table.ts';
import { excerpt, excerpts } from './parts/excerpt.ts';
import { needsQuotes, tableNamed, tableNameFor } from './parts/names.ts';
import { hasRows } from './parts/has-rows.ts';

/** The file is read as any other is, into this table, and its rows are moved from there. */
const STAGE = 'rowcraft_import';
/** Notes on the names of that table. */
const ON_NAMES = /^(To suit PostgreSQL|In a query)/;

const TEXTUAL = /CHAR|TEXT|CLOB/i;
const INTEGER = /^(BIG|SMALL|TINY|MEDIUM)?INT(EGER)?\b(?!.*\[)/i;
/** How to read a column, by its declared type, where its values alone would leave it as text. */
const READ_AS: Record<EngineName, [RegExp, TypeChoice][]> = {
  sqlite: [
    [INTEGER, 'integer'],
    [/^(NUMERIC|DECIMAL|REAL|FLOAT|DOUBLE)\b/i, 'real'],
    [/^BOOL(EAN)?$/i, 'boolean'],
  ],
  // PostgreSQL reads other types from text itself, but would take `03/04/2025` for March, with no warning.
  postgres: [
    [INTEGER, 'integer'],
    [/^DATE$/, 'date'],
    [/^TIMESTAMP(?!.*\[)/, 'timestamp'],
  ],
};

const nameFor = (file: NamedFile, { table }: TableChoices): string => table || tableNameFor(file);
const typeOf = ({ type, baseType }: Column): string => baseType ?? type;
/** `Order ID` is the heading of `order_id`. */
const loosely = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
const namesOf = (columns: readonly Column[]): string => excerpts(columns.map(({ name }) => name));

function columnsFor(file: NamedFile, staged: readonly Column[], table: Table): Column[] {
  const own = storedColumns(table);
  const found = staged.map(
    ({ name }) =>
      own.find((column) => column.name === name) ?? own.find((column) => loosely(column.name) === loosely(name)),
  );
  const unmatched = staged.filter((_, at) => !found[at] || found.indexOf(found[at]) !== at);
  if (unmatched.length === 0) return found.filter((column) => column !== undefined);
  throw refused(
    `${code(file.name)} cannot fill the table ${excerpt(table.name)}, which has no column for ${namesOf(unmatched)}.`,
    `Its first row must name the table's columns, which are ${namesOf(own)}. To make another table, give it another name.`,
  );
}

function wantedType(workspace: Workspace, staged: Column, column: Column): TypeChoice | undefined {
  const isText = TEXTUAL.test(staged.type);
  if (TEXTUAL.test(typeOf(column))) return isText ? undefined : 'text';
  return isText ? READ_AS[workspace.dialect].find(([type]) => type.test(typeOf(column)))?.[1] : undefined;
}

/** What each column's values need after them. A cast to a string type would cut a long value short, so those get none. */
async function castsIn(workspace: Workspace, table: Table): Promise<Map<unknown, unknown>> {
  if (workspace.dialect === 'sqlite') return new Map();
  // By way of text, because a cast from a number to an integer would round it.
  const { rows } = await workspace.execute(
    `SELECT attname, '::text::' || format_type(atttypid, -1) FROM pg_attribute JOIN pg_type t ON t.oid = atttypid
    WHERE attrelid = ${quoteText(tableSql(table))}::regclass AND typcategory <> 'S'`,
  );
  return new Map(rows.map(([name, cast]) => [name, cast]));
}

/** So that the next row without a key does not get one that the file has used. SQLite does this itself. */
async function moveCounter(workspace: Workspace, table: Table): Promise<void> {
  if (workspace.dialect === 'sqlite' || !table.generatedKey) return;
  const key = `max(${quoteName(table.generatedKey)})`;
  const sequence = `pg_get_serial_sequence(${quoteText(tableSql(table))}, ${quoteText(table.generatedKey)})`;
  await workspace.execute(`SELECT setval(${sequence}, ${key}) FROM ${tableSql(table)} HAVING ${key} > 0`);
}

async function fillTable(
  workspace: Workspace,
  file: NamedFile,
  table: Table,
  choices: TableChoices,
  onProgress: (share: number) => void,
): Promise<LoadedTable> {
  const name = nameFor(file, choices);
  const { types: chosen, usedNames } = await chosenTypes(file, name, choices);
  let loaded = await loadTable(workspace, file, { table: STAGE, types: chosen }, onProgress);
  const staged = tableNamed((await workspace.schema()).tables, STAGE)?.columns ?? [];
  const columns = columnsFor(file, staged, table);
  const wanted = staged.map((column, at) =>
    chosen[at] ? undefined : wantedType(workspace, column, columns[at] ?? column),
  );
  if (wanted.some(Boolean)) {
    const types = wanted.map((type, at) => type ?? chosen[at]);
    loaded = await loadTable(workspace, file, { table: STAGE, types, replace: true }, onProgress);
  }
  const names = columns.map(({ name }) => quoteName(name));
  const casts = await castsIn(workspace, table);
  const values = staged.map(({ name }, at) => `${quoteName(name)}${casts.get(columns[at]?.name) ?? ''}`);
  const { changes } = await workspace.execute(
    `INSERT INTO ${tableSql(table)} (${names.join()}) ${table.guardsIdentity ? 'OVERRIDING SYSTEM VALUE' : ''} SELECT ${values.join()} FROM ${STAGE}`,
  );
  await workspace.execute(`DROP TABLE ${STAGE}`);
  await moveCounter(workspace, table);
  const unfilled = storedColumns(table).filter((column) => !columns.includes(column));
  // A column that PostgreSQL has read for itself was not kept as text.
  const cast = staged.filter(({ name }, at) => casts.has(columns[at]?.name ?? name));
  const applies = (note: string): boolean =>
    !ON_NAMES.test(note) && !cast.some(({ name }) => note.startsWith(`${excerpt(name)}: Kept as text`));
  return {
    ...loaded,
    table: name,
    tableSql: table.schema || needsQuotes(table.name) ? tableSql(table) : table.name,
    usedNames,
    summary: `Put ${counted(changes, 'row')} into the table ${code(table.name)}, which was empty.`,
    notes: [
      ...loaded.notes.filter(applies),
      ...(unfilled.length > 0 ? [`The file has nothing for ${namesOf(unfilled)}, so the table's defaults apply.`] : []),
    ],
  };
}

/** Makes a table of a file, unless an empty one of that name is waiting for it, as after a script that holds a schema. */
export async function loadOrFillTable(
  workspace: Workspace,
  file: NamedFile,
  choices: TableChoices,
  onProgress: (share: number) => void,
): Promise<LoadedTable> {
  const table = choices.replace ? undefined : tableNamed((await workspace.schema()).tables, nameFor(file, choices));
  if (!table || (await hasRows(table, async (query) => (await workspace.execute(query)).rows)))
    return loadTable(workspace, file, choices, onProgress);
  const filled = await attempt(fillTable(workspace, file, table, choices, onProgress));
  if (!(filled instanceof FailureError)) return filled;
  if (filled.message.startsWith(code(file.name))) throw filled;
  throw refused(`${code(file.name)} does not fit the table ${excerpt(table.name)}: ${filled.message}`);
}
