import { grade } from '../checker/grade.ts';
import type { retry } from '../checker/retry.ts';
import { run } from '../checker/run.ts';
import { fetchedCode } from '../core/download-error.ts';
import type { figureJobs } from '../figures/jobs.ts';
import type { Jobs } from './protocol.ts';

/** What a page can ask of its worker. `wake` does nothing, which is enough to load the engine. */
export const readerJobs = {
  run,
  grade,
  retry: async (...given: Parameters<typeof retry>) =>
    (await fetchedCode(import('../checker/retry.ts'))).retry(...given),
  wake: async () => undefined,
} satisfies Jobs;

export type ReaderJobs = typeof readerJobs & typeof figureJobs;
