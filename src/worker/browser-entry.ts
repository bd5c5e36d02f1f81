import type { Engine } from '../engine/engine.ts';
import { loadSqlite } from '../engine/sqlite/engine.ts';
import type { EngineName } from '../model/exercise.ts';
import { downloadSqlite } from './browser-sqlite.ts';
import type { Jobs, Request } from './protocol.ts';
import { readerJobs } from './reader-jobs.ts';
import { serveJobs } from './serve-jobs.ts';

async function loadEngine(name: EngineName, onProgress: (share: number) => void): Promise<Engine> {
  if (name === 'sqlite') return loadSqlite(await downloadSqlite());
  const [{ downloadPostgres }, { loadPostgres }] = await Promise.all([
    import('./browser-postgres.ts'),
    import('../engine/postgres/engine.ts'),
  ]);
  return downloadPostgres(loadPostgres, onProgress);
}

const loadJobs = async (job: string): Promise<Jobs> =>
  job in readerJobs ? readerJobs : (await import('./figure-jobs.ts')).figureJobs;

const handle = serveJobs(loadJobs, loadEngine, (reply) => postMessage(reply));
addEventListener('message', (event: MessageEvent<Request>) => void handle(event.data));
