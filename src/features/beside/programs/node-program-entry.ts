import { readFile } from 'node:fs/promises';
import { parentPort } from 'node:worker_threads';
import type { Request } from '../../../runtime/protocol.ts';
import { loadRuby } from './ruby.ts';
import { servePrograms } from './serve-programs.ts';

const handle = servePrograms(
  async () => loadRuby(await readFile(new URL(import.meta.resolve('@ruby/4.0-wasm-wasi/dist/ruby.wasm')))),
  (reply) => parentPort?.postMessage(reply),
);
parentPort?.on('message', (request: Request) => void handle(request));
