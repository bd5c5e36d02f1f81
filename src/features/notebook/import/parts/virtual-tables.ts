// Rowcraft's SQLite has no FTS5, R*Tree or loadable module. It can neither read nor drop a table that needs one, and a
// trigger that names such a table stops every write to its own.
import { attempt, FailureError } from '../../../../core/failure.ts';
import { code } from '../../../../core/words.ts';
import { quoteName, quoteText } from '../../../../sql/quote.ts';
import { codeTokens, nameOf, unquoted, type Token } from '../../../../sql/tokens/tokens.ts';
import type { Workspace } from '../../model/workspace.ts';
import { excerpt, shortList } from './excerpt.ts';

export const NO_MODULE = /^(no such module|unknown tokenizer): (.+)/;

const TREE = ['node', 'parent', 'rowid'];
/** The endings of the tables in which a module keeps a table's data. */
const SHADOWS = new Map([
  ['fts5', ['config', 'content', 'data', 'docsize', 'idx']],
  ['rtree', TREE],
  ['rtree_i32', TREE],
  ['geopoly', TREE],
]);

/** SQLite takes a string for a table's name too. */
const tableIn = (token: Token): string => (token.kind === 'string' ? unquoted(token).toLowerCase() : nameOf(token));

/** Whether SQL reads or writes one of these tables, whose names are in lower case. */
export const usesTable = (sql: string, tables: ReadonlySet<string>): boolean =>
  codeTokens(sql).some(
    (token, at, all) =>
      /^(FROM|JOIN|INTO|UPDATE|TABLE)$/.test(all[at - (all[at - 1]?.key === '.' ? 3 : 1)]?.key ?? '') &&
      tables.has(tableIn(token)),
  );

export interface VirtualTable {
  name: string;
  module: string;
  /** The first word of each argument that is no option. */
  columns: string[];
}

export function readVirtualTable(sql: string): VirtualTable {
  const tokens = codeTokens(sql);
  const using = tokens.findIndex(({ key }) => key === 'USING');
  const columns = tokens.filter(
    (_, at) => at > using && ['(', ','].includes(tokens[at - 1]?.key ?? '') && tokens[at + 1]?.key !== '=',
  );
  const [name = '', module = ''] = [tokens[using - 1], tokens[using + 1]].map((token) => token && unquoted(token));
  return { name, module: module.toLowerCase(), columns: columns.map(unquoted) };
}

export const lacksModule = ({ name, module }: VirtualTable): string =>
  `The table ${excerpt(name)} needs the module ${excerpt(module)}, which Rowcraft's SQLite does not have`;

/** Says whether it could. An FTS5 table that only indexes another table has no text of its own. */
async function keepText(workspace: Workspace, { name, module, columns }: VirtualTable): Promise<boolean> {
  const rows = `SELECT id, ${columns.map((_, at) => `c${at}`).join()} FROM ${quoteName(`${name}_content`)}`;
  if (module !== 'fts5' || (await attempt(workspace.execute(`${rows} LIMIT 0`))) instanceof FailureError) return false;
  const names = columns.map(quoteName).join(', ');
  await workspace.execute(`CREATE TABLE ${quoteName(name)} (${names})`);
  await workspace.execute(`INSERT INTO ${quoteName(name)} (rowid, ${names}) ${rows}`);
  return true;
}

/** Removes the tables that cannot be used, with the triggers and views that need them, and gives notes for the reader. */
export async function removeUnusableTables(workspace: Workspace): Promise<string[]> {
  const objects = async (condition: string): Promise<string[][]> =>
    (await workspace.execute(`SELECT type, name, sql FROM sqlite_schema WHERE ${condition} ORDER BY rowid`)).rows.map(
      (row) => row.map(String),
    );
  const notes: string[] = [];
  const gone = new Set<string>();
  for (const [, name = '', sql = ''] of await objects(`type = 'table' AND sql LIKE 'CREATE VIRTUAL%'`)) {
    const opened = await attempt(workspace.execute(`SELECT 1 FROM pragma_table_xinfo(${quoteText(name)})`));
    if (!(opened instanceof FailureError && NO_MODULE.test(opened.message))) continue;
    const table = { ...readVirtualTable(sql), name };
    await workspace.execute('PRAGMA writable_schema = ON');
    await workspace.execute(`DELETE FROM sqlite_schema WHERE type = 'table' AND name = ${quoteText(name)}`);
    await workspace.execute('PRAGMA writable_schema = RESET');
    const hasText = await keepText(workspace, table);
    for (const ending of SHADOWS.get(table.module) ?? [])
      await workspace.execute(`DROP TABLE IF EXISTS ${quoteName(`${name}_${ending}`)}`);
    gone.add(name.toLowerCase());
    notes.push(
      hasText
        ? `${lacksModule(table)}. In this copy it is an ordinary table with the same rows: search it with ${code('LIKE')}, not ${code('MATCH')}.`
        : `${lacksModule(table)}, so it is left out of this copy.`,
    );
  }
  if (gone.size === 0) return [];
  const dropped: string[] = [];
  for (const [type = '', name = '', sql = ''] of await objects(`type IN ('view', 'trigger')`)) {
    const query =
      type === 'view' ? await attempt(workspace.execute(`SELECT * FROM ${quoteName(name)} LIMIT 0`)) : undefined;
    if (query && !(query instanceof FailureError)) continue;
    const absent = /^no such table: (?:main\.)?(.+)/.exec(query?.message ?? '')?.[1] ?? '';
    if (!gone.has(absent.toLowerCase()) && !usesTable(sql, gone)) continue;
    gone.add(name.toLowerCase());
    await workspace.execute(`DROP ${type} IF EXISTS ${quoteName(name)}`);
    dropped.push(`the ${type} ${excerpt(name)}`);
  }
  return dropped.length > 0 ? [...notes, `Also left out, as it cannot run here: ${shortList(dropped)}.`] : notes;
}
