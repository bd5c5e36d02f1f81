import type { Engine } from '../engine/engine.ts';
import { loadSqlite } from '../engine/sqlite/engine.ts';
import { fetchedCode } from '../model/download-error.ts';
import type { EngineName } from '../model/exercise.ts';
import { post, serveInBrowser } from './browser-serve.ts';
import { downloadSqlite } from './browser-sqlite.ts';
import type { Jobs } from './protocol.ts';
import { readerJobs } from './reader-jobs.ts';
import { serveJobs } from './serve-jobs.ts';

async function loadEngine(name: EngineName, onProgress: (share: number) => void): Promise<Engine> {
  if (name === 'sqlite') return loadSqlite(await downloadSqlite());
  const [{ downloadPostgres }, { loadPostgres }] = await Promise.all([
    fetchedCode(import('./browser-postgres.ts')),
    fetchedCode(import('../engine/postgres/engine.ts')),
  ]);
  return downloadPostgres(loadPostgres, onProgress);
}

const loadJobs = async (job: string): Promise<Jobs> =>
  job in readerJobs ? readerJobs : (await fetchedCode(import('./figure-jobs.ts'))).figureJobs;

serveInBrowser(serveJobs(loadJobs, loadEngine, post));
