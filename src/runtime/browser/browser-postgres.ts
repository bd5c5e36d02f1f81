// PGlite does not export its binary files, so they are reached by path.
import hstore from '../../../node_modules/@electric-sql/pglite/dist/hstore.tar.gz?url&no-inline';
import initdb from '../../../node_modules/@electric-sql/pglite/dist/initdb.wasm?url';
import pageinspect from '../../../node_modules/@electric-sql/pglite/dist/pageinspect.tar.gz?url&no-inline';
import pg_freespacemap from '../../../node_modules/@electric-sql/pglite/dist/pg_freespacemap.tar.gz?url&no-inline';
import pg_trgm from '../../../node_modules/@electric-sql/pglite/dist/pg_trgm.tar.gz?url&no-inline';
import pg_visibility from '../../../node_modules/@electric-sql/pglite/dist/pg_visibility.tar.gz?url&no-inline';
import data from '../../../node_modules/@electric-sql/pglite/dist/pglite.data?url';
import wasm from '../../../node_modules/@electric-sql/pglite/dist/pglite.wasm?url';
import type { ExtensionName } from '../../engine/postgres/instance.ts';
import type { PostgresSource, SnapshotStore } from '../../engine/postgres/source.ts';
import { openCache, startFromFiles } from '../downloads/cached-download.ts';
import type { EngineFile } from '../downloads/engine-file.ts';
import { EXTENSION_BYTES, PGLITE_BYTES } from '../downloads/engine-sizes.ts';

const CACHE = 'rowcraft-postgres';
/** The wasm file's name changes with its contents, and a snapshot is good only for the build that made it. */
const SNAPSHOT_URL = `${wasm}.snapshot`;

const FILES: Record<keyof typeof PGLITE_BYTES | ExtensionName, EngineFile> = {
  wasm: { url: wasm, bytes: PGLITE_BYTES.wasm },
  initdb: { url: initdb, bytes: PGLITE_BYTES.initdb },
  data: { url: data, bytes: PGLITE_BYTES.data },
  hstore: { url: hstore, bytes: EXTENSION_BYTES.hstore },
  pageinspect: { url: pageinspect, bytes: EXTENSION_BYTES.pageinspect },
  pg_freespacemap: { url: pg_freespacemap, bytes: EXTENSION_BYTES.pg_freespacemap },
  pg_trgm: { url: pg_trgm, bytes: EXTENSION_BYTES.pg_trgm },
  pg_visibility: { url: pg_visibility, bytes: EXTENSION_BYTES.pg_visibility },
};

const gzipped = (blob: Blob): Response => new Response(blob.stream().pipeThrough(new CompressionStream('gzip')));

const snapshotStore = (cache: Cache | undefined): SnapshotStore => ({
  async read() {
    const body = (await cache?.match(SNAPSHOT_URL))?.body;
    return body ? new Response(body.pipeThrough(new DecompressionStream('gzip'))).blob() : undefined;
  },
  write: async (snapshot) => cache?.put(SNAPSHOT_URL, gzipped(snapshot)),
});

const compiled = async (blob: Blob): Promise<WebAssembly.Module> => WebAssembly.compile(await blob.arrayBuffer());

/** PGlite would fetch each extension at every start, and go on without one that failed, so it is given these copies. */
async function localAddresses(archives: Record<string, Blob>): Promise<Record<string, URL>> {
  const addresses: Record<string, URL> = {};
  for (const [name, archive] of Object.entries(archives))
    addresses[name] = new URL(URL.createObjectURL(await gzipped(archive).blob()));
  return addresses;
}

/** `onProgress` is given the share that has arrived, from 0 to 1. */
export async function downloadPostgres<T>(
  start: (source: PostgresSource) => Promise<T>,
  onProgress: (share: number) => void,
): Promise<T> {
  const cache = await openCache(CACHE, [...Object.values(FILES).map(({ url }) => url), SNAPSHOT_URL]);
  return startFromFiles(FILES, cache, onProgress, async ({ wasm, initdb, data, ...archives }) =>
    start({
      store: snapshotStore(cache),
      files: {
        pgliteWasmModule: await compiled(wasm),
        initdbWasmModule: await compiled(initdb),
        fsBundle: data,
        extensions: await localAddresses(archives),
      },
    }),
  );
}
