import type { EngineName } from '../../../core/exercise.ts';
import { code } from '../../../core/words.ts';
import { ENGINES } from '../../../engine/engines.ts';
import { baseName, readConnectionUrl, stemOf, type ConnectionUrl } from '../model/connection-url.ts';
import { undoneOn, type OpenConnection } from './connections.ts';
import { refused } from '../model/refusal.ts';
import { storeRows } from '../model/stored-rows.ts';
import { note, type CellRun } from './cell-run.ts';

/** An SQLite URL names a file, which may be available without having been opened as a database. */
async function openNamedFile(run: CellRun, { dialect, database }: ConnectionUrl): Promise<void> {
  const isOpen = run.connections
    .list()
    .some(({ origin }) => origin.kind === 'file' && origin.file === baseName(database));
  const file = dialect === 'sqlite' && database && !isOpen && (await run.findFile(database));
  if (file) await run.connections.addSqliteFile(file, run.watch, (text) => note(run, `${code(file.name)}: ${text}`));
}

export const askForFile = (file: string): string =>
  `The file ${code(file)} was not found among those that are open. To use its data, choose Open a file, then run this cell again. For ${code('rowcraft run')}, put it beside the notebook or give it with ${code('--load')}.`;

async function connectToUrl(run: CellRun, url: ConnectionUrl): Promise<OpenConnection> {
  await openNamedFile(run, url);
  const existing = run.connections.standInFor(url);
  const entry = existing ?? run.connections.add(stemOf(url.database), { kind: 'url' }, { engine: url.engine });
  run.connections.claim(entry, url);
  const which = `${existing ? 'the local' : 'a new, blank, local'} ${ENGINES[url.engine].title} database`;
  const dialect = url.native ? '' : ` There is no ${code(url.dialect)} engine here, so its own SQL may not run.`;
  note(run, `${code(url.alias)} is mapped to ${which} ${code(entry.name)}. Nothing connects out.${dialect}`);
  // It is no failure, because a notebook may go on to make the file's tables itself.
  const file = baseName(url.database);
  const isFile = entry.origin.kind === 'file' && entry.origin.file === file;
  if (url.dialect === 'sqlite' && file && !isFile) note(run, askForFile(file));
  return entry;
}

/** Puts a database in use, given its name, `user@database` or a URL. */
export async function connect(run: CellRun, reference: string, alias?: string): Promise<void> {
  const url = readConnectionUrl(reference);
  // Each alias is a connection of its own, and so each in memory is a database of its own.
  if (url && alias !== undefined && url.engine === 'sqlite' && url.database === '') url.address += `#${alias}`;
  const entry = url ? await connectToUrl(run, url) : run.connections.get(reference);
  run.connections.current = entry;
  run.database = entry.name;
  run.onSwitch?.(entry.name);
  if (!url) note(run, `${code(entry.name)} is in use.`);
  if (alias === undefined) return;
  run.connections.giveAlias(entry, alias);
  note(run, `${code(`%sql ${alias}`)} now switches to it.`);
}

export const dialectInUse = (run: CellRun): EngineName =>
  run.connections.named(run.database)?.database.engine ?? 'sqlite';

function startBlank(run: CellRun): OpenConnection {
  const added = run.connections.add('sqlite', { kind: 'blank', isAutomatic: true }, { engine: 'sqlite' });
  run.database = added.name;
  note(run, `No database was open, so this runs on a blank SQLite one, called ${code(added.name)}.`);
  return added;
}

export function connectionInUse(run: CellRun): OpenConnection {
  if (run.database === undefined) return startBlank(run);
  const entry = run.connections.named(run.database);
  if (!entry)
    throw refused(
      `This cell runs on the database ${code(run.database)}, which is not open.`,
      'Open it, or choose another database for the cell.',
    );
  // SQL that was meant for a transaction must not be committed because that one is gone.
  const undone = undoneOn(entry);
  if (undone)
    throw refused(undone, 'This SQL was not run. Run the cell again if you want it to run outside that transaction.');
  return entry;
}

export function closeConnection(run: CellRun, reference: string): void {
  const entry = run.connections.get(reference);
  run.connections.close(entry);
  run.skipped.forgetDatabase(entry.name);
  const { current } = run.connections;
  if (run.database === entry.name) run.database = current?.name;
  note(run, `${code(entry.name)} is closed.${current ? ` ${code(current.name)} is in use.` : ''}`);
}

export function listConnections({ connections, outputs }: CellRun): void {
  const rows = connections
    .list()
    .map(({ name, engine, aliases, current }) => [
      name,
      ENGINES[engine].title,
      aliases.join(', '),
      current ? 'yes' : '',
    ]);
  outputs.push({
    kind: 'table',
    title: 'Connections',
    rows: storeRows(['Name', 'Engine', 'Stands in for', 'In use'], rows),
  });
}
