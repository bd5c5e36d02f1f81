import type { SqlValue } from 'sql.js';
import { onRealClock } from '../../../engine/clock.ts';
import { SqliteDatabase } from '../../../engine/sqlite/database.ts';
import { loadRuntime } from '../../../engine/sqlite/engine.ts';
import { attempt, FailureError } from '../../../core/failure.ts';
import { Random } from '../../../core/random.ts';
import type { Row } from '../../../core/result.ts';
import { quoteName, quoteText } from '../../../sql/quote.ts';
import { isQuery, type Statement } from '../../../sql/tokens/statements.ts';
import { textRows, type LiveDatabase, type OpenLive } from './live-database.ts';
import { refused } from '../model/refusal.ts';

const CONDITIONS = { clock: onRealClock, heapBytes: 1024 * 1024 * 1024, maxPages: 262_144 };

/** `query_only` is last, as it forbids what comes after it. */
const SETTINGS = ['foreign_keys', 'recursive_triggers', 'reverse_unordered_selects', 'automatic_index', 'query_only'];

const VERSION = `SELECT total_changes(), * FROM pragma_schema_version, pragma_user_version`;

class LiveSqlite extends SqliteDatabase implements LiveDatabase {
  readonly isBroken = false;
  protected override random = new Random(Math.random() * 2 ** 32);
  private version: string | undefined;

  async insertRows(table: string, columns: readonly string[], rows: readonly Row[]): Promise<void> {
    const insert = `INSERT INTO ${quoteName(table)} (${columns.map(quoteName).join()}) VALUES (${columns.map(() => '?').join()})`;
    this.guarded(() =>
      this.withStatement(insert, (statement) => {
        for (const row of rows) statement.run(row as SqlValue[]);
      }),
    );
  }

  async copyFrom(): Promise<number> {
    throw refused('`COPY` is PostgreSQL’s, and this database is SQLite.');
  }

  async inTransaction(): Promise<boolean> {
    // sql.js cannot say, but BEGIN fails when one is open.
    return (await attempt(this.execute('BEGIN'))) instanceof FailureError || !(await this.rollBack());
  }

  onlyReads(statement: Statement): boolean {
    return isQuery(statement) || statement.verb === 'EXPLAIN';
  }

  async stamp(): Promise<string> {
    return (await textRows(this, VERSION)).join();
  }

  async hasChanged(): Promise<boolean> {
    const last = this.version;
    this.version = await this.stamp();
    return this.version !== last;
  }

  async snapshotIfChanged(): Promise<Blob | undefined> {
    return (await this.hasChanged()) ? new Blob([this.bytes() as Uint8Array<ArrayBuffer>]) : undefined;
  }

  private async insertsOf(table: string): Promise<string[]> {
    const stored = `SELECT name FROM pragma_table_xinfo(${quoteText(table)}, 'temp') WHERE hidden = 0`;
    const columns = (await textRows(this, stored)).flat().map(quoteName);
    const name = `temp.${quoteName(table)}`;
    const rows = await textRows(this, `SELECT ${columns.map((column) => `quote(${column})`).join()} FROM ${name}`);
    return rows.length === 0
      ? []
      : [`INSERT INTO ${name} (${columns.join()}) VALUES ${rows.map((row) => `(${row.join()})`).join()}`];
  }

  async sessionScript(): Promise<string[]> {
    const script = ['PRAGMA foreign_keys = OFF'];
    const temporary = `SELECT type, name, sql FROM sqlite_temp_schema WHERE name NOT LIKE 'sqlite!_%' ESCAPE '!' ORDER BY rowid`;
    for (const [type, name = '', sql = ''] of await textRows(this, temporary)) {
      script.push(sql.replace(/^CREATE (?=TABLE|VIEW|TRIGGER)/, 'CREATE TEMP '));
      if (type === 'table') script.push(...(await this.insertsOf(name)));
    }
    for (const name of SETTINGS) script.push(`PRAGMA ${name} = ${await textRows(this, `PRAGMA ${name}`)}`);
    // This one cannot be read, only observed.
    return [...script, `PRAGMA case_sensitive_like = ${await textRows(this, "SELECT 'a' NOT LIKE 'A'")}`];
  }
}

/** In Node, sql.js finds its own wasm file. */
export async function loadLiveSqlite(wasmBinary?: ArrayBuffer): Promise<OpenLive> {
  const runtime = await loadRuntime(CONDITIONS, wasmBinary);
  return async (snapshot) => {
    const database = new LiveSqlite(runtime, snapshot && new Uint8Array(await snapshot.arrayBuffer()));
    await database.hasChanged();
    return database;
  };
}
