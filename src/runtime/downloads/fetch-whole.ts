/** How long a download may bring nothing before it has failed. */
export const STALL_MS = 30_000;

export class Stalled extends Error {}

export interface FetchOptions {
  cache?: RequestCache;
  redirect?: RequestRedirect;
  mode?: RequestMode;
  signal?: AbortSignal;
  patienceMs?: number;
  /** Given the number of bytes so far. */
  onBytes?: (count: number) => void;
}

/** Progress on one download counts for all, as the rest may be waiting for its connection. */
const watches = new Set<() => void>();

/** A response whose body has all arrived. Rejects with `Stalled` if nothing arrives for too long. */
export async function receive(url: string, options: FetchOptions = {}): Promise<Response> {
  const { signal, patienceMs = STALL_MS, onBytes } = options;
  signal?.throwIfAborted();
  const controller = new AbortController();
  const stop = (): void => controller.abort(signal?.reason);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const watch = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => controller.abort(new Stalled('The download stalled.')), patienceMs);
  };
  signal?.addEventListener('abort', stop);
  watches.add(watch);
  watch();
  try {
    const response = await fetch(url, { ...options, signal: controller.signal });
    if (!response.ok || !response.body) return response;
    const reader = response.body.getReader();
    const chunks: BlobPart[] = [];
    for (let count = 0, read = await reader.read(); !read.done; read = await reader.read()) {
      chunks.push(read.value);
      count += read.value.length;
      onBytes?.(count);
      for (const restart of watches) restart();
    }
    return new Response(new Blob(chunks), response);
  } catch (error) {
    throw controller.signal.reason ?? error;
  } finally {
    clearTimeout(timer);
    watches.delete(watch);
    signal?.removeEventListener('abort', stop);
  }
}

/**
 * Fetches a file, and gives what `read` makes of it. `read` throws if the file is cut short or is something else, such as
 * a network's sign-in page. The browser may have cached that for good, so the server is then asked once more.
 */
export async function fetchWhole<T>(
  url: string,
  read: (response: Response) => Promise<T>,
  options: FetchOptions = {},
): Promise<T> {
  // A redirect is not followed at first, as it too may come from the cache.
  const response = await receive(url, { ...options, redirect: 'manual' });
  return read(response).catch(async () => read(await receive(url, { ...options, cache: 'reload' })));
}

export function succeeded(response: Response): Response {
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response;
}
