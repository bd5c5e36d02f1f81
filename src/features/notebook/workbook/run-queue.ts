import { messageOf } from '../../../core/failure.ts';
import { Observable } from '../../../core/observable.ts';
import type { Watch } from '../model/local-database.ts';
import { mayFail, type NotebookCell } from '../model/notebook.ts';
import { failureIn, type Output } from '../model/output.ts';
import { afterStop, runOnItsDatabase } from './cell-databases.ts';
import type { Session } from './session.ts';
import type { Workbook } from './workbook.ts';

/** `loading` lasts until the engine is ready, and `share` is how much of it has arrived. */
export type CellActivity =
  | { phase: 'waiting' | 'working' }
  /** `undone` tells of each transaction that this rolled back, and of what it could not undo. */
  | { phase: 'stopped'; undone: string[] }
  | { phase: 'loading'; share?: number }
  | { phase: 'unreachable'; message: string };

/** Runs cells one at a time, in the order asked. A failure or Stop drops those that wait, and to delete a cell stops it. */
export class RunQueue extends Observable {
  /** By cell id. A cell that is at rest has none. */
  readonly activities = new Map<string, CellActivity>();
  /** The cell that ended the last run early. */
  failed: string | undefined;
  private readonly waiting = new Set<string>();
  private running: { id: string; control: AbortController } | undefined;
  private readonly workbook: Workbook;
  private readonly session: Session;
  private readonly whenSaved: () => Promise<void>;

  /** A result is shown only after `whenSaved`, so that what the reader has seen happen outlasts a reload. */
  constructor(workbook: Workbook, session: Session, whenSaved: () => Promise<void>) {
    super();
    this.workbook = workbook;
    this.session = session;
    this.whenSaved = whenSaved;
    workbook.subscribe(() => {
      if (this.running && !workbook.cell(this.running.id)) this.stop();
    });
  }

  get isBusy(): boolean {
    return this.running !== undefined;
  }

  /** A cell that is already running or waiting is not run again, so a double click runs it once. */
  async run(ids: readonly string[]): Promise<void> {
    for (const id of ids) {
      const phase = this.activities.get(id)?.phase;
      if (phase === 'loading' || phase === 'working') continue;
      this.waiting.add(id);
      this.activities.set(id, { phase: 'waiting' });
    }
    this.failed = undefined;
    this.changed();
    if (this.running) return;
    for (const id of this.waiting) {
      this.waiting.delete(id);
      const cell = this.workbook.cell(id);
      if (!cell) {
        this.activities.delete(id);
        continue;
      }
      this.running = { id, control: new AbortController() };
      if (!(await this.runCell(cell, this.running.control.signal))) this.dropWaiting();
    }
    this.running = undefined;
    this.changed();
  }

  runAll(): Promise<void> {
    if (!this.running) this.session.rewind();
    return this.run(this.workbook.notebook.cells.filter(({ kind }) => kind === 'code').map(({ id }) => id));
  }

  stop(): void {
    this.running?.control.abort();
  }

  /** False if the cells after it should not run. */
  private async runCell(cell: NotebookCell, signal: AbortSignal): Promise<boolean> {
    const { id, source } = cell;
    const show = (activity: CellActivity): void => {
      this.activities.set(id, activity);
      this.changed();
    };
    show({ phase: 'loading' });
    const outputs: Output[] = [];
    const watch: Watch = {
      signal,
      onStart: () => show({ phase: 'working' }),
      onProgress: (share) => show({ phase: 'loading', share }),
    };
    try {
      await runOnItsDatabase(this.workbook, this.session, cell, watch, outputs);
    } catch (error) {
      // A deleted cell can tell nothing, so the next cell on that database will.
      const undone = signal.aborted && this.workbook.cell(id) ? afterStop(this.session, outputs) : [];
      show(signal.aborted ? { phase: 'stopped', undone } : { phase: 'unreachable', message: messageOf(error) });
      return false;
    }
    await this.whenSaved();
    this.activities.delete(id);
    if (failureIn(outputs) && !mayFail(cell)) this.failed = id;
    this.workbook.record(id, { source, outputs });
    return this.failed !== id && !signal.aborted;
  }

  private dropWaiting(): void {
    for (const id of this.waiting) this.activities.delete(id);
    this.waiting.clear();
  }
}
