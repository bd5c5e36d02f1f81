import { loadSqlite } from '../../engine/sqlite/engine.ts';
import { engineService } from '../../runtime/engine-service.ts';
import { startPostgres } from '../../runtime/node/node-postgres.ts';
import { serveInNode } from '../../runtime/node/node-serve.ts';
import { nodeJobs } from './node-jobs.ts';

serveInNode(engineService(async () => nodeJobs, { sqlite: () => loadSqlite(), postgres: () => startPostgres() }));
