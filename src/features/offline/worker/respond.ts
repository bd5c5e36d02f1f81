import { fetchForSite } from './fetch-for-site.ts';
import { freshOrStored } from './fresh-or-stored.ts';
import { holding } from './held-requests.ts';
import { ASSET_FOLDER, FALLBACK_PAGE, releaseStampedOn } from './manifest.ts';
import { releaseIdOf } from './open-pages.ts';
import { NotOfRelease, openRelease, storedAnywhere, storedReleases, UnknownFormat, type Release } from './release.ts';
import { isOnSite, pathOf, worker, type FetchEvent } from './scope.ts';

/** Stores the manifest of a page's release, by which its assets are checked even if its scripts cannot run. */
async function learnRelease(response: Response): Promise<void> {
  const id = releaseStampedOn(await response.text());
  if (id) await (await openRelease(id)).storedPaths();
}

/** The server comes first, so a reader who is online has a new release with the next page. */
async function page(event: FetchEvent, path: string): Promise<Response> {
  try {
    const response = await freshOrStored(event.request, path);
    event.waitUntil(learnRelease(response.clone()).catch(() => undefined));
    return response;
  } catch {
    const fallback = await storedAnywhere(FALLBACK_PAGE);
    const body = fallback?.body ?? 'You are offline, and this page has not been saved. Reconnect, then reload.';
    return new Response(body, { status: 503, headers: fallback?.headers });
  }
}

async function storedOrKept(event: FetchEvent, release: Release, path: string, signal: AbortSignal): Promise<Response> {
  const stored = await release.stored(path);
  if (stored) return stored;
  const response = await release.obtain(path, signal);
  event.waitUntil(release.store(path, response.clone()).catch(() => undefined));
  return response;
}

/** An asset's name is its hash, so any release's copy will do. */
async function asset(event: FetchEvent, path: string, signal: AbortSignal): Promise<Response> {
  const releases = (await storedReleases()).filter(({ manifest }) => path in manifest.assets);
  const release = releases.find(({ manifest }) => manifest.sizes) ?? releases[0];
  try {
    if (release) return await storedOrKept(event, release, path, signal);
  } catch (error) {
    if (!(error instanceof NotOfRelease)) throw error;
  }
  // It cannot be checked, or the host rewrites scripts. The page may try it, but nothing may keep it.
  const response = await fetchForSite(path, async (fetched) => fetched, { signal });
  const headers = new Headers(response.headers);
  headers.set('Cache-Control', 'no-store');
  return new Response(response.body, { status: response.status, headers });
}

/** Data has the same address in every release, so a page gets the version of its own release or nothing. */
async function data(event: FetchEvent, path: string, signal: AbortSignal): Promise<Response> {
  const client = await worker.clients.get(event.clientId);
  const id = client?.type === 'window' ? await releaseIdOf(client) : undefined;
  if (!id) return fetch(event.request, { signal });
  try {
    const release = await openRelease(id);
    if (!(path in release.manifest.files)) return new Response(null, { status: 404 });
    return await storedOrKept(event, release, path, signal);
  } catch (error) {
    if (signal.aborted) return new Response(null, { status: 503 });
    // A later release may have a manifest that only its own worker can read, and that worker is on its way.
    return error instanceof UnknownFormat ? fetch(event.request, { signal }) : Response.error();
  }
}

/** Code that fetches an asset, such as an engine's binary, checks it and looks for a stored copy by itself. */
export const isLeftAlone = ({ method, url, destination }: Request): boolean =>
  method !== 'GET' || !isOnSite(url) || (destination === '' && pathOf(url).startsWith(ASSET_FOLDER));

export function respond(event: FetchEvent): Promise<Response> {
  const { request } = event;
  const path = pathOf(request.url);
  if (request.mode === 'navigate') return page(event, path);
  if (path.startsWith(ASSET_FOLDER)) return holding(event, (signal) => asset(event, path, signal));
  if (path.startsWith('data/')) return holding(event, (signal) => data(event, path, signal));
  return freshOrStored(request, path);
}
