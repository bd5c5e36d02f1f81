import { followCode, type CodeNews } from '../../core/download-error.ts';
import type { Reply, Request } from '../protocol.ts';

export type WorkerMessage = Reply | { type: 'code'; news: CodeNews };

export const post = (message: WorkerMessage): void => postMessage(message);

/** The last step of a Web Worker's script. Until then, its page takes the script to be still on its way. */
export function serveInBrowser(handle: (request: Request) => Promise<void>): void {
  addEventListener('message', (event: MessageEvent<Request>) => void handle(event.data));
  followCode((news) => post({ type: 'code', news }));
  post({ type: 'code', news: 'arrived' });
}
