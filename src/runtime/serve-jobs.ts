import type { Engine } from '../engine/engine.ts';
import { startMeter } from '../engine/meter.ts';
import { DownloadError } from '../core/download-error.ts';
import type { EngineName } from '../core/exercise.ts';
import { failureInCheck, failureOf, messageOf } from '../core/failure.ts';
import type { Jobs, Reply, Request } from './protocol.ts';

/** The inside of a worker: gives the function to call with each request. */
export function serveJobs(
  loadJobs: (including: string) => Promise<Jobs>,
  loadEngine: (name: EngineName, onProgress: (share: number) => void) => Promise<Engine>,
  reply: (reply: Reply) => void,
): (request: Request) => Promise<void> {
  const engines = new Map<EngineName, Engine>();

  return async ({ job, engine: name, dataset, input }) => {
    let engine = engines.get(name);
    let jobs: Jobs;
    try {
      jobs = await loadJobs(job);
      engine ??= await loadEngine(name, (share) => reply({ type: 'progress', share }));
      engines.set(name, engine);
    } catch (error) {
      return reply({ type: 'download-failed', cause: messageOf(error) });
    }
    try {
      if (dataset) await engine.prepare(dataset);
      const work = jobs[job];
      if (!work) throw new Error(`There is no job named ${job}.`);
      startMeter((spell) => reply({ type: 'running', ...spell }));
      reply({ type: 'started' });
      reply({ type: 'done', output: await work(engine, input as never) });
    } catch (error) {
      if (error instanceof DownloadError) reply({ type: 'download-failed', cause: messageOf(error.cause) });
      else reply({ type: 'failed', failure: (job === 'grade' ? failureInCheck : failureOf)(error) });
    }
  };
}
