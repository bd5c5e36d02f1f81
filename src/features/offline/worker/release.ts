import { succeeded } from '../../../runtime/downloads/fetch-whole.ts';
import { fetchForSite } from './fetch-for-site.ts';
import {
  hashOf,
  isWholeAsset,
  isWholePage,
  MANIFEST_FORMAT,
  manifestPath,
  releaseStampedOn,
  type Manifest,
} from './manifest.ts';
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
export async function newestCopy(path: string): Promise<{ release: Release; response: Response } | undefined> {
  for (const release of await storedReleases()) {
    const response = await release.stored(path);
    if (response) return { release, response };
  }
  return undefined;
}

export const storedAnywhere = async (path: string): Promise<Response | undefined> => (await newestCopy(path))?.response;

export class NotOfRelease extends Error {}

/** One build of the site, and its cache. Nothing enters the cache unless it belongs to that build. */
export class Release {
  readonly id: string;
  readonly manifest: Manifest;

  constructor(id: string, manifest: Manifest) {
    this.id = id;
    this.manifest = manifest;
  }

  /** An earlier service worker may have stored a page or an asset that was cut short. Such a copy is dropped. */
  async stored(path: string): Promise<Response | undefined> {
    const response = await storedIn(this.id, path);
    const mayBeCut = path in this.manifest.assets || this.manifest.pages.includes(path);
    if (!response || !mayBeCut || (await this.owns(path, response).catch(() => false))) return response;
    await (await caches.open(CACHE_PREFIX + this.id)).delete(urlOf(path), { ignoreVary: true });
    return undefined;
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
  async obtain(path: string, signal?: AbortSignal): Promise<Response> {
    const stored = await storedAnywhere(path);
    if (stored && (await this.owns(path, stored))) return stored;
    const own = async (response: Response): Promise<Response> => {
      if (await this.owns(path, response)) return response;
      throw new NotOfRelease(`The server does not have ${path} of release ${this.id}.`);
    };
    return fetchForSite(path, own, { cache: 'force-cache', signal });
  }

  async owns(path: string, response: Response): Promise<boolean> {
    if (path in this.manifest.assets) return isWholeAsset(response, this.manifest.sizes?.[path]);
    if (response.status !== 200) return false;
    const hash = this.manifest.files[path];
    if (hash) return hash === (await hashOf(await response.clone().arrayBuffer()));
    const html = await response.clone().text();
    return releaseStampedOn(html) === this.id && isWholePage(html);
  }

  /** The browser may clear storage at any time, so each use makes sure that the manifest is there. */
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
  const read = async (response: Response): Promise<Manifest> => {
    const found = (await succeeded(response).json()) as Manifest;
    if (!found.format) throw new Error(`The server does not have release ${id}.`);
    return found;
  };
  const stored = await storedIn(id, path);
  const manifest = await (stored ? read(stored) : fetchForSite(path, read));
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

/** Newest first. This never waits for the network. */
export async function storedReleases(): Promise<Release[]> {
  const open = async (id: string): Promise<Release | undefined> =>
    (await storedIn(id, manifestPath(id))) && openRelease(id).catch(() => undefined);
  return (await Promise.all((await storedIds()).map(open))).filter((release) => release !== undefined);
}

/** The release that the server has now. Undefined if it no longer has this site. Rejects if something else answers. */
export function servedRelease(): Promise<string | undefined> {
  const read = async (response: Response): Promise<string | undefined> => {
    if (response.status === 404) return undefined;
    const { release } = (await succeeded(response).json()) as { release?: string };
    if (!release) throw new Error('The server named no release.');
    return release;
  };
  return fetchForSite('release.json', read, { cache: 'no-cache' });
}
