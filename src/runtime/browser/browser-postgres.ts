// The build makes the first, and finds those that PGlite does not export: see `astro/setup/vite-config.ts`.
import empty from 'rowcraft:empty-directory?url';
import hstore from 'rowcraft:pglite/hstore.tar.gz?url&no-inline';
import pageinspect from 'rowcraft:pglite/pageinspect.tar.gz?url&no-inline';
import pg_freespacemap from 'rowcraft:pglite/pg_freespacemap.tar.gz?url&no-inline';
import pg_trgm from 'rowcraft:pglite/pg_trgm.tar.gz?url&no-inline';
import pg_visibility from 'rowcraft:pglite/pg_visibility.tar.gz?url&no-inline';
import data from 'rowcraft:pglite/pglite.data?url';
import wasm from 'rowcraft:pglite/pglite.wasm?url';
import type { ExtensionName } from '../../engine/postgres/instance.ts';
import type { PostgresSource } from '../../engine/postgres/source.ts';
import { openCache, startFromFiles } from '../downloads/cached-download.ts';
import type { EngineFile } from '../downloads/engine-file.ts';
import { EMPTY_DIRECTORY_BYTES, EXTENSION_BYTES, PGLITE_BYTES } from '../downloads/engine-sizes.ts';
import { POSTGRES_CACHE } from '../downloads/postgres-cache.ts';

export const FILES: Record<keyof typeof PGLITE_BYTES | 'empty' | ExtensionName, EngineFile> = {
  wasm: { url: wasm, bytes: PGLITE_BYTES.wasm },
  empty: { url: empty, bytes: EMPTY_DIRECTORY_BYTES },
  data: { url: data, bytes: PGLITE_BYTES.data },
  hstore: { url: hstore, bytes: EXTENSION_BYTES.hstore },
  pageinspect: { url: pageinspect, bytes: EXTENSION_BYTES.pageinspect },
  pg_freespacemap: { url: pg_freespacemap, bytes: EXTENSION_BYTES.pg_freespacemap },
  pg_trgm: { url: pg_trgm, bytes: EXTENSION_BYTES.pg_trgm },
  pg_visibility: { url: pg_visibility, bytes: EXTENSION_BYTES.pg_visibility },
};

const gzipped = (blob: Blob): Response => new Response(blob.stream().pipeThrough(new CompressionStream('gzip')));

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
  const urls = Object.values(FILES).map(({ url }) => url);
  return startFromFiles(
    FILES,
    await openCache(POSTGRES_CACHE, urls),
    onProgress,
    async ({ wasm, empty, data, ...archives }) => {
      const module = await WebAssembly.compile(await wasm.arrayBuffer());
      return start({
        empty: new Uint8Array(await empty.arrayBuffer()),
        files: {
          pgliteWasmModule: module,
          // It is never run, but PGlite would fetch `initdb` if it were given no module.
          initdbWasmModule: module,
          fsBundle: data,
          extensions: await localAddresses(archives),
        },
      });
    },
  );
}
