import { grade, prefetchGrader } from '../checker/grade.ts';
import type * as retries from '../checker/retry.ts';
import { run } from '../checker/run.ts';
import type * as tutor from '../checker/tutor/jobs.ts';
import { fetchedCode } from '../core/download-error.ts';
import type { ExerciseKind } from '../core/kinds.ts';
import type { Engine } from '../engine/engine.ts';
import type { Jobs } from './protocol.ts';

const loadRetries = (): Promise<typeof retries> => fetchedCode(import('../checker/retry.ts'));
const loadTutor = (): Promise<typeof tutor> => fetchedCode(import('../checker/tutor/jobs.ts'));

/** What a page can ask of its worker. Any job loads the engine, which is most of what `wake` is for. */
export const readerJobs = {
  run,
  grade,
  retry: async (...given: Parameters<typeof retries.retry>) => (await loadRetries()).retry(...given),
  retryEach: async (...given: Parameters<typeof retries.retryEach>) => (await loadRetries()).retryEach(...given),
  steps: async (...given: Parameters<typeof tutor.steps>) => (await loadTutor()).steps(...given),
  findings: async (...given: Parameters<typeof tutor.findings>) => (await loadTutor()).findings(...given),
  wake: async (_engine: Engine, kind: ExerciseKind | undefined) => kind && prefetchGrader(kind),
} satisfies Jobs;

export type ReaderJobs = typeof readerJobs;
