import { readFile } from 'node:fs/promises';
import { serveInNode } from '../../../runtime/node/node-serve.ts';
import { programService } from './program-service.ts';
import { loadRuby } from './ruby.ts';

serveInNode(
  programService(async () =>
    loadRuby(await readFile(new URL(import.meta.resolve('@ruby/4.0-wasm-wasi/dist/ruby.wasm')))),
  ),
);
