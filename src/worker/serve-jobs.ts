import type { Database, Engine } from '../engine/engine.ts';
import { DownloadError } from '../model/download-error.ts';
import type { EngineName } from '../model/exercise.ts';
import { failureOf, messageOf } from '../model/failure.ts';
import type { Jobs, Reply, Request } from './protocol.ts';

const ALIVE_EVERY_MS = 100;

/** The same engine, but it calls `beat` before each statement. */
function withHeartbeat(engine: Engine, beat: () => void): Engine {
  const beating = <Opened extends Database>(database: Opened): Opened => {
    const execute = database.execute.bind(database);
    database.execute = (statement, maxRows) => {
      beat();
      return execute(statement, maxRows);
    };
    return database;
  };
  return {
    ...engine,
    open: async (dataset) => beating(await engine.open(dataset)),
    openScratch: async (schema, options) => beating(await engine.openScratch(schema, options)),
  };
}

/** The inside of a worker: gives the function to call with each request. */
export function serveJobs(
  loadJobs: (including: string) => Promise<Jobs>,
  loadEngine: (name: EngineName, onProgress: (share: number) => void) => Promise<Engine>,
  reply: (reply: Reply) => void,
): (request: Request) => Promise<void> {
  const engines = new Map<EngineName, Engine>();
  let lastBeat = 0;
  const beat = (): void => {
    if (performance.now() - lastBeat < ALIVE_EVERY_MS) return;
    lastBeat = performance.now();
    reply({ type: 'alive' });
  };

  return async ({ job, engine: name, dataset, input }) => {
    let engine = engines.get(name);
    let jobs: Jobs;
    try {
      jobs = await loadJobs(job);
      engine ??= withHeartbeat(await loadEngine(name, (share) => reply({ type: 'progress', share })), beat);
      engines.set(name, engine);
    } catch (error) {
      return reply({ type: 'download-failed', cause: messageOf(error) });
    }
    try {
      if (dataset) await engine.prepare(dataset);
      const work = jobs[job];
      if (!work) throw new Error(`There is no job named ${job}.`);
      lastBeat = performance.now();
      reply({ type: 'started' });
      reply({ type: 'done', output: await work(engine, input as never) });
    } catch (error) {
      if (error instanceof DownloadError) reply({ type: 'download-failed', cause: messageOf(error.cause) });
      else reply({ type: 'failed', failure: failureOf(error) });
    }
  };
}
