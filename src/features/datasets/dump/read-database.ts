import type { EngineName } from '../../../core/exercise.ts';
import { FailureError } from '../../../core/failure.ts';
import { storedColumns, type Schema } from '../../../core/schema.ts';
import type { LocalDatabase, Watch } from '../../notebook/model/local-database.ts';
import { allRows } from '../../notebook/model/stored-rows.ts';
import { refuseLargeData, refuseManyRows, tooMuchData } from '../limits.ts';
import type { Ask, Dumper, TableRows } from './dumper.ts';
import { postgresDumper } from './postgres-dumper.ts';
import { sqliteDumper } from './sqlite-dumper.ts';

const DUMPERS: Record<EngineName, (ask: Ask) => Dumper> = { sqlite: sqliteDumper, postgres: postgresDumper };

export const askerOf =
  (database: LocalDatabase, { signal }: Watch): Ask =>
  async (sql) => {
    const { steps, failure } = await database.execute({ sql }, { signal });
    if (failure) throw new FailureError(failure);
    const rows = steps.at(-1)?.rows;
    if (rows?.truncated) throw tooMuchData();
    return rows ? allRows(rows) : [];
  };

export interface Contents {
  schema: Schema;
  /** Of the tables that store rows. */
  contents: TableRows[];
  dumper: Dumper;
}

/** Every row of a database. One that is too large for a dataset is refused. */
export async function readDatabase(database: LocalDatabase, watch: Watch): Promise<Contents> {
  const ask = askerOf(database, watch);
  // Values are read as text, which must not depend on the device or on what a script has set.
  if (database.engine === 'postgres') await ask(`RESET search_path; SET TIME ZONE 'UTC'`);
  const dumper = DUMPERS[database.engine](ask);
  const schema = await database.schema({ signal: watch.signal });
  const tables = (await dumper.stored(schema.tables)).filter((table) => storedColumns(table).length > 0);
  const counts = tables.map((table) => `(SELECT count(*) FROM ${dumper.source(table)})`);
  const [sizes = []] = counts.length > 0 ? await ask(`SELECT ${counts.join()}`) : [];
  refuseManyRows(sizes.reduce<number>((sum, size) => sum + Number(size), 0));
  const contents: TableRows[] = [];
  let characters = 0;
  for (const [at, table] of tables.entries()) {
    const rows = Number(sizes[at]) > 0 ? await dumper.rows(table) : [];
    for (const row of rows) for (const { sql } of row) characters += sql.length;
    refuseLargeData(characters);
    contents.push({ table, rows });
  }
  return { schema, contents, dumper };
}
