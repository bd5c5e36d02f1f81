import { loadRepair, stopHeldRequests } from '../downloads/browser-repair.ts';
import type { WorkerMessage } from './browser-serve.ts';
import { STALL_MS } from '../downloads/fetch-whole.ts';
import type { Reply, Request, SpawnThread, Thread } from '../protocol.ts';

/** Code tells nothing of its progress, so each try that runs out of time gives the next one longer. */
let patienceMs = STALL_MS;
/** A stalled download can outlive its worker, if something else shares it. The next request for the file would join it. */
let isCacheSuspect = false;

/** A Web Worker. If its code fails to load, the browser's cache is repaired, and a new worker is given the job once more. */
class WebThread implements Thread {
  private readonly start: () => Worker;
  private readonly onReply: (reply: Reply) => void;
  private readonly onCrash: (cause: string) => void;
  private worker: Worker | undefined;
  /** Absent once the thread has been ended. */
  private job: { request: Request; hasStarted?: boolean; isRetried?: boolean } | undefined;
  /** How many scripts the worker is waiting for, its own among them. */
  private awaited = 0;
  private stallTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(start: () => Worker, ...[onReply, onCrash]: Parameters<SpawnThread>) {
    this.start = start;
    this.onReply = onReply;
    this.onCrash = onCrash;
  }

  send(request: Request): void {
    this.job = { request };
    // Some browsers, and some of their settings, allow no worker.
    if (typeof Worker === 'undefined') return this.onReply({ type: 'download-failed' });
    if (!this.worker && isCacheSuspect) void this.sendAfterRepair();
    else (this.worker ?? this.launch()).postMessage(request);
  }

  terminate(): void {
    if (this.job && !this.job.hasStarted) isCacheSuspect = true;
    this.job = undefined;
    this.endWorker();
  }

  private launch(): Worker {
    const worker = (this.worker = this.start());
    let isRunning = false;
    worker.addEventListener('message', ({ data }: MessageEvent<WorkerMessage>) => {
      isRunning = true;
      if (worker === this.worker) this.receive(data);
    });
    worker.addEventListener('error', ({ message }) => {
      if (worker !== this.worker) return;
      if (isRunning) this.onCrash(message);
      else void this.recover(false);
    });
    this.countAwaited(1);
    return worker;
  }

  private endWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
    if (this.awaited > 0) {
      isCacheSuspect = true;
      stopHeldRequests();
    }
    this.countAwaited(0);
  }

  private countAwaited(awaited: number): void {
    this.awaited = awaited;
    clearTimeout(this.stallTimer);
    if (awaited > 0) this.stallTimer = setTimeout(() => void this.recover(true), patienceMs);
  }

  private receive(message: WorkerMessage): void {
    if (message.type !== 'code') {
      if (this.job && message.type === 'started') this.job.hasStarted = true;
      return this.onReply(message);
    }
    if (message.news === 'failed') return void this.recover(false);
    this.countAwaited(this.awaited + (message.news === 'awaited' ? 1 : -1));
    if (this.job?.hasStarted) this.onReply({ type: this.awaited > 0 ? 'paused' : 'started' });
  }

  /** A worker remembers an import that failed, so it is of no more use. */
  private async recover(isStalled: boolean): Promise<void> {
    const { job } = this;
    this.endWorker();
    if (!job) return;
    if (isStalled) patienceMs *= 2;
    const part = job.hasStarted ? 'Part of the checker' : undefined;
    if (isStalled || job.isRetried) return this.onReply({ type: 'download-failed', part });
    this.onReply({ type: 'paused' });
    return this.sendAfterRepair();
  }

  private async sendAfterRepair(): Promise<void> {
    const { job } = this;
    await loadRepair()
      .then(({ repairCache }) => repairCache())
      .catch(() => false);
    if (!job || job !== this.job) return;
    isCacheSuspect = false;
    this.job = { request: job.request, isRetried: true };
    this.launch().postMessage(job.request);
  }
}

export const webWorkers =
  (start: () => Worker): SpawnThread =>
  (onReply, onCrash) =>
    new WebThread(start, onReply, onCrash);
