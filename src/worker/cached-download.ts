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

export async function download(url: string, cache: Cache | undefined, onBytes: (count: number) => void): Promise<Blob> {
  const cached = await cache?.match(url);
  const response = cached ?? (await fetch(url));
  if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      onBytes(chunk.length);
      controller.enqueue(chunk);
    },
  });
  return new Response(response.body.pipeThrough(counter)).blob();
}
