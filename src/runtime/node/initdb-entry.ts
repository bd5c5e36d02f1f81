// Makes an empty data directory, with the same bytes every time. It has a thread to itself, as it replaces the clock and
// the source of random bytes, and so that the memory which `initdb` takes is given back.
import { PGlite } from '@electric-sql/pglite';
import crypto from 'node:crypto';
import { parentPort } from 'node:worker_threads';
import { FIXED_NOW } from '../../engine/clock.ts';
import { packDirectory } from '../../engine/postgres/data-directory.ts';

Date.now = () => Date.parse(FIXED_NOW);
crypto.randomFillSync = (view) => {
  if (ArrayBuffer.isView(view)) new Uint8Array(view.buffer, view.byteOffset, view.byteLength).fill(1);
  return view;
};

const pg = await PGlite.create({
  // Each copy of the directory holds a whole segment of the log. The limits are the usual ones, which would shrink with it.
  initDbStartParams: ['--wal-segsize=1', '--set=min_wal_size=80MB', '--set=max_wal_size=1GB'],
});
// A clean stop spares each start a recovery, and leaves just one record in the new segment.
const { rows } = await pg.query<{ last: string }>('SELECT pg_walfile_name(pg_switch_wal() + 1048576) AS last');
const files = pg.Module.FS;
await pg.close();

/** Counts of `initdb`'s own work, a lock, and a cache that each start makes again. */
const LEFT_OVER = /\/(pgstat\.stat|postmaster\.pid|pg_internal\.init)$/;
const isNeeded = (path: string): boolean =>
  path.startsWith('/pg_wal/') ? path === `/pg_wal/${rows[0]?.last}` : !LEFT_OVER.test(path);

parentPort?.postMessage(packDirectory(files, isNeeded));
