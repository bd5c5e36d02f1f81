import { hashOf, MANIFEST_FORMAT, manifestPath, stampOf, type Manifest } from './manifest.ts';
import { BASE, pathOf, urlOf } from './scope.ts';

/** The base path is in the name, so that two copies of the site on one origin leave each other alone. */
const CACHE_PREFIX = `rowcraft-release ${BASE} `;

/** The releases that have a cache, newest first. */
export async function storedIds(): Promise<string[]> {
  const names = await caches.keys().catch(() => []);
  return names.flatMap((name) => (name.startsWith(CACHE_PREFIX) ? [name.slice(CACHE_PREFIX.length)] : [])).reverse();
}

const storedIn = (id: string, path: string): Promise<Response | undefined> =>
  caches.match(urlOf(path), { cacheName: CACHE_PREFIX + id, ignoreVary: true }).catch(() => undefined);

export const dropRelease = (id: string): Promise<boolean> => caches.delete(CACHE_PREFIX + id);

/** From the newest release that has it. */
export async function storedAnywhere(path: string): Promise<Response | undefined> {
  for (const id of await storedIds()) {
    const response = await storedIn(id, path);
    if (response) return response;
  }
  return undefined;
}

/** One build of the site, and its cache. Nothing enters the cache unless it belongs to that build. */
export class Release {
  readonly id: string;
  readonly manifest: Manifest;

  constructor(id: string, manifest: Manifest) {
    this.id = id;
    this.manifest = manifest;
  }

  stored(path: string): Promise<Response | undefined> {
    return storedIn(this.id, path);
  }

  async storedPaths(): Promise<Set<string>> {
    return new Set((await (await this.cache()).keys()).map(({ url }) => pathOf(url)));
  }

  async store(path: string, response: Response): Promise<void> {
    // A copy forgets that it was redirected, which would bar it from answering a navigation.
    await (await this.cache()).put(urlOf(path), new Response(await response.blob(), response));
  }

  /** The manifest stays too, as open pages still need it. */
  async removeAllBut(paths: readonly string[]): Promise<void> {
    const cache = await this.cache();
    const spared = new Set([manifestPath(this.id), ...paths]);
    const unwanted = [...(await this.storedPaths())].filter((path) => !spared.has(path));
    // Pages go first, so that none is ever left without what it needs.
    for (const batch of [unwanted.filter((path) => this.manifest.pages.includes(path)), unwanted])
      await Promise.all(batch.map((path) => cache.delete(urlOf(path))));
  }

  /** This release's version of a file, from the nearest place that has it. Rejects if none has. */
  async obtain(path: string): Promise<Response> {
    const sources = [
      () => storedAnywhere(path),
      () => fetch(urlOf(path), { cache: 'force-cache' }),
      () => fetch(urlOf(path), { cache: 'reload' }),
    ];
    for (const source of sources) {
      const response = await source();
      if (response && (await this.owns(path, response))) return response;
    }
    throw new Error(`The server does not have ${path} of release ${this.id}.`);
  }

  async owns(path: string, response: Response): Promise<boolean> {
    if (response.status !== 200) return false;
    // Some hosts, and the sign-in pages of public networks, answer every request with HTML.
    if (path in this.manifest.assets) return !response.headers.get('Content-Type')?.includes('html');
    const hash = this.manifest.files[path];
    if (hash) return hash === (await hashOf(await response.clone().arrayBuffer()));
    return (await response.clone().text()).includes(stampOf(this.id));
  }

  /** The browser may clear storage at any time, so each use sees to it that the manifest is there. */
  private async cache(): Promise<Cache> {
    const cache = await caches.open(CACHE_PREFIX + this.id);
    const url = urlOf(manifestPath(this.id));
    if (!(await cache.match(url))) await cache.put(url, new Response(JSON.stringify(this.manifest)));
    return cache;
  }
}

export class UnknownFormat extends Error {}

async function load(id: string): Promise<Release> {
  const path = manifestPath(id);
  const response = (await storedIn(id, path)) ?? (await fetch(urlOf(path)));
  if (!response.ok) throw new Error(`The server does not have release ${id}.`);
  const manifest = (await response.json()) as Manifest;
  if (manifest.format !== MANIFEST_FORMAT) throw new UnknownFormat();
  return new Release(id, manifest);
}

const opened = new Map<string, Promise<Release>>();

export function openRelease(id: string): Promise<Release> {
  const release = opened.get(id) ?? load(id);
  opened.set(id, release);
  release.catch(() => opened.delete(id));
  return release;
}

export async function storedReleases(): Promise<Release[]> {
  const outcomes = await Promise.allSettled((await storedIds()).map(openRelease));
  return outcomes.flatMap((outcome) => (outcome.status === 'fulfilled' ? [outcome.value] : []));
}
