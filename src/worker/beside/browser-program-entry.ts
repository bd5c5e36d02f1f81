import type { Request } from '../protocol.ts';
import { servePrograms } from './serve-programs.ts';

const handle = servePrograms(
  async (onProgress) => (await import('./browser-ruby.ts')).downloadRuby(onProgress),
  (reply) => postMessage(reply),
);
addEventListener('message', (event: MessageEvent<Request>) => void handle(event.data));
