/**
 * Tells a worker's supervisor when an answer's own statements run, as only those count against its time limit. Jobs take
 * turns and statements run synchronously, so one state serves a whole worker.
 */

/** What is running now. `longestOwnMs` is the longest statement so far that was not the answer's, such as the solution. */
export interface Activity {
  isCharged: boolean;
  longestOwnMs: number;
}

/** A check is thousands of short statements, and a message for each would slow it. */
const REPORT_EVERY_MS = 100;

let listener: ((activity: Activity) => void) | undefined;
let isAnswerRunning = false;
let longestOwnMs = 0;
let reported = { isCharged: false, at: 0 };
let idleTimer: ReturnType<typeof setTimeout> | undefined;

/** Call it as each job begins. */
export function startMeter(onActivity: (activity: Activity) => void): void {
  listener = onActivity;
  longestOwnMs = 0;
  reported = { isCharged: false, at: 0 };
}

function report(isCharged: boolean): void {
  // In a browser, `performance.now()` for each statement would be 3% of a check. This clock can be set back.
  const at = Date.now();
  if (isCharged === reported.isCharged && (!isCharged || Math.abs(at - reported.at) < REPORT_EVERY_MS)) return;
  reported = { isCharged, at };
  listener?.({ isCharged, longestOwnMs });
  clearTimeout(idleTimer);
  // A timer can fire only when no statement is running, as while the job waits for a download.
  if (isCharged && listener) idleTimer = setTimeout(stopCharging);
}

/** What follows is set-up, such as a restart, whoever needs it. */
export const stopCharging = (): void => report(false);

/** The statements that `work` runs are the answer's, or call code that the answer defined. */
export async function charged<T>(work: () => Promise<T>): Promise<T> {
  const wasRunning = isAnswerRunning;
  isAnswerRunning = true;
  try {
    return await work();
  } finally {
    isAnswerRunning = wasRunning;
    if (!wasRunning) stopCharging();
  }
}

/** Runs one statement. On generated data all are charged, as they come too fast to tell apart and ours are brief. */
export function metered<T>(statement: () => T, isOnGeneratedData: boolean): T {
  const isCharged = isAnswerRunning || isOnGeneratedData;
  report(isCharged);
  if (isCharged) return statement();
  const start = performance.now();
  try {
    return statement();
  } finally {
    longestOwnMs = Math.max(longestOwnMs, performance.now() - start);
  }
}
