import type { EngineName } from '../../model/exercise.ts';
import type { OpenLive } from '../../notebook/database/live-database.ts';
import { loadLiveSqlite } from '../../notebook/database/live-sqlite.ts';
import { nodePostgres } from '../node-postgres.ts';

export const loadNodeEngine = async (name: EngineName): Promise<OpenLive> =>
  name === 'sqlite'
    ? loadLiveSqlite()
    : (await import('../../notebook/database/live-postgres.ts')).loadLivePostgres(await nodePostgres());
