import { PGlite, protocol, type PGliteOptions } from '@electric-sql/pglite';
import { hstore } from '@electric-sql/pglite/contrib/hstore';
import { pageinspect } from '@electric-sql/pglite/contrib/pageinspect';
import { pg_freespacemap } from '@electric-sql/pglite/contrib/pg_freespacemap';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { pg_visibility } from '@electric-sql/pglite/contrib/pg_visibility';
import { FailureError } from '../../model/failure.ts';
import type { Row } from '../../model/result.ts';
import { onFixedClock } from '../clock.ts';
import type { Executed } from '../engine.ts';
import { MAX_ROWS, resultSizeGuard } from '../limits.ts';
import { failureFrom, valueFrom } from './wire.ts';

/** In Node, PGlite finds its own files. In a browser the caller downloads them. */
export type PostgresFiles = Pick<PGliteOptions, 'pgliteWasmModule' | 'initdbWasmModule' | 'fsBundle'>;

const { serialize, messages, Parser } = protocol;

/** Given at start, these survive DISCARD ALL. A deeper stack than this breaks the instance silently. */
const SETTINGS = [
  'max_stack_depth=100kB',
  'shared_buffers=16MB',
  'temp_file_limit=64MB',
  'default_statistics_target=1000',
];

/** Each is downloaded at every start, so only those that lessons use are here. */
const EXTENSIONS = { hstore, pageinspect, pg_freespacemap, pg_trgm, pg_visibility };

const broken = (): FailureError =>
  new FailureError({
    reason: 'limit',
    message:
      'This was more than PostgreSQL can take in a browser, so it was stopped. Look for a function that calls itself, or a value that keeps growing.',
  });

/** One running PostgreSQL, spoken to in its own protocol, which alone can stop reading a result at a cap. */
export class Instance {
  /** It can no longer be trusted, and must be replaced. */
  isBroken = false;
  private readonly pg: PGlite;

  private constructor(pg: PGlite) {
    this.pg = pg;
  }

  /** Without a `snapshot` of a data directory it makes one, which takes some seconds. */
  static async start(files: PostgresFiles, snapshot?: Blob): Promise<Instance> {
    const startParams = [...PGlite.defaultStartParams, ...SETTINGS.flatMap((setting) => ['-c', setting])];
    return new Instance(await PGlite.create({ ...files, loadDataDir: snapshot, startParams, extensions: EXTENSIONS }));
  }

  snapshot(): Promise<Blob> {
    return this.pg.dumpDataDir('none');
  }

  async close(): Promise<void> {
    // A broken instance may hang if spoken to, so it is left to the garbage collector.
    if (!this.isBroken) await this.pg.close();
  }

  private send(requests: Uint8Array[]): Uint8Array[] {
    try {
      if (!this.isBroken)
        return onFixedClock(() => requests.map((request) => this.pg.execProtocolRawSync(request).slice()));
    } catch {
      this.isBroken = true;
    }
    throw broken();
  }

  private exchange(sql: string, requests: Uint8Array[], expectsEnd: boolean): Executed & { inTransaction: boolean } {
    const outcome = {
      columns: [] as string[],
      rows: [] as Row[],
      truncated: false,
      changes: 0,
      rolledBack: false,
      inTransaction: false,
    };
    const guardSize = resultSizeGuard();
    const parser = new Parser();
    let types: number[] = [];
    let failure: FailureError | undefined;
    let hasEnded = !expectsEnd;
    for (const reply of this.send(requests)) {
      parser.parse(reply, (message) => {
        if (message instanceof messages.RowDescriptionMessage) {
          outcome.columns = message.fields.map(({ name }) => name);
          outcome.rows = [];
          types = message.fields.map(({ dataTypeID }) => dataTypeID);
        } else if (message instanceof messages.DataRowMessage) {
          const row = message.fields.map((text, column) => valueFrom(text, types[column]));
          guardSize(row);
          outcome.rows.push(row);
        } else if (message instanceof messages.CommandCompleteMessage) {
          outcome.changes = Number(/\d+$/.exec(message.text)?.[0] ?? 0);
          outcome.rolledBack = message.text === 'ROLLBACK';
        } else if (message instanceof messages.ReadyForQueryMessage) outcome.inTransaction = message.status !== 'I';
        else if (message instanceof messages.DatabaseError) failure ??= failureFrom(message, sql);
        hasEnded ||= ['commandComplete', 'portalSuspended', 'emptyQuery'].includes(message.name);
      });
    }
    // After a stack overflow PGlite answers every query with silence.
    this.isBroken = failure ? /ERRORDATA_STACK_SIZE/.test(failure.message) : !hasEnded;
    if (this.isBroken) throw broken();
    if (failure) throw failure;
    return outcome;
  }

  execute(sql: string, maxRows = MAX_ROWS): Executed {
    const requests = [
      serialize.parse({ text: sql }),
      serialize.bind(),
      serialize.describe({ type: 'P' }),
      serialize.execute({ rows: maxRows + 1 }),
      serialize.sync(),
    ];
    const { columns, rows, changes, rolledBack } = this.exchange(sql, requests, true);
    return { columns, rows: rows.slice(0, maxRows), truncated: rows.length > maxRows, changes, rolledBack };
  }

  compile(sql: string): string[] {
    return this.exchange(
      sql,
      [serialize.parse({ text: sql }), serialize.describe({ type: 'S' }), serialize.sync()],
      false,
    ).columns;
  }

  /** Runs statements as one transaction, and gives the rows of the last query among them. */
  runScript(script: string): Row[] {
    return this.exchange(script, [serialize.query(script)], true).rows;
  }

  rollBack(): boolean {
    const { inTransaction } = this.exchange('', [serialize.query('')], true);
    if (inTransaction) this.runScript('ROLLBACK');
    return inTransaction;
  }
}
