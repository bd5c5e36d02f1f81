import { fetchedCode } from '../../../core/download-error.ts';
import type { EngineName } from '../../../core/exercise.ts';
import type { OpenLive } from '../database/live-database.ts';
import { loadLiveSqlite } from '../database/live-sqlite.ts';
import { post, serveInBrowser } from '../../../runtime/browser/browser-serve.ts';
import { downloadSqlite } from '../../../runtime/browser/browser-sqlite.ts';
import { serveDatabase } from './serve-database.ts';

async function loadEngine(name: EngineName, onProgress: (share: number) => void): Promise<OpenLive> {
  if (name === 'sqlite') return loadLiveSqlite(await downloadSqlite());
  const [{ downloadPostgres }, { loadLivePostgres }] = await Promise.all([
    fetchedCode(import('../../../runtime/browser/browser-postgres.ts')),
    fetchedCode(import('../database/live-postgres.ts')),
  ]);
  return downloadPostgres(loadLivePostgres, onProgress);
}

serveInBrowser(serveDatabase(loadEngine, post));
