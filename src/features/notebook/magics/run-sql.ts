import { decodeText } from '../../../core/encoding.ts';
import { code, counted } from '../../../core/words.ts';
import { codeTokens } from '../../../sql/tokens/tokens.ts';
import { readConnectionUrl } from '../model/connection-url.ts';
import { failureIn, lastResultIn } from '../model/output.ts';
import { refused } from '../model/refusal.ts';
import { LAST_RESULT } from './variables.ts';
import type { SqlPart } from '../syntax/cell-parts.ts';
import { note, type CellRun } from './cell-run.ts';
import { closeConnection, connect, connectionInUse, listConnections } from './connect.ts';
import { runScript, type Locate } from './run-script.ts';
import { readSqlArguments, type SqlArguments } from './sql-arguments.ts';
import { substitute } from './substitute.ts';

async function persist(run: CellRun, name: string, append: boolean): Promise<void> {
  const rows = run.variables.get(name)?.rows;
  if (!rows)
    throw refused(
      `No kept result is called ${code(name)}.`,
      `Keep one first, as in ${code(`%sql ${name} << SELECT …`)}.`,
    );
  // ipython-sql does so too, and PostgreSQL would otherwise want the name in quotes.
  const table = name.toLowerCase();
  await connectionInUse(run).database.persist(table, rows, append, run.watch);
  note(run, `Put ${counted(rows.rowCount, 'row')} in ${append ? 'the' : 'the new'} table ${code(table)}.`);
}

async function runFile(run: CellRun, path: string): Promise<void> {
  const file = await run.findFile(path);
  if (!file) throw refused(`No opened file is called ${code(path)}.`, 'Open the file first, then run this cell again.');
  await runScript(run, decodeText(new Uint8Array(await file.blob.arrayBuffer())), () => undefined);
}

/** A variable may hold the URL, as SQLAlchemy's `engine` does. */
function urlIn({ variables }: CellRun, name: string): string | undefined {
  const value = variables.textOf(name);
  return value && readConnectionUrl(value) ? value : undefined;
}

async function applyOptions(run: CellRun, { options, connection }: SqlArguments): Promise<void> {
  if (options.close !== undefined) closeConnection(run, options.close);
  if (connection !== undefined) await connect(run, urlIn(run, connection) ?? connection);
  if (options.connection_arguments !== undefined) note(run, 'Connection arguments have no effect on a local database.');
  if (options.section !== undefined || options.creator !== undefined)
    note(run, 'Nothing connects out, so a DSN section or a creator has no effect. The database in use stays so.');
  if (options.connections !== undefined) listConnections(run);
  const kept = options.append ?? options.persist;
  if (kept !== undefined) await persist(run, kept, options.append !== undefined);
  if (options.file !== undefined) await runFile(run, options.file);
}

function keepResult(run: CellRun, firstOutput: number, names: readonly string[]): void {
  const rows = lastResultIn(run.outputs.slice(firstOutput));
  if (rows) run.variables.set(LAST_RESULT, { rows });
  for (const name of names) {
    if (rows) run.variables.set(name, { rows });
    else run.variables.delete(name);
    note(
      run,
      rows ? `Kept ${counted(rows.rowCount, 'row')} as ${code(name)}.` : `There is no result to keep as ${code(name)}.`,
    );
  }
}

/** Carries out plain SQL or an SQL magic, whose text starts at `start` in its cell. */
export async function runSql(run: CellRun, part: SqlPart, start: number): Promise<void> {
  const { text, origin } = substitute(part.text, (name) => run.variables.textOf(name));
  const namesDatabase = (word: string): boolean =>
    part.magic !== '' && (run.connections.find(word) ?? urlIn(run, word)) !== undefined;
  const read = readSqlArguments(text, namesDatabase);
  const sql = text.slice(read.sqlFrom);
  const unset = /^\s*(?:\$(\w+)|\{(\w+)\})(?=\s|$)/.exec(sql)?.slice(1).join('');
  if (unset)
    throw refused(
      `No variable is called ${code(unset)}.`,
      `Python does not run here. Give it a value, as in ${code(`${unset} = '…'`)}.`,
    );
  const firstOutput = run.outputs.length;
  await applyOptions(run, read);
  if (failureIn(run.outputs)) return;
  const locate: Locate = ({ from, to }) => ({
    from: start + origin(read.sqlFrom + from, 'from'),
    to: start + origin(read.sqlFrom + to, 'to'),
  });
  if (codeTokens(sql.replace(/^[\s;]+$/, '')).length > 0) await runScript(run, sql, locate);
  else if (part.magic === '%sql' && text.trim() === '') listConnections(run);
  if (!failureIn(run.outputs)) keepResult(run, firstOutput, [part.keepAs ?? [], read.keepAs ?? []].flat());
}
