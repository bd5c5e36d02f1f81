/// <reference lib="dom" />
// Built by itself as `repair.js`, because it must run when the page's other scripts cannot.
import type { Repair } from '../../runtime/downloads/browser-repair.ts';
import { fetchWhole, receive, Stalled, succeeded } from '../../runtime/downloads/fetch-whole.ts';
import { ASSET_FOLDER, isWholeAsset, manifestPath, releaseStampedOn, type Manifest } from './worker/manifest.ts';

/** A cached copy that takes longer is a download that has stalled. */
const CACHE_PATIENCE_MS = 2000;
const SERVER_PATIENCE_MS = 10_000;

const urlOf = (path: string): string => new URL(path, import.meta.url).href;

/** The size of each script and stylesheet of this page's release, and of SQLite's binary, by its path. */
async function codeSizes(): Promise<[string, number][]> {
  const url = urlOf(manifestPath(releaseStampedOn(document.head.innerHTML) ?? ''));
  const read = async (response: Response): Promise<Manifest> => succeeded(response).json();
  const { sizes = {} } = await fetchWhole(url, read, { patienceMs: SERVER_PATIENCE_MS });
  return Object.entries(sizes).filter(([path]) => /\.(js|css|wasm)$/.test(path));
}

/** True if the browser had a bad copy, and now has a good one. */
async function repairFile(url: string, size: number, cache: RequestCache): Promise<boolean> {
  const isBad = await receive(url, {
    cache,
    mode: 'same-origin',
    redirect: 'manual',
    patienceMs: CACHE_PATIENCE_MS,
  }).then(
    async (cached) => !(await isWholeAsset(cached, size)),
    (error) => error instanceof Stalled,
  );
  return isBad && isWholeAsset(await receive(url, { cache: 'reload', patienceMs: SERVER_PATIENCE_MS }), size);
}

async function repairFiles(sizes: [string, number][], cache: RequestCache): Promise<boolean> {
  const outcomes = sizes.map(([path, size]) => repairFile(urlOf(path), size, cache).catch(() => false));
  return (await Promise.all(outcomes)).includes(true);
}

export const repairCache: Repair['repairCache'] = async () => repairFiles(await codeSizes(), 'only-if-cached');

/** As `repairCache`, for only what this page has asked for. */
export async function repairPage(): Promise<boolean> {
  const sizes = await codeSizes();
  const asked = new Set(performance.getEntriesByType('resource').map(({ name }) => name));
  return repairFiles(
    sizes.filter(([path]) => asked.has(urlOf(path))),
    'force-cache',
  );
}

export const importAgain: Repair['importAgain'] = async (name) => {
  const isNamed = new RegExp(`^${ASSET_FOLDER}${name}\\.[\\w-]+\\.js$`);
  const [path] = (await codeSizes()).find(([path]) => isNamed.test(path)) ?? [];
  if (!path) throw new Error(`There is no script named ${name}.`);
  // The first try added the script's stylesheets, which may have failed with it.
  for (const link of document.querySelectorAll('link[rel=stylesheet][crossorigin]')) link.replaceWith(link.cloneNode());
  return import(`${urlOf(path)}?retry=${Date.now()}`);
};
