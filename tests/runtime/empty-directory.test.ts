import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Instance } from '../../src/engine/postgres/instance.ts';
import { EMPTY_DIRECTORY_BYTES } from '../../src/runtime/downloads/engine-sizes.ts';
import { emptyDirectory, runInitdb } from '../../src/runtime/node/empty-directory.ts';
import { nodePostgres } from '../../src/runtime/node/node-postgres.ts';

let root;
const make = vi.fn(async () => new Uint8Array(EMPTY_DIRECTORY_BYTES).fill(7));

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'rowcraft-'));
  make.mockClear();
});
afterEach(() => rmSync(root, { recursive: true }));

test('initdb makes the same bytes every time, and as many as are stated', { timeout: 180_000 }, async () => {
  const fresh = await runInitdb();
  expect(fresh.length).toBe(EMPTY_DIRECTORY_BYTES);
  const { file, directory } = await emptyDirectory();
  expect(Buffer.compare(fresh, directory), `If its recipe changed, delete ${file}`).toBe(0);
});

test('an instance has whole templates and the usual limits, and does not change the directory', async () => {
  const { files, empty } = await nodePostgres();
  const before = Buffer.from(empty);
  const instance = await Instance.start(files, empty);
  for (const template of ['template0', 'template1'])
    instance.runScript(`CREATE DATABASE from_${template} TEMPLATE ${template}`);
  expect(instance.runScript('SHOW min_wal_size; SHOW max_wal_size')).toEqual([['80MB'], ['1GB']]);
  // Several segments of the log, which each kind of copy must replay.
  instance.runScript('CREATE TABLE numbers AS SELECT generate_series(1, 60000) AS n');
  for (const copy of [instance.directory(), await instance.snapshot()]) {
    const again = await Instance.start(files, copy);
    expect(again.runScript('SELECT max(n)::text FROM numbers')).toEqual([['60000']]);
    await again.close();
  }
  await instance.close();
  expect(before.equals(empty)).toBe(true);
});

test('of many who ask at once, one makes it', async () => {
  const all = await Promise.all([1, 2, 3, 4].map(() => emptyDirectory(root, make)));
  expect(make).toHaveBeenCalledOnce();
  expect(all.map(({ directory }) => directory.at(-1))).toEqual([7, 7, 7, 7]);
  expect(readdirSync(join(root, '.cache'))).toEqual([basename(all[0].file)]);
});

test('a damaged copy is made again, past the lock of a process that was ended', async () => {
  const { file } = await emptyDirectory(root, make);
  writeFileSync(file, 'cut short');
  mkdirSync(`${file}.lock`);
  utimesSync(`${file}.lock`, 0, 0);
  expect((await emptyDirectory(root, make)).file).toBe(file);
  expect(make).toHaveBeenCalledTimes(2);
});

test('a package uses its own copy and writes nothing', async () => {
  await emptyDirectory(root, make);
  renameSync(join(root, '.cache'), join(root, 'lib'));
  await emptyDirectory(root, make);
  expect(make).toHaveBeenCalledOnce();
  expect(readdirSync(root)).toEqual(['lib']);
});

test('where nothing can be written, it is made in memory', async () => {
  writeFileSync(join(root, '.cache'), '');
  const { file, directory } = await emptyDirectory(root, make);
  expect([file, directory.length]).toEqual([undefined, EMPTY_DIRECTORY_BYTES]);
});
