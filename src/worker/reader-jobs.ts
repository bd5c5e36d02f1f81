import { grade } from '../grader/grade.ts';
import { retry } from '../grader/retry.ts';
import { run } from '../grader/run.ts';
import type { figureJobs } from './figure-jobs.ts';
import type { Jobs } from './protocol.ts';

/** What a page can ask of its worker. `wake` does nothing, which is enough to load the engine. */
export const readerJobs = {
  run,
  grade,
  retry,
  wake: async () => undefined,
} satisfies Jobs;

export type ReaderJobs = typeof readerJobs & typeof figureJobs;
