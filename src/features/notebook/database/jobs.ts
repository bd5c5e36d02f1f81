import { figureOn, type Figure, type NoFigure } from '../../../figures/figure.ts';
import { plannedIn } from '../../../figures/plan/script.ts';
import type { QueryFigure } from '../../../core/figure-names.ts';
import type { Failure } from '../../../core/outcome.ts';
import type { Schema } from '../../../core/schema.ts';
import type { Database } from '../../../engine/engine.ts';
import { using } from '../../../engine/using.ts';
import { readScript } from '../../../sql/script.ts';
import { isQuery } from '../../../sql/tokens/statements.ts';
import { loadOrFillTable } from '../import/fill-table.ts';
import { loadScript } from '../import/load-script.ts';
import { openSqliteFile } from '../import/open-sqlite-file.ts';
import type { LoadedScript, LoadedTable, TableChoices } from '../model/table-file.ts';
import { bind } from './bind.ts';
import { execute } from './execute.ts';
import type { KeptDatabase } from './kept-database.ts';
import { MAX_CELL_BYTES } from './limits.ts';
import type { IfTableExists, ScriptRequest } from '../model/local-database.ts';
import { refused, transactionIsOpen } from '../model/refusal.ts';
import { persist } from './persist.ts';
import type { StoredRows } from '../model/stored-rows.ts';
import type { NamedFile } from '../model/workspace.ts';

type OnProgress = (share: number) => void;

async function importing<T>({ live }: KeptDatabase, load: () => Promise<T>): Promise<T> {
  if (await live.inTransaction()) throw transactionIsOpen('load the file');
  const loaded = await load();
  if (await live.inTransaction()) await live.execute('COMMIT');
  return loaded;
}

/** The script has already run, so only the statement that is drawn runs again. */
async function figure(
  kept: KeptDatabase,
  input: { name: QueryFigure; request: ScriptRequest },
): Promise<Figure | NoFigure> {
  const { name, request } = input;
  const { live } = kept;
  const drawn = readScript(request.sql, live.dialect, MAX_CELL_BYTES).findLast((statement) =>
    name === 'plan' ? plannedIn(statement, live.dialect) : isQuery(statement),
  );
  if (!drawn) return { declined: 'There is no query here to draw.', isUnfinished: true };
  const { sql } = bind(drawn, request.bindings ?? {}, live.dialect).statement;
  const draw = (database: Database): Promise<Figure | NoFigure> => figureOn(database, name, sql);
  if (live.rehearse) return live.rehearse(draw);
  // A copy would have other times and random numbers in an open transaction. Only a plan needs one, to count pages.
  if (name === 'plan' || !(await live.inTransaction()))
    return using(
      kept.copy().then((copy) => copy.live),
      draw,
    );
  await live.execute('SAVEPOINT rowcraft_figure');
  try {
    return await draw(live);
  } finally {
    live.runScript('ROLLBACK TO rowcraft_figure; RELEASE rowcraft_figure');
  }
}

/** Jobs that change nothing. */
export const READING_JOBS = {
  figure,
  schema: ({ live }: KeptDatabase): Promise<Schema> => live.schema(),
  async file({ live }: KeptDatabase): Promise<Blob> {
    if (!live.bytes) throw refused('Only an SQLite database is a single file.');
    if (await live.inTransaction()) throw transactionIsOpen('save the file');
    // A database that has never been written to has no header yet.
    if (live.bytes().length === 0) await live.execute('VACUUM');
    return new Blob([live.bytes() as Uint8Array<ArrayBuffer>], { type: 'application/vnd.sqlite3' });
  },
};

/** Jobs after which the database is saved. One that throws is undone, by going back to what was saved before it. */
export const WRITING_JOBS = {
  execute,
  loadTable: (
    kept: KeptDatabase,
    input: { file: NamedFile; choices: TableChoices },
    onProgress: OnProgress,
  ): Promise<LoadedTable> => importing(kept, () => loadOrFillTable(kept.live, input.file, input.choices, onProgress)),
  loadScript: (kept: KeptDatabase, file: NamedFile, onProgress: OnProgress): Promise<LoadedScript> =>
    importing(kept, () => loadScript(kept.live, file, onProgress)),
  async openFile({ live }: KeptDatabase, file: NamedFile): Promise<string[]> {
    const notes = await openSqliteFile(live, file);
    // This finds a schema that is damaged.
    await live.schema();
    return notes;
  },
  persist: (
    kept: KeptDatabase,
    input: { table: string; rows: StoredRows; ifExists: IfTableExists },
  ): Promise<Failure | undefined> => persist(kept, input.table, input.rows, input.ifExists),
};
