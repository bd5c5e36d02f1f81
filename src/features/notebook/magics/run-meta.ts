import type { EngineName } from '../../../core/exercise.ts';
import { FailureError } from '../../../core/failure.ts';
import { code, listed } from '../../../core/words.ts';
import { quoteText } from '../../../sql/quote.ts';
import { allRows, storeRows, type StoredRows } from '../model/stored-rows.ts';
import { note, noteSkipped, type CellRun } from './cell-run.ts';
import { connect, connectionInUse, listConnections } from './connect.ts';
import { refused } from '../model/refusal.ts';
import type { Catalogue } from '../meta/catalogue.ts';
import { postgresCatalogue } from '../meta/postgres-catalogue.ts';
import { sqliteCatalogue } from '../meta/sqlite-catalogue.ts';

const CATALOGUES: Record<EngineName, Catalogue> = { sqlite: sqliteCatalogue, postgres: postgresCatalogue };

/** They set how a terminal prints, and scripts written for one are full of them. */
const DISPLAY_SETTINGS =
  /^(?:\\(?:x|a|t|pset|timing|encoding|(?:un)?restrict)|\.(?:mode|headers?|width|timer|nullvalue|echo))$/;

type MetaCommand = (run: CellRun, pattern: string) => Promise<void> | void;

export const catalogueOf = (run: CellRun): Catalogue => CATALOGUES[connectionInUse(run).database.engine];

export async function query(run: CellRun, sql: string): Promise<StoredRows> {
  const { steps, failure } = await connectionInUse(run).database.execute({ sql }, run.watch);
  if (failure) throw new FailureError(failure);
  return steps[0]?.rows ?? storeRows([], []);
}

/** psql's wildcards are `*` and `?`, and sqlite3's is `%`. A name in double quotes has none, and its case counts. */
function matches(column: string, pattern: string): string {
  if (/^".*"$/.test(pattern)) return `${column} = ${quoteText(pattern.slice(1, -1).replaceAll('""', '"'))}`;
  const like = pattern.replace(/[!_]/g, '!$&').replaceAll('*', '%').replaceAll('?', '_');
  return `lower(${column}) LIKE lower(${quoteText(like)}) ESCAPE '!'`;
}

/** The FROM and WHERE of a query for relations. As in psql, the engine's own show only when a pattern asks for them. */
export function relations(run: CellRun, pattern: string, condition = 'true'): string {
  const [, schema, name = ''] = /^(?:("[^"]*"|[^."]*)\.)?(.*)$/.exec(pattern) ?? [];
  const scope = schema === undefined ? 'visible' : matches('schema', schema);
  const isNamed = schema !== undefined || /^"?(?:pg|sqlite)_/.test(name);
  const conditions = [condition, scope, isNamed ? 'true' : 'NOT system', matches('name', name || '*')];
  return `FROM (${catalogueOf(run).relations}) relations WHERE ${conditions.join(' AND ')}`;
}

const list =
  (title: string, condition: string, extra = ''): MetaCommand =>
  async (run, pattern) => {
    const columns = `schema AS "Schema", name AS "Name", type AS "Type"${extra}`;
    const rows = await query(run, `SELECT ${columns} ${relations(run, pattern, condition)} ORDER BY 1, 2`);
    run.outputs.push({ kind: 'table', title: `List of ${title}`, rows });
  };

async function describe(run: CellRun, pattern: string): Promise<void> {
  const found = await allRows(
    await query(run, `SELECT id, name, type ${relations(run, pattern)} ORDER BY schema, name`),
  );
  if (found.length === 0)
    throw refused(`No table, view or index is called ${code(pattern)}.`, `${code('\\d')} lists the tables and views.`);
  for (const [id, name, type] of found) {
    const literal = typeof id === 'string' ? quoteText(id) : String(id);
    const title = `${String(type).replace(/^./, (first) => first.toUpperCase())} "${String(name)}"`;
    run.outputs.push({ kind: 'table', title, rows: await query(run, catalogueOf(run).columns(literal)) });
    const details = await allRows(await query(run, catalogueOf(run).details(literal)));
    const lines = details.flatMap(([heading, line], index) => [
      ...(heading === details[index - 1]?.[0] ? [] : [`${String(heading)}:`]),
      String(line).replace(/^/gm, '    '),
    ]);
    if (lines.length > 0) run.outputs.push({ kind: 'text', text: lines.join('\n') });
  }
}

async function showSchema(run: CellRun, pattern: string): Promise<void> {
  const rows = await query(run, catalogueOf(run).definitions(`SELECT id ${relations(run, pattern)}`));
  const text = (await allRows(rows)).map(([sql]) => String(sql)).join('\n');
  run.outputs.push({ kind: 'text', text: text || '-- Nothing is defined.', rows });
}

const listRelations = list('relations', "type <> 'index'");
const listIndexes = list('indexes', "type = 'index'", ', parent AS "Table"');

const COMMANDS = new Map<string, MetaCommand>(
  Object.entries({
    '\\d': (run, pattern) => (pattern ? describe : listRelations)(run, pattern),
    '\\dt': list('tables', "type = 'table'"),
    '\\di': listIndexes,
    '\\dv': list('views', "type LIKE '%view'"),
    '\\ds': list('sequences', "type = 'sequence'"),
    '\\dn': async (run) =>
      void run.outputs.push({
        kind: 'table',
        title: 'List of schemas',
        rows: await query(run, catalogueOf(run).schemas),
      }),
    '\\l': listConnections,
    '\\c': (run, name) => connect(run, name || connectionInUse(run).name),
    '.tables': async (run, pattern) => {
      const from = relations(run, pattern, "type NOT IN ('index', 'sequence')");
      run.outputs.push({ kind: 'table', rows: await query(run, `SELECT name ${from} ORDER BY name`) });
    },
    '.indexes': listIndexes,
    '.schema': showSchema,
    '.databases': listConnections,
  } satisfies Record<string, MetaCommand>),
);

/** Carries out a line such as `\d orders` or `.tables`. */
export async function runMetaCommand(run: CellRun, line: string): Promise<void> {
  const [, name = '', rest = ''] = /^(.[\w?]*)\+?(.*)$/.exec(line) ?? [];
  const command = COMMANDS.get(name);
  const pattern = rest
    .replace(/\s--.*/, '')
    .replace(/;\s*$/, '')
    .trim()
    .replace(/^'(.*)'$/, '$1');
  if (command) {
    await command(run, pattern);
    if (!['\\c', '\\l', '.databases'].includes(name)) noteSkipped(run);
  } else if (DISPLAY_SETTINGS.test(name)) note(run, `${code(name)} is for a terminal, and has no effect here.`);
  else
    throw refused(
      `${code(name)} is not a meta-command here.`,
      `You can use ${listed([...COMMANDS.keys()].map(code), 'or')}.`,
    );
}
