import { messageOf } from '../../../core/failure.ts';
import { Observable } from '../../../core/observable.ts';
import { failureIn, type Output } from '../model/output.ts';
import type { Session } from './session.ts';
import type { Workbook } from './workbook.ts';

/** `loading` lasts until the engine is ready, and `share` is how much of it has arrived. */
export type CellActivity =
  | { phase: 'waiting' | 'working' | 'stopped' }
  | { phase: 'loading'; share?: number }
  | { phase: 'unreachable'; message: string };

/** Runs cells one at a time, in the order asked. A failure or Stop drops those that wait. */
export class RunQueue extends Observable {
  /** By cell id. A cell that is at rest has none. */
  readonly activities = new Map<string, CellActivity>();
  /** The cell that ended the last run early. */
  failed: string | undefined;
  private readonly waiting = new Set<string>();
  private running: AbortController | undefined;
  private readonly workbook: Workbook;
  private readonly session: Session;
  private readonly whenSaved: () => Promise<void>;

  /** A result is shown only after `whenSaved`, so that what the reader has seen happen outlasts a reload. */
  constructor(workbook: Workbook, session: Session, whenSaved: () => Promise<void>) {
    super();
    this.workbook = workbook;
    this.session = session;
    this.whenSaved = whenSaved;
  }

  get isBusy(): boolean {
    return this.running !== undefined;
  }

  /** A cell that is already running or waiting is not run twice, as a double click would have it. */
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
      this.running = new AbortController();
      if (!(await this.runCell(id, this.running.signal))) this.dropWaiting();
    }
    this.running = undefined;
    this.changed();
  }

  runAll(): Promise<void> {
    return this.run(this.workbook.notebook.cells.filter(({ kind }) => kind === 'code').map(({ id }) => id));
  }

  stop(): void {
    this.running?.abort();
  }

  /** False if the cells after it should not run. */
  private async runCell(id: string, signal: AbortSignal): Promise<boolean> {
    const source = this.workbook.cell(id)?.source ?? '';
    const show = (activity: CellActivity): void => {
      this.activities.set(id, activity);
      this.changed();
    };
    show({ phase: 'loading' });
    let outputs: Output[];
    try {
      outputs = await this.session.runCell(source, {
        signal,
        onStart: () => show({ phase: 'working' }),
        onProgress: (share) => show({ phase: 'loading', share }),
      });
    } catch (error) {
      show(signal.aborted ? { phase: 'stopped' } : { phase: 'unreachable', message: messageOf(error) });
      return false;
    }
    await this.whenSaved();
    this.activities.delete(id);
    if (failureIn(outputs)) this.failed = id;
    this.workbook.record(id, { source, outputs });
    return this.failed !== id && !signal.aborted;
  }

  private dropWaiting(): void {
    for (const id of this.waiting) this.activities.delete(id);
    this.waiting.clear();
  }
}
