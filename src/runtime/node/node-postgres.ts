import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { Engine } from '../../engine/engine.ts';
import type { PostgresSource, SnapshotStore } from '../../engine/postgres/source.ts';
import { PACKAGE_ROOT } from '../package-root.ts';

/** Node takes as long to read a Blob as PostgreSQL does to start from it, so it is read once. */
function hold(snapshot: Blob): Blob {
  const read = snapshot.arrayBuffer.bind(snapshot);
  let bytes: Promise<ArrayBuffer> | undefined;
  return Object.assign(snapshot, { arrayBuffer: () => (bytes ??= read()) });
}

export async function nodePostgres(): Promise<PostgresSource> {
  // With many PGlite instances, V8 now and then aborts as it frees dead WebAssembly code (nodejs/node#64500).
  setFlagsFromString('--no-wasm-code-gc');
  // A snapshot is good only for the build that made it.
  const { size } = await stat(new URL('pglite.wasm', import.meta.resolve('@electric-sql/pglite')));
  const file = join(PACKAGE_ROOT, '.cache', `postgres-${size}.tar`);
  const store: SnapshotStore = {
    read: async () => new Blob([await readFile(file)]),
    async write(snapshot) {
      // Another worker may be reading it, so it appears whole or not at all.
      const partial = `${file}.${randomUUID()}`;
      await mkdir(dirname(file), { recursive: true });
      await writeFile(partial, await snapshot.bytes());
      await rename(partial, file);
    },
  };
  return { files: {}, store, hold };
}

/** Imported on demand, because a worker that only runs SQLite should not wait for PGlite's code. */
export const startPostgres = async (): Promise<Engine> =>
  (await import('../../engine/postgres/engine.ts')).loadPostgres(await nodePostgres());
