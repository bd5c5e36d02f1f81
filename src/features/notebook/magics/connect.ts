import { code } from '../../../core/words.ts';
import { ENGINES } from '../../../engine/engines.ts';
import { baseName, readConnectionUrl, stemOf, type ConnectionUrl } from '../model/connection-url.ts';
import type { OpenConnection } from './connections.ts';
import { storeRows } from '../model/stored-rows.ts';
import { note, type CellRun } from './cell-run.ts';

/** An SQLite URL names a file, which may be at hand without having been opened as a database. */
async function openNamedFile(run: CellRun, { dialect, database }: ConnectionUrl): Promise<void> {
  const isOpen = run.connections
    .list()
    .some(({ origin }) => origin.kind === 'file' && origin.file === baseName(database));
  const file = dialect === 'sqlite' && database && !isOpen && (await run.findFile(database));
  if (file) await run.connections.addSqliteFile(file, run.watch);
}

async function connectToUrl(run: CellRun, url: ConnectionUrl): Promise<OpenConnection> {
  await openNamedFile(run, url);
  const existing = run.connections.standInFor(url);
  const entry = existing ?? run.connections.add(stemOf(url.database), { kind: 'url' }, { engine: url.engine });
  run.connections.claim(entry, url);
  const which = `${existing ? 'the local' : 'a new, blank, local'} ${ENGINES[url.engine].title} database`;
  const dialect = url.native ? '' : ` There is no ${code(url.dialect)} engine here, so its own SQL may not run.`;
  note(run, `${code(url.alias)} is mapped to ${which} ${code(entry.name)}. Nothing connects out.${dialect}`);
  return entry;
}

/** Puts a database in use, given its name, `user@database` or a URL. */
export async function connect(run: CellRun, reference: string): Promise<void> {
  const url = readConnectionUrl(reference);
  run.connections.current = url ? await connectToUrl(run, url) : run.connections.get(reference);
  if (!url) note(run, `${code(run.connections.current.name)} is in use.`);
}

export function connectionInUse(run: CellRun): OpenConnection {
  if (run.connections.current) return run.connections.current;
  const added = run.connections.add('sqlite', { kind: 'blank' }, { engine: 'sqlite' });
  note(run, `No database was open, so this runs on a blank SQLite one, called ${code(added.name)}.`);
  return added;
}

export function closeConnection(run: CellRun, reference: string): void {
  const entry = run.connections.get(reference);
  run.connections.close(entry);
  const { current } = run.connections;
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
