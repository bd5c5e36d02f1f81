import { download, type EngineFile } from './engine-file.ts';

const folderOf = (url: string): string => new URL('.', url).href;

/**
 * Drops all but `urls` from their folder; other folders belong to other copies of the site. Undefined where storage is
 * blocked, and then the browser's own cache has to do.
 */
export async function openCache(name: string, urls: string[]): Promise<Cache | undefined> {
  try {
    const cache = await caches.open(name);
    const current = urls.map((url) => new URL(url, location.href).href);
    for (const { url } of await cache.keys()) {
      if (!current.includes(url) && current.map(folderOf).includes(folderOf(url))) await cache.delete(url);
    }
    return cache;
  } catch {
    return undefined;
  }
}

/** Starts a large engine from its files, and keeps them. `onProgress` is given the share that has arrived, from 0 to 1. */
export async function startFromFiles<Name extends string, Started>(
  files: Record<Name, EngineFile>,
  cache: Cache | undefined,
  onProgress: (share: number) => void,
  start: (blobs: Record<Name, Blob>) => Promise<Started>,
): Promise<Started> {
  const wanted = Object.entries<EngineFile>(files);
  const total = wanted.reduce((sum, [, { bytes }]) => sum + bytes, 0);
  const arrived = wanted.map(() => 0);
  let shown = 0;
  const count = (index: number, bytes: number): void => {
    arrived[index] = bytes;
    const percent = Math.min(Math.floor((100 * arrived.reduce((sum, part) => sum + part)) / total), 100);
    if (percent !== shown) onProgress((shown = percent) / 100);
  };
  onProgress(0);
  const fetched = await Promise.all(
    wanted.map(async ([name, file], index) => {
      const blob = await download(file, (bytes) => count(index, bytes));
      count(index, blob.size);
      return { name, url: file.url, blob, isKept: (await cache?.match(file.url)) !== undefined };
    }),
  );
  const started = await start(Object.fromEntries(fetched.map(({ name, blob }) => [name, blob])) as Record<Name, Blob>);
  // The browser stores them while the first job runs.
  for (const { url, blob, isKept } of fetched) if (!isKept) cache?.put(url, new Response(blob)).catch(() => undefined);
  return started;
}
