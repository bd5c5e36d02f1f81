import type { Figure, NoFigure } from '../../../figures/figure.ts';
import type { EngineName } from '../../../core/exercise.ts';
import { attempt, FailureError, failureOf } from '../../../core/failure.ts';
import type { QueryFigure } from '../../../core/figure-names.ts';
import type { Schema } from '../../../core/schema.ts';
import { code } from '../../../core/words.ts';
import { refused, transactionIsOpen } from '../model/refusal.ts';
import type {
  Execution,
  IfTableExists,
  LocalDatabase,
  SavedDatabase,
  ScriptRequest,
  Watch,
} from '../model/local-database.ts';
import type { StoredRows } from '../model/stored-rows.ts';
import type { NamedFile } from '../model/workspace.ts';
import type { LoadedScript, LoadedTable, TableChoices, TablePreview } from '../model/table-file.ts';
import { BackgroundJobs } from '../../../runtime/browser/background-jobs.ts';
import type { SpawnThread } from '../../../runtime/protocol.ts';
import { onFailure } from '../../../runtime/runner.ts';
import { Supervisor, unlessAborted } from '../../../runtime/supervisor.ts';
import type { TimeLimits } from '../../../runtime/watchdog.ts';
import type { DatabaseJobs, JobInput, JobOutput } from './database-service.ts';

/** The longest that a timer can wait. The reader decides when a query has run for too long. */
const NO_LIMITS: TimeLimits = { statementMs: 2 ** 31 - 1, jobMs: 2 ** 31 - 1 };
/** A figure has no Stop button, and cells wait behind it. */
const FIGURE_LIMITS: TimeLimits = { statementMs: 15_000, jobMs: 15_000 };

const IMPORTS = ['loadTable', 'loadScript'];
const WRITES = ['execute', 'persist'];

/** A notebook's database, in a worker of its own, so that stopping one leaves the others alone. */
export class WorkerDatabase implements LocalDatabase {
  readonly engine: EngineName;
  saved: SavedDatabase;
  private readonly supervisor: Supervisor<Record<string, (engine: unknown, input: JobInput) => Promise<JobOutput>>>;
  private queue: Promise<unknown> = Promise.resolve();
  private readonly background = new BackgroundJobs();
  /** One for each call that has not ended. */
  private readonly calls = new Set<AbortController>();

  private undone: string[] | undefined;

  constructor(spawn: SpawnThread, saved: SavedDatabase) {
    this.supervisor = new Supervisor((onReply, onCrash) => {
      const thread = spawn(onReply, onCrash);
      const terminate = (): void => {
        thread.terminate();
        this.loseTransaction();
      };
      return { send: (request) => thread.send(request), terminate };
    });
    this.engine = saved.engine;
    this.saved = saved;
    this.loseTransaction();
  }

  /** A transaction lasts only as long as its worker. */
  private loseTransaction(): void {
    const { uncommitted, journal, ...committed } = this.saved;
    if (!uncommitted) return;
    this.undone = uncommitted;
    this.saved = journal ? { ...committed, journal: [...journal, 'ROLLBACK'] } : committed;
  }

  takeUndone(): string[] | undefined {
    const { undone } = this;
    this.undone = undefined;
    return undone;
  }

  private call<Name extends keyof DatabaseJobs>(
    job: Name,
    input: Parameters<DatabaseJobs[Name]>[1],
    watch: Watch = {},
    limits = NO_LIMITS,
  ): Promise<Awaited<ReturnType<DatabaseJobs[Name]>>> {
    const output = this.background.call(watch, (watched) => this.callInTurn(job, input, watched, limits));
    return output as Promise<Awaited<ReturnType<DatabaseJobs[Name]>>>;
  }

  private async callInTurn(job: string, input: unknown, watch: Watch, limits: TimeLimits): Promise<unknown> {
    watch.signal?.throwIfAborted();
    const call = new AbortController();
    const { signal } = call;
    const stop = (): void => call.abort(watch.signal?.reason);
    watch.signal?.addEventListener('abort', stop);
    this.calls.add(call);
    // Each job must be sent the database as the one before left it.
    const turn = this.queue.then(async () => {
      signal.throwIfAborted();
      const isInTransaction = this.saved.uncommitted !== undefined;
      if (isInTransaction && IMPORTS.includes(job)) throw transactionIsOpen('load the file');
      const writes = WRITES.includes(job);
      // To close a figure or a preview must not cost the reader a transaction, so such a job runs on unseen.
      const options = {
        ...watch,
        signal: isInTransaction && !writes ? undefined : signal,
        limits,
        engine: this.engine,
      };
      try {
        const { output, saved } = await this.supervisor.call(job, { saved: this.saved, input }, options);
        this.saved = saved ?? this.saved;
        return output;
      } catch (error) {
        // After either of these, the worker goes back to what was saved.
        if (isInTransaction && (writes || failureOf(error).reason === 'limit')) this.supervisor.close();
        throw error;
      }
    });
    this.queue = turn.catch(() => undefined);
    return unlessAborted(turn, signal).finally(() => {
      watch.signal?.removeEventListener('abort', stop);
      this.calls.delete(call);
    });
  }

  execute(request: ScriptRequest, watch?: Watch): Promise<Execution> {
    return this.call('execute', request, watch).catch(
      onFailure((failure) => ({ steps: [], failure, notes: [], inTransaction: false })),
    );
  }

  figure(name: QueryFigure, request: ScriptRequest, watch?: Watch): Promise<Figure | NoFigure> {
    return this.call('figure', { name, request }, watch, FIGURE_LIMITS).catch(
      onFailure(({ message }) => ({ declined: message })),
    );
  }

  schema(watch?: Watch): Promise<Schema> {
    return this.call('schema', undefined, watch);
  }

  async openFile(file: NamedFile, watch?: Watch): Promise<string[]> {
    const notes = await attempt(this.call('openFile', file, watch));
    if (notes instanceof FailureError) throw refused(`${code(file.name)}: ${notes.message}`);
    return notes;
  }

  previewTable(file: NamedFile, types?: TableChoices['types'], watch?: Watch): Promise<TablePreview> {
    return this.call('previewTable', { file, types }, watch);
  }

  loadTable(file: NamedFile, choices: TableChoices, watch?: Watch): Promise<LoadedTable> {
    return this.call('loadTable', { file, choices }, watch);
  }

  loadScript(file: NamedFile, watch?: Watch): Promise<LoadedScript> {
    return this.call('loadScript', file, watch);
  }

  async persist(table: string, rows: StoredRows, ifExists: IfTableExists, watch?: Watch): Promise<void> {
    const failure = await this.call('persist', { table, rows, ifExists }, watch);
    if (failure) throw new FailureError(failure);
  }

  file(watch?: Watch): Promise<Blob> {
    return this.call('file', undefined, watch);
  }

  close(): void {
    for (const call of this.calls) call.abort();
    this.supervisor.close();
  }
}
