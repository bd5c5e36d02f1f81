import { DownloadError } from '../../core/download-error.ts';
import type { Watch } from '../runner.ts';

/**
 * A job with no signal, such as a page's wake-up, has no Stop button. If its download stalls, it holds up every job
 * behind it. So while it is still loading, it ends with any job that is stopped or cannot load.
 */
export class BackgroundJobs {
  /** The background jobs that have not started. */
  private readonly waiting = new Set<AbortController>();
  /** The job that has started, which shows that nothing is loading. */
  private running: AbortController | undefined;

  /** Every call to one worker must go through here. */
  async call<Output>(watch: Watch, send: (watch: Watch) => Promise<Output>): Promise<Output> {
    const job = new AbortController();
    if (!watch.signal) this.waiting.add(job);
    const onStart = (): void => {
      this.running = job;
      this.waiting.delete(job);
      watch.onStart?.();
    };
    try {
      return await send({ ...watch, signal: watch.signal ?? job.signal, onStart });
    } catch (error) {
      const hasGivenUp = watch.signal?.aborted || (error instanceof DownloadError && !job.signal.aborted);
      if (hasGivenUp && !this.running)
        for (const other of this.waiting) other.abort(new DownloadError('The SQL engine could not be loaded.'));
      throw error;
    } finally {
      this.waiting.delete(job);
      if (this.running === job) this.running = undefined;
    }
  }
}
