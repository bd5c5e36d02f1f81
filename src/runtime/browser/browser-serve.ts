import { followCode, type CodeNews } from '../../core/download-error.ts';
import type { Reply, Request } from '../protocol.ts';
import { serveJobs, type Service } from '../serve-jobs.ts';

export type WorkerMessage = Reply | { type: 'code'; news: CodeNews };

const post = (message: WorkerMessage): void => postMessage(message);

/** The last step of a Web Worker's script. Until then, its page takes the script to be still on its way. */
export function serveInBrowser(service: Service): void {
  const handle = serveJobs(service, post);
  addEventListener('message', (event: MessageEvent<Request>) => void handle(event.data));
  followCode((news) => post({ type: 'code', news }));
  post({ type: 'code', news: 'arrived' });
}
