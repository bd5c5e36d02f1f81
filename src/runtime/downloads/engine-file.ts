import { fetchWhole, succeeded } from './fetch-whole.ts';

/** One of the binary files of SQLite, PostgreSQL or Ruby. */
export interface EngineFile {
  url: string;
  /** Its size, once unpacked. */
  bytes: number;
}

const GZIP_START = 0x1f;
const HTML_START = 0x3c;

const firstByte = async (blob: Blob): Promise<number | undefined> =>
  new Uint8Array(await blob.slice(0, 1).arrayBuffer())[0];

async function contentsOf(response: Response, { url, bytes }: EngineFile): Promise<Blob> {
  let blob = await succeeded(response).blob();
  if ((await firstByte(blob)) === GZIP_START)
    blob = await new Response(blob.stream().pipeThrough(new DecompressionStream('gzip'))).blob();
  if (blob.size !== bytes || (await firstByte(blob)) === HTML_START) throw new Error(`${url} did not arrive whole.`);
  return blob;
}

/** From an engine's cache or the offline copy. A bad copy is dropped, so that a good one can take its place. */
async function storedCopy(file: EngineFile): Promise<Blob | undefined> {
  for (const cacheName of await caches.keys()) {
    const response = await caches.match(file.url, { cacheName, ignoreVary: true });
    try {
      if (response) return await contentsOf(response, file);
    } catch {
      await (await caches.open(cacheName)).delete(file.url, { ignoreVary: true });
    }
  }
  return undefined;
}

/** The whole file, unpacked. The service worker leaves this request alone, so ending this worker ends it. */
export const download = async (file: EngineFile, onBytes?: (count: number) => void): Promise<Blob> =>
  (await storedCopy(file).catch(() => undefined)) ??
  fetchWhole(file.url, (response) => contentsOf(response, file), { onBytes });
