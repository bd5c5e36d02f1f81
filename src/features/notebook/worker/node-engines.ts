import type { EngineName } from '../../../core/exercise.ts';
import type { OpenLive } from '../database/live-database.ts';
import { loadLiveSqlite } from '../database/live-sqlite.ts';
import { nodePostgres } from '../../../runtime/node/node-postgres.ts';

export const loadNodeEngine = async (name: EngineName): Promise<OpenLive> =>
  name === 'sqlite'
    ? loadLiveSqlite()
    : (await import('../database/live-postgres.ts')).loadLivePostgres(await nodePostgres());
