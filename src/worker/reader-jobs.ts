import { grade } from '../grader/grade.ts';
import type { retry } from '../grader/retry.ts';
import { run } from '../grader/run.ts';
import { fetchedCode } from '../model/download-error.ts';
import type { figureJobs } from './figure-jobs.ts';
import type { Jobs } from './protocol.ts';

/** What a page can ask of its worker. `wake` does nothing, which is enough to load the engine. */
export const readerJobs = {
  run,
  grade,
  retry: async (...given: Parameters<typeof retry>) =>
    (await fetchedCode(import('../grader/retry.ts'))).retry(...given),
  wake: async () => undefined,
} satisfies Jobs;

export type ReaderJobs = typeof readerJobs & typeof figureJobs;
