import { useRef, useState } from 'preact/hooks';
import { failureOf } from '../../core/failure.ts';
import { Observable } from '../../core/observable.ts';
import type { Failure } from '../../core/outcome.ts';
import type { Watch } from '../../runtime/runner.ts';
import { DownloadError } from '../../core/download-error.ts';

export type JobName = 'run' | 'check' | 'try';

export type JobState =
  | { phase: 'idle' | 'stopped' }
  /** `loading` lasts until the engine and the data are ready. `share` is how much of PostgreSQL has arrived. */
  | { phase: 'loading' | 'working'; name: JobName; share?: number }
  | { phase: 'download-failed'; name: JobName; error: DownloadError }
  | { phase: 'failed'; failure: Failure; text: string };

export interface Job {
  state: JobState;
  /** Takes the place of the current job, unless that is the same work on the same text. */
  start<T>(name: JobName, text: string, work: (watch: Watch) => Promise<T>, done: (output: T) => void): void;
  stop(): void;
  /** Stops without saying so. */
  cancel(): void;
}

/** The job failed on other text than this. */
export const failedEarlier = ({ state }: Job, text: string): boolean => state.phase === 'failed' && state.text !== text;

/** Tells of each job that the reader starts on the page, so that work in the background can give way. */
export const jobStarts = new Observable();

/** A page that changes at a key press must paint before it hears from its worker, so a quick job is not shown as busy. */
const QUICK_JOB_MS = 40;

/** One panel's work in the worker, one job at a time. */
export function useJob(): Job {
  const [state, setState] = useState<JobState>({ phase: 'idle' });
  const current = useRef<{ name: JobName; text: string; controller: AbortController }>();

  const busyTimer = useRef<ReturnType<typeof setTimeout>>();

  const end = (next: JobState): void => {
    current.current = undefined;
    clearTimeout(busyTimer.current);
    setState(next);
  };

  const start: Job['start'] = async (name, text, work, done) => {
    if (current.current?.name === name && current.current.text === text) return;
    current.current?.controller.abort();
    jobStarts.changed();
    const controller = new AbortController();
    const { signal } = controller;
    current.current = { name, text, controller };
    let busy: JobState = { phase: 'loading', name };
    let isShown = false;
    const show = (next = busy): void => {
      busy = next;
      if (isShown) setState(busy);
    };
    clearTimeout(busyTimer.current);
    busyTimer.current = setTimeout(() => {
      isShown = true;
      show();
    }, QUICK_JOB_MS);
    try {
      const output = await work({
        signal,
        onStart: () => show({ phase: 'working', name }),
        onProgress: (share) => show({ phase: 'loading', name, share }),
      });
      if (signal.aborted) return;
      end({ phase: 'idle' });
      done(output);
    } catch (error) {
      if (signal.aborted) return;
      if (error instanceof DownloadError) end({ phase: 'download-failed', name, error });
      else end({ phase: 'failed', failure: failureOf(error), text });
    }
  };

  const abort = (phase: 'idle' | 'stopped'): void => {
    current.current?.controller.abort();
    end({ phase });
  };

  return { state, start, stop: () => abort('stopped'), cancel: () => abort('idle') };
}
