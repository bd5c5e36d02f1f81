// PGlite does not export its binary files, so they are reached by path.
import initdbUrl from '../../node_modules/@electric-sql/pglite/dist/initdb.wasm?url';
import bundleUrl from '../../node_modules/@electric-sql/pglite/dist/pglite.data?url';
import wasmUrl from '../../node_modules/@electric-sql/pglite/dist/pglite.wasm?url';
import type { PostgresSource, SnapshotStore } from '../engine/postgres/source.ts';
import { POSTGRES_BYTES } from '../engine/postgres/size.ts';
import { download, openCache } from './cached-download.ts';

const CACHE = 'rowcraft-postgres';
/** The wasm file's name changes with its contents, and a snapshot is good only for the build that made it. */
const SNAPSHOT_URL = `${wasmUrl}.snapshot`;

const snapshotStore = (cache: Cache | undefined): SnapshotStore => ({
  async read() {
    const body = (await cache?.match(SNAPSHOT_URL))?.body;
    return body ? new Response(body.pipeThrough(new DecompressionStream('gzip'))).blob() : undefined;
  },
  write: async (snapshot) =>
    cache?.put(SNAPSHOT_URL, new Response(snapshot.stream().pipeThrough(new CompressionStream('gzip')))),
});

/** `onProgress` is given the share that has arrived, from 0 to 1. */
export async function downloadPostgres<T>(
  start: (source: PostgresSource) => Promise<T>,
  onProgress: (share: number) => void,
): Promise<T> {
  const cache = await openCache(CACHE, [initdbUrl, bundleUrl, wasmUrl, SNAPSHOT_URL]);
  let bytes = 0;
  const percent = (): number => Math.floor((100 * bytes) / POSTGRES_BYTES);
  const fetched = async (url: string): Promise<[string, Blob]> => [
    url,
    await download(url, cache, (count) => {
      const before = percent();
      bytes += count;
      if (percent() > before) onProgress(Math.min(percent() / 100, 1));
    }),
  ];
  const files = await Promise.all([fetched(wasmUrl), fetched(initdbUrl), fetched(bundleUrl)]);
  const [[, wasm], [, initdb], [, fsBundle]] = files;
  const compiled = async (blob: Blob): Promise<WebAssembly.Module> => WebAssembly.compile(await blob.arrayBuffer());
  const started = await start({
    store: snapshotStore(cache),
    files: { pgliteWasmModule: await compiled(wasm), initdbWasmModule: await compiled(initdb), fsBundle },
  });
  // Only files that have proved to work are kept, so that a bad download cannot stick.
  for (const [url, blob] of files) {
    if (cache && !(await cache.match(url))) await cache.put(url, new Response(blob)).catch(() => undefined);
  }
  return started;
}
