import { parentPort } from 'node:worker_threads';
import type { Request } from '../protocol.ts';
import { serveJobs, type Service } from '../serve-jobs.ts';

/** The last step of a Node thread's script. */
export function serveInNode(service: Service): void {
  const handle = serveJobs(service, (reply) => parentPort?.postMessage(reply));
  parentPort?.on('message', (request: Request) => void handle(request));
}
