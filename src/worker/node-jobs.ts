import type { Jobs } from './protocol.ts';
import { readerJobs } from './reader-jobs.ts';

/** What the build and the command line can ask of a worker. */
export const nodeJobs = { ...readerJobs } satisfies Jobs;
