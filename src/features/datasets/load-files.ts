import type { EngineName } from '../../core/exercise.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import { code, listed } from '../../core/words.ts';
import { ENGINES } from '../../engine/engines.ts';
import { refuseUnusedTypes, type FileChoices } from '../notebook/import/parts/file-choices.ts';
import { inFillOrder } from '../notebook/import/parts/fill-order.ts';
import {
  engineNeededBy,
  kindOfFile,
  schemasFirst,
  type IdentifiedFile,
} from '../notebook/import/parts/kind-of-file.ts';
import { tableNamed, tableNameFor } from '../notebook/import/parts/names.ts';
import type { LocalDatabase, SavedDatabase, Watch } from '../notebook/model/local-database.ts';
import { refused } from '../notebook/model/refusal.ts';
import type { LoadedTable } from '../notebook/model/table-file.ts';
import type { NamedFile } from '../notebook/model/workspace.ts';
import type { Part } from './dump/dumper.ts';
import { askerOf } from './dump/read-database.ts';
import { hasRows } from '../notebook/import/parts/has-rows.ts';

/** A table, and the name of the file that it was made from. */
export type FoundTable = LoadedTable & { file: string };

export interface TableOptions extends FileChoices {
  onTable?: (table: FoundTable) => void;
}

export async function loadsOf(files: readonly NamedFile[]): Promise<IdentifiedFile[]> {
  const loads = await Promise.all(files.map(async (file) => ({ ...(await kindOfFile(file)), file })));
  const notebook = loads.find(({ kind }) => kind === 'notebook');
  if (notebook)
    throw refused(
      `${code(notebook.file.name)} is a notebook. A dataset is made from CSV, .xlsx, JSON, SQL or SQLite files.`,
    );
  return schemasFirst(loads);
}

/** The database that the other files go into. */
export async function startOf(
  loads: readonly IdentifiedFile[],
  chosen: EngineName | undefined,
): Promise<SavedDatabase> {
  const engine = chosen ?? loads.map(engineNeededBy).find(Boolean) ?? 'sqlite';
  const misfit = loads.find((load) => (engineNeededBy(load) ?? engine) !== engine);
  if (misfit) {
    const needed = ENGINES[engineNeededBy(misfit) ?? engine].title;
    throw refused(
      `${code(misfit.file.name)} is for ${needed}, so it cannot go into a dataset for ${ENGINES[engine].title}. Use ${needed}, or export its tables as CSV.`,
    );
  }
  const databases = loads.filter(({ kind }) => kind === 'sqlite').map(({ file }) => file);
  if (databases.length > 1)
    throw refused(
      `${listed(databases.map(({ name }) => code(name)))} are each a whole database. Make a dataset from each.`,
    );
  return { engine, snapshot: databases[0] && new Blob([await databases[0].blob.arrayBuffer()]) };
}

/** Notes that are true only of a notebook's session. */
const OF_A_SESSION = /^Made the roles|`search_path`|`PRAGMA foreign_key_check`/;

/** `isGuess`: neither the author nor a file named the engine. */
export async function loadFiles(
  database: LocalDatabase,
  loads: readonly IdentifiedFile[],
  isGuess: boolean,
  watch: Watch,
  { types, onTable }: TableOptions,
): Promise<{ parts: Part[]; notes: string[] }> {
  const ask = askerOf(database, watch);
  const isPostgres = database.engine === 'postgres';
  const parts: Part[] = [];
  const notes: string[] = [];
  const usedNames: string[] = [];
  const note = ({ name, sheet }: NamedFile, said: string[]): void => {
    const source = code(sheet === undefined ? name : `${name}#${sheet}`);
    notes.push(...said.filter((text) => !OF_A_SESSION.test(text)).map((text) => `${source}: ${text}`));
  };
  for (const { kind, file } of loads) if (kind === 'sqlite') note(file, await database.openFile(file, watch));
  let { tables } = await database.schema(watch);
  if (isPostgres) await ask(`SET TIME ZONE 'UTC'`);
  for await (const { kind, file } of inFillOrder(database, loads, { signal: watch.signal })) {
    if (kind === 'sqlite') continue;
    const before = new Set(tables.map(({ name }) => name));
    if (kind === 'script') {
      const searchPath = isPostgres ? String((await ask('SHOW search_path'))[0]?.[0]) : '';
      const loaded = await attempt(database.loadScript(file, watch));
      if (loaded instanceof FailureError) {
        if (!isGuess || loaded.failure.reason !== 'sql') throw loaded;
        throw refused(loaded.message, 'It was read as SQLite. If it is written for PostgreSQL, choose that engine.');
      }
      parts.push({ definitions: loaded.definitions, searchPath });
      note(file, loaded.notes);
    } else {
      const name = tableNameFor(file);
      const namesake = tableNamed(tables, name);
      if (namesake && (await hasRows(namesake, ask)))
        throw refused(
          `${code(file.name)} would make the table ${code(name)}, but another file has made it already, with rows.`,
          'Rename the file, or put its rows into the other one.',
        );
      const loaded = await database.loadTable(file, { namedTypes: types }, watch);
      usedNames.push(...loaded.usedNames);
      onTable?.({ ...loaded, file: file.name });
      note(file, loaded.notes);
    }
    ({ tables } = await database.schema({ signal: watch.signal }));
    if (kind !== 'script') parts.push(...tables.filter(({ name }) => !before.has(name)).map((table) => ({ table })));
  }
  refuseUnusedTypes({ types }, usedNames);
  return { parts, notes };
}
