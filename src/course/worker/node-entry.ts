import { parentPort } from 'node:worker_threads';
import { loadSqlite } from '../../engine/sqlite/engine.ts';
import { nodeJobs } from './node-jobs.ts';
import { startPostgres } from '../../runtime/node/node-postgres.ts';
import type { Request } from '../../runtime/protocol.ts';
import { serveJobs } from '../../runtime/serve-jobs.ts';

const handle = serveJobs(
  async () => nodeJobs,
  (name) => (name === 'sqlite' ? loadSqlite() : startPostgres()),
  (reply) => parentPort?.postMessage(reply),
);
parentPort?.on('message', (request: Request) => void handle(request));
