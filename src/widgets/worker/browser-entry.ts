import type { Engine } from '../../engine/engine.ts';
import { loadSqlite } from '../../engine/sqlite/engine.ts';
import { fetchedCode } from '../../core/download-error.ts';
import type { EngineName } from '../../core/exercise.ts';
import { post, serveInBrowser } from '../../runtime/browser/browser-serve.ts';
import { downloadSqlite } from '../../runtime/browser/browser-sqlite.ts';
import type { Jobs } from '../../runtime/protocol.ts';
import { readerJobs } from '../../runtime/reader-jobs.ts';
import { serveJobs } from '../../runtime/serve-jobs.ts';

async function loadEngine(name: EngineName, onProgress: (share: number) => void): Promise<Engine> {
  if (name === 'sqlite') return loadSqlite(await downloadSqlite());
  const [{ downloadPostgres }, { loadPostgres }] = await Promise.all([
    fetchedCode(import('../../runtime/browser/browser-postgres.ts')),
    fetchedCode(import('../../engine/postgres/engine.ts')),
  ]);
  return downloadPostgres(loadPostgres, onProgress);
}

const loadJobs = async (job: string): Promise<Jobs> =>
  job in readerJobs ? readerJobs : (await fetchedCode(import('../../figures/jobs.ts'))).figureJobs;

serveInBrowser(serveJobs(loadJobs, loadEngine, post));
