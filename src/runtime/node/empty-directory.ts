import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { gunzipSync, gzipSync } from 'node:zlib';
import type { DataDirectory } from '../../engine/postgres/data-directory.ts';
import { EMPTY_DIRECTORY_BYTES, EMPTY_DIRECTORY_NAME } from '../downloads/engine-sizes.ts';
import { OWN_URL, PACKAGE_ROOT } from '../package-root.ts';
import { inTurn } from './in-turn.ts';

/** A directory is good only for the build that made it. It is gzipped, under a name that no host unpacks. */
const NAME = `${EMPTY_DIRECTORY_NAME}.bin`;

export interface EmptyDirectory {
  /** Where its gzipped copy is, unless that could not be written. */
  file?: string;
  directory: DataDirectory;
}

export async function runInitdb(): Promise<DataDirectory> {
  const worker = new Worker(createRequire(OWN_URL).resolve('#initdb-worker'), { execArgv: [] });
  const [directory] = (await once(worker, 'message')) as [DataDirectory];
  await worker.terminate();
  return directory;
}

async function read(file: string): Promise<EmptyDirectory | undefined> {
  try {
    const directory = gunzipSync(await readFile(file), { chunkSize: EMPTY_DIRECTORY_BYTES });
    return directory.length === EMPTY_DIRECTORY_BYTES ? { file, directory } : undefined;
  } catch {
    return undefined;
  }
}

async function write(file: string, directory: DataDirectory): Promise<EmptyDirectory> {
  // Another worker may be reading it, so it appears whole or not at all.
  const partial = `${file}.${randomUUID()}`;
  try {
    await writeFile(partial, gzipSync(directory, { level: 9 }));
    await rename(partial, file);
    return { file, directory };
  } catch {
    await rm(partial, { force: true }).catch(() => undefined);
    return { directory };
  }
}

/** A package brings it in `lib/`. In a clone, the first who needs it makes it, and the others wait. */
export async function emptyDirectory(root = PACKAGE_ROOT, make = runInitdb): Promise<EmptyDirectory> {
  const cached = join(root, '.cache', NAME);
  return (
    (await read(cached)) ??
    (await read(join(root, 'lib', NAME))) ??
    inTurn(`${cached}.lock`, async () => (await read(cached)) ?? write(cached, await make()))
  );
}

/** For the site and the package, which ship it. */
export async function emptyDirectoryFile(): Promise<string> {
  const { file } = await emptyDirectory();
  if (!file) throw new Error(`Cannot write ${join(PACKAGE_ROOT, '.cache', NAME)}. Make room, or allow writing there.`);
  return file;
}
