import { parentPort } from 'node:worker_threads';
import type { Request } from '../../../runtime/protocol.ts';
import { loadNodeEngine } from './node-engines.ts';
import { serveDatabase } from './serve-database.ts';

const handle = serveDatabase(loadNodeEngine, (reply) => parentPort?.postMessage(reply));
parentPort?.on('message', (request: Request) => void handle(request));
