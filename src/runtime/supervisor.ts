import { DownloadError } from '../core/download-error.ts';
import { FailureError, failureOf } from '../core/failure.ts';
import type { InputOf, Jobs, OutputOf, Reply, Request, SpawnThread, Thread } from './protocol.ts';
import { Watchdog, type TimeLimits } from './watchdog.ts';

export interface CallOptions extends Pick<Request, 'engine' | 'dataset'> {
  limits: TimeLimits;
  /** Aborting ends the job at once, and rejects the call with the signal's reason. */
  signal?: AbortSignal;
  /** Called when loading is over and the job itself begins. */
  onStart?: () => void;
  /** Called while a large engine downloads, with the share that has arrived. */
  onProgress?: (share: number) => void;
}

/** Anything that can have jobs done: one worker, or a pool of them. */
export type Caller<J extends Jobs> = Pick<Supervisor<J>, 'call'>;

/** Gives up on a job at once, even one that is still waiting for its turn. */
export const unlessAborted = <T>(turn: Promise<T>, signal: AbortSignal | undefined): Promise<T> =>
  new Promise((resolve, reject) => {
    const abandon = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abandon);
    turn.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abandon));
  });

/**
 * Gives jobs to one worker, one at a time. Neither engine can be interrupted, so a job that is
 * stopped or runs too long costs the worker, and the next job starts a new one.
 */
export class Supervisor<J extends Jobs> {
  private readonly spawn: SpawnThread;
  private thread: Thread | undefined;
  private current: { onReply(reply: Reply): void; onCrash(cause: string): void } | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(spawn: SpawnThread) {
    this.spawn = spawn;
  }

  call<Name extends keyof J & string>(
    job: Name,
    input: InputOf<J, Name>,
    options: CallOptions,
  ): Promise<OutputOf<J, Name>> {
    const { engine, dataset, signal } = options;
    const turn = this.queue.then(() => this.perform({ job, engine, dataset, input }, options));
    this.queue = turn.catch(() => undefined);
    return unlessAborted(turn as Promise<OutputOf<J, Name>>, signal);
  }

  /** Ends the worker. A later call starts another. */
  close(): void {
    this.thread?.terminate();
    this.thread = undefined;
  }

  private startThread(): Thread {
    const thread: Thread = this.spawn(
      (reply) => this.thread === thread && this.current?.onReply(reply),
      (cause) => {
        if (this.thread !== thread) return;
        this.close();
        this.current?.onCrash(cause);
      },
    );
    return thread;
  }

  private perform(request: Request, { limits, signal, onStart, onProgress }: CallOptions): Promise<unknown> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const watchdog = new Watchdog(limits, (timeout) => fail(timeout));
      const finish = (): void => {
        watchdog.stop();
        signal?.removeEventListener('abort', stop);
        this.current = undefined;
      };
      const fail = (error: unknown, keepThread = false): void => {
        finish();
        if (!keepThread) this.close();
        reject(error);
      };
      const stop = (): void => fail(signal?.reason);
      this.current = {
        onReply: (reply) => {
          if (reply.type === 'started') {
            watchdog.watchJob();
            onStart?.();
          } else if (reply.type === 'running') watchdog.watch(reply);
          else if (reply.type === 'paused') watchdog.stop();
          else if (reply.type === 'progress') onProgress?.(reply.share);
          else if (reply.type === 'download-failed')
            fail(new DownloadError(`${reply.part ?? 'The SQL engine'} could not be loaded.`, { cause: reply.cause }));
          else if (reply.type === 'failed') fail(new FailureError(reply.failure), reply.failure.reason !== 'internal');
          else {
            finish();
            resolve(reply.output);
          }
        },
        onCrash: (cause) => fail(new FailureError(failureOf(cause))),
      };
      signal?.addEventListener('abort', stop);
      this.thread ??= this.startThread();
      this.thread.send(request);
    });
  }
}
