import type { OpenDatabase } from '../model/local-database.ts';
import { nodeThreads } from '../../../runtime/node/node-pool.ts';
import { WorkerDatabase } from './worker-database.ts';

/** Node cannot pass a thread a Blob from `fs.openAsBlob`, so files must be read into memory first. */
export const openNodeDatabase: OpenDatabase = (saved) => new WorkerDatabase(nodeThreads('#notebook-worker'), saved);
