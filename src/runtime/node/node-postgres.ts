import { setFlagsFromString } from 'node:v8';
import type { Engine } from '../../engine/engine.ts';
import type { PostgresSource } from '../../engine/postgres/source.ts';
import { emptyDirectory } from './empty-directory.ts';

export function tuneForPostgres(): void {
  // With many PGlite instances, V8 now and then aborts as it frees dead WebAssembly code (nodejs/node#64500).
  setFlagsFromString('--no-wasm-code-gc');
  // At its usual budget, V8 spends longer optimizing PostgreSQL's less used functions than the faster code saves.
  setFlagsFromString('--wasm-tiering-budget=200000000');
}

export async function nodePostgres(): Promise<PostgresSource> {
  tuneForPostgres();
  return { files: {}, empty: (await emptyDirectory()).directory };
}

/** Imported on demand, because a worker that only runs SQLite should not wait for PGlite's code. */
export const startPostgres = async (): Promise<Engine> =>
  (await import('../../engine/postgres/engine.ts')).loadPostgres(await nodePostgres());
