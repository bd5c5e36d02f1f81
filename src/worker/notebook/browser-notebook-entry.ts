import { fetchedCode } from '../../model/download-error.ts';
import type { EngineName } from '../../model/exercise.ts';
import type { OpenLive } from '../../notebook/database/live-database.ts';
import { loadLiveSqlite } from '../../notebook/database/live-sqlite.ts';
import { post, serveInBrowser } from '../browser-serve.ts';
import { downloadSqlite } from '../browser-sqlite.ts';
import { serveDatabase } from './serve-database.ts';

async function loadEngine(name: EngineName, onProgress: (share: number) => void): Promise<OpenLive> {
  if (name === 'sqlite') return loadLiveSqlite(await downloadSqlite());
  const [{ downloadPostgres }, { loadLivePostgres }] = await Promise.all([
    fetchedCode(import('../browser-postgres.ts')),
    fetchedCode(import('../../notebook/database/live-postgres.ts')),
  ]);
  return downloadPostgres(loadLivePostgres, onProgress);
}

serveInBrowser(serveDatabase(loadEngine, post));
