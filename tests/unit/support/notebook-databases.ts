import type { OpenDatabase } from '../../../src/notebook/database/local-database.ts';
import { loadNodeEngine } from '../../../src/worker/notebook/node-engines.ts';
import { serveDatabase } from '../../../src/worker/notebook/serve-database.ts';
import { WorkerDatabase } from '../../../src/worker/notebook/worker-database.ts';

const engines = new Map();
const loadOnce: typeof loadNodeEngine = (name) =>
  engines.get(name) ?? engines.set(name, loadNodeEngine(name)).get(name);

/** Runs on the test's own thread, which is quicker, but cannot stop a runaway query. */
export const openTestDatabase: OpenDatabase = (saved) =>
  new WorkerDatabase((onReply) => {
    const handle = serveDatabase(loadOnce, onReply);
    return { send: (request) => void handle(request), terminate() {} };
  }, saved);
