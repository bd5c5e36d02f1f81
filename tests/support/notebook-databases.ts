import type { OpenDatabase } from '../../src/features/notebook/model/local-database.ts';
import { NODE_ENGINES } from '../../src/features/notebook/worker/node-engines.ts';
import { databaseService } from '../../src/features/notebook/worker/database-service.ts';
import { serveJobs } from '../../src/runtime/serve-jobs.ts';
import { WorkerDatabase } from '../../src/features/notebook/worker/worker-database.ts';

const engines = new Map();
const loadOnce = (name) => () => engines.get(name) ?? engines.set(name, NODE_ENGINES[name]()).get(name);
const LOADERS = { sqlite: loadOnce('sqlite'), postgres: loadOnce('postgres') };

/** Runs on the test's own thread, which is quicker, but cannot stop a runaway query. */
export const openTestDatabase: OpenDatabase = (saved) =>
  new WorkerDatabase((onReply) => {
    const handle = serveJobs(databaseService(LOADERS), onReply);
    return { send: (request) => void handle(request), terminate() {} };
  }, saved);
