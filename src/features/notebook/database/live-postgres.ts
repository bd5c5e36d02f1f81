import { onRealClock } from '../../../engine/clock.ts';
import type { Database, Executed, Streamed } from '../../../engine/engine.ts';
import { PostgresDatabase } from '../../../engine/postgres/database.ts';
import { FUNCTIONS } from '../../../engine/postgres/functions.ts';
import { COPY_FILE, Instance, type Conditions } from '../../../engine/postgres/instance.ts';
import type { PostgresSource } from '../../../engine/postgres/source.ts';
import type { Row } from '../../../core/result.ts';
import { valueText, type Value } from '../../../core/value.ts';
import type { FetchArchive } from '../../../runtime/downloads/extension-archives.ts';
import { quoteName } from '../../../sql/quote.ts';
import { codeTokens, findPhrase } from '../../../sql/tokens/tokens.ts';
import type { LiveDatabase, OpenLive } from './live-database.ts';
import { Extensions } from './postgres-extensions.ts';
import { postgresSession } from './postgres-session.ts';
import { refused } from '../model/refusal.ts';

const CONDITIONS: Conditions = { clock: onRealClock, settings: ['temp_file_limit=1GB'] };

const VERSION = 'SELECT pg_current_wal_insert_lsn(), pg_current_snapshot()';

const copyField = (value: Value): string => (value === null ? '' : `"${valueText(value).replaceAll('"', '""')}"`);

abstract class OnOneInstance extends PostgresDatabase {
  protected readonly running: Instance;

  constructor(running: Instance) {
    super();
    this.running = running;
  }

  protected async instance(): Promise<Instance> {
    return this.running;
  }
}

/** Lives inside a transaction, which a statement that fails must not abort. */
class Rehearsal extends OnOneInstance {
  private async inSavepoint<T>(work: () => Promise<T>): Promise<T> {
    this.running.runScript('SAVEPOINT rowcraft_statement; SET LOCAL rowcraft.steps = 0');
    try {
      return await work();
    } catch (error) {
      this.running.runScript('ROLLBACK TO rowcraft_statement');
      throw error;
    } finally {
      this.running.runScript('RELEASE rowcraft_statement');
    }
  }

  override execute(statement: string, maxRows?: number): Promise<Executed> {
    return this.inSavepoint(() => super.execute(statement, maxRows));
  }

  override compile(statement: string): Promise<string[]> {
    return this.inSavepoint(() => super.compile(statement));
  }

  async close(): Promise<void> {}
}

class LivePostgres extends OnOneInstance implements LiveDatabase {
  private version = this.readVersion();
  private readonly extensions: Extensions;

  constructor(running: Instance, extensions: Extensions) {
    super(running);
    this.extensions = extensions;
  }

  override async execute(statement: string, maxRows?: number): Promise<Executed> {
    await this.extensions.addFor(statement);
    return super.execute(statement, maxRows);
  }

  get isBroken(): boolean {
    return this.running.isBroken;
  }

  async stream(statement: string, take: (row: Row) => boolean, onNotice?: (notice: string) => void): Promise<Streamed> {
    await this.extensions.addFor(statement);
    this.running.onNotice = ({ severity, message, detail, hint }) =>
      onNotice?.(
        [`${severity}: ${message}`, detail && `DETAIL: ${detail}`, hint && `HINT: ${hint}`].filter(Boolean).join('\n'),
      );
    try {
      return this.running.stream(statement, take);
    } finally {
      this.running.onNotice = undefined;
    }
  }

  runScript(script: string): void {
    this.running.runScript(script);
  }

  async insertRows(table: string, columns: readonly string[], rows: readonly Row[]): Promise<void> {
    const copy = `COPY ${quoteName(table)} (${columns.map(quoteName).join()}) FROM ${COPY_FILE} (FORMAT csv)`;
    await this.running.copyIn(copy, new Blob([rows.map((row) => `${row.map(copyField).join()}\n`).join('')]));
  }

  async copyFrom(statement: string, data: string): Promise<number> {
    const tokens = codeTokens(statement, 'postgres');
    const stdin = tokens[(findPhrase(tokens, 'FROM STDIN')[0] ?? NaN) + 1];
    if (!stdin) throw refused('Only `COPY … FROM stdin` can be run, because Rowcraft has no files.');
    return this.running.copyIn(
      statement.slice(0, stdin.from) + COPY_FILE + statement.slice(stdin.to),
      new Blob([data]),
    );
  }

  async inTransaction(): Promise<boolean> {
    return this.running.inTransaction();
  }

  /** Any query may call a function that writes. */
  onlyReads(): boolean {
    return false;
  }

  private readVersion(): string {
    return this.running.runScript(VERSION).join();
  }

  async stamp(): Promise<string> {
    return this.readVersion();
  }

  async snapshotIfChanged(): Promise<Blob | undefined> {
    if (this.readVersion() === this.version) return undefined;
    const [[role] = []] = this.running.runScript(`SELECT format('SET ROLE %L', current_setting('role')); RESET ROLE`);
    const snapshot = await this.running.snapshot();
    this.running.runScript(String(role));
    this.version = this.readVersion();
    return snapshot;
  }

  sessionScript(): Promise<string[]> {
    return postgresSession(this);
  }

  async rehearse<T>(work: (database: Database) => Promise<T>): Promise<T> {
    const isNested = this.running.inTransaction();
    this.running.runScript(isNested ? 'SAVEPOINT rowcraft_rehearsal' : 'BEGIN');
    try {
      return await work(new Rehearsal(this.running));
    } finally {
      this.running.runScript(isNested ? 'ROLLBACK TO rowcraft_rehearsal; RELEASE rowcraft_rehearsal' : 'ROLLBACK');
    }
  }

  close(): Promise<void> {
    return this.running.close();
  }
}

export async function loadLivePostgres(source: PostgresSource, fetchArchive: FetchArchive): Promise<OpenLive> {
  return async (snapshot) => {
    const instance = await Instance.start(source.files, snapshot ?? source.empty, CONDITIONS);
    const extensions = new Extensions(instance, fetchArchive);
    await extensions.addInstalled();
    instance.runScript(FUNCTIONS);
    return new LivePostgres(instance, extensions);
  };
}
