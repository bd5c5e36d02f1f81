import { describe } from '../grader/describe.ts';
import { grade, retry } from '../grader/grade.ts';
import { run } from '../grader/run.ts';
import type { Jobs } from './protocol.ts';

/** What a page can ask of its worker. `wake` does nothing, which is enough to load the engine. */
export const readerJobs = { run, grade, retry, describe, wake: async () => undefined } satisfies Jobs;
