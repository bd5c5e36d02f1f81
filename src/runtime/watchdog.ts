import type { Activity } from '../engine/meter.ts';
import { FailureError } from '../core/failure.ts';
import { slowdown } from './device-speed.ts';

/** On a device of the usual speed. A slower one is given longer. */
export interface TimeLimits {
  /** For one of the answer's own statements. */
  statementMs: number;
  /** For the whole job, with its set-up and our own SQL. */
  jobMs: number;
}

/** One of the answer's own statements ran too long, as opposed to the job as a whole. */
export class StatementTimeout extends FailureError {}

/** Where the solution is itself slow, an answer may take this many times as long. */
const TIMES_THE_SOLUTION = 3;
/** A longer delay makes a timer fire at once. */
const MAX_DELAY_MS = 2 ** 31 - 1;

/** Calls `onLate` with the time that was allowed, and gives the way to cancel. The device is measured only if time runs out. */
function deadline(usualMs: number, leastMs: number, onLate: (seconds: number) => void): () => void {
  let timer = setTimeout(() => {
    const allowedMs = Math.min(Math.max(usualMs * slowdown(), leastMs), MAX_DELAY_MS);
    // Even with no time to add, a reply that is waiting gets its turn first.
    timer = setTimeout(() => onLate(Math.round(allowedMs / 1000)), allowedMs - usualMs);
  }, usualMs);
  return () => clearTimeout(timer);
}

/** Keeps the time limits of one job. */
export class Watchdog {
  private readonly limits: TimeLimits;
  private readonly onTimeout: (error: FailureError) => void;
  private cancelJob: (() => void) | undefined;
  private cancelStatement: (() => void) | undefined;

  constructor(limits: TimeLimits, onTimeout: (error: FailureError) => void) {
    this.limits = limits;
    this.onTimeout = onTimeout;
  }

  watchJob(): void {
    this.cancelJob = deadline(this.limits.jobMs, 0, (seconds) => {
      const message = `This was still running after ${seconds} seconds, so it was stopped.`;
      this.onTimeout(new FailureError({ reason: 'timeout', message }));
    });
  }

  watch({ isCharged, longestOwnMs }: Activity): void {
    this.cancelStatement?.();
    if (!isCharged) return;
    this.cancelStatement = deadline(this.limits.statementMs, longestOwnMs * TIMES_THE_SOLUTION, (seconds) => {
      const message = `A statement was still running after ${seconds} seconds, so it was stopped.`;
      this.onTimeout(new StatementTimeout({ reason: 'timeout', message }));
    });
  }

  stop(): void {
    this.cancelJob?.();
    this.cancelStatement?.();
  }
}
