import type { OpenDatabase } from '../../src/features/notebook/model/local-database.ts';
import { loadNodeEngine } from '../../src/features/notebook/worker/node-engines.ts';
import { serveDatabase } from '../../src/features/notebook/worker/serve-database.ts';
import { WorkerDatabase } from '../../src/features/notebook/worker/worker-database.ts';

const engines = new Map();
const loadOnce: typeof loadNodeEngine = (name) =>
  engines.get(name) ?? engines.set(name, loadNodeEngine(name)).get(name);

/** Runs on the test's own thread, which is quicker, but cannot stop a runaway query. */
export const openTestDatabase: OpenDatabase = (saved) =>
  new WorkerDatabase((onReply) => {
    const handle = serveDatabase(loadOnce, onReply);
    return { send: (request) => void handle(request), terminate() {} };
  }, saved);
