/** Drops all but `urls`. Undefined where storage is blocked, and then the browser's own cache has to do. */
export async function openCache(name: string, urls: string[]): Promise<Cache | undefined> {
  try {
    const cache = await caches.open(name);
    const current = urls.map((url) => new URL(url, location.href).href);
    for (const request of await cache.keys()) if (!current.includes(request.url)) await cache.delete(request);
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
