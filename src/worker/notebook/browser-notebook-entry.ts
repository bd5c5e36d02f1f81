import type { EngineName } from '../../model/exercise.ts';
import type { OpenLive } from '../../notebook/database/live-database.ts';
import { loadLiveSqlite } from '../../notebook/database/live-sqlite.ts';
import { downloadSqlite } from '../browser-sqlite.ts';
import type { Request } from '../protocol.ts';
import { serveDatabase } from './serve-database.ts';

async function loadEngine(name: EngineName, onProgress: (share: number) => void): Promise<OpenLive> {
  if (name === 'sqlite') return loadLiveSqlite(await downloadSqlite());
  const [{ downloadPostgres }, { loadLivePostgres }] = await Promise.all([
    import('../browser-postgres.ts'),
    import('../../notebook/database/live-postgres.ts'),
  ]);
  return downloadPostgres(loadLivePostgres, onProgress);
}

const handle = serveDatabase(loadEngine, (reply) => postMessage(reply));
addEventListener('message', (event: MessageEvent<Request>) => void handle(event.data));
