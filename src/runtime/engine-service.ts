import { DownloadError } from '../core/download-error.ts';
import type { EngineName } from '../core/exercise.ts';
import { FailureError, failureInCheck } from '../core/failure.ts';
import type { Engine } from '../engine/engine.ts';
import { startMeter } from '../engine/meter.ts';
import type { Jobs } from './protocol.ts';
import type { OnProgress, Service } from './serve-jobs.ts';

/** How one kind of worker gets each engine. */
export type EngineLoaders<Loaded = Engine> = Record<EngineName, (onProgress: OnProgress) => Promise<Loaded>>;

/** Does jobs on the course's engines, each of which is loaded when first needed. */
export function engineService(loadJobs: (including: string) => Promise<Jobs>, loaders: EngineLoaders): Service {
  const engines: Partial<Record<EngineName, Engine>> = {};
  return async ({ job, engine: name, dataset, input }, onProgress) => {
    const work = (await loadJobs(job))[job];
    const engine = (engines[name] ??= await loaders[name](onProgress));
    return async (report) => {
      try {
        if (dataset) await engine.prepare(dataset);
        if (!work) throw new Error(`There is no job named ${job}.`);
        startMeter((activity) => report({ type: 'running', ...activity }));
        report({ type: 'started' });
        return await work(engine, input as never);
      } catch (error) {
        throw job !== 'grade' || error instanceof DownloadError ? error : new FailureError(failureInCheck(error));
      }
    };
  };
}
