import wasmUrl from 'sql.js/dist/sql-wasm-browser.wasm?url';
import type { Engine } from '../engine/engine.ts';
import { loadSqlite } from '../engine/sqlite/engine.ts';
import type { EngineName } from '../model/exercise.ts';
import type { Request } from './protocol.ts';
import { readerJobs } from './reader-jobs.ts';
import { serveJobs } from './serve-jobs.ts';

async function loadEngine(name: EngineName, onProgress: (share: number) => void): Promise<Engine> {
  if (name === 'postgres') return (await import('./browser-postgres.ts')).downloadPostgres(onProgress);
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return loadSqlite(await response.arrayBuffer());
}

const handle = serveJobs(readerJobs, loadEngine, (reply) => postMessage(reply));
addEventListener('message', (event: MessageEvent<Request>) => void handle(event.data));
