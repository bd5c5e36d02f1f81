import { ASSET_FOLDER, FALLBACK_PAGE, pageAt } from './manifest.ts';
import { releaseIdOf } from './open-pages.ts';
import { openRelease, storedAnywhere, storedReleases, UnknownFormat } from './release.ts';
import { pathOf, worker, type FetchEvent } from './scope.ts';

/** How long a poor connection may keep a reader from a copy that is already here. */
const PATIENCE_MILLISECONDS = 4000;

/** The server's answer, unless it fails or is slow and there is a stored one. */
async function freshOrStored(fresh: Promise<Response>, path: string): Promise<Response> {
  const slow = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = await Promise.race([fresh.catch(() => undefined), slow]);
  if (response && response.status < 500) return response;
  return (await storedAnywhere(path)) ?? fresh;
}

/** The server comes first, so a reader who is online has a new release with the next page. */
async function page(request: Request, path: string): Promise<Response> {
  try {
    return await freshOrStored(fetch(request, { cache: 'no-cache' }), pageAt(path));
  } catch {
    const fallback = await storedAnywhere(FALLBACK_PAGE);
    const body = fallback?.body ?? 'You are offline, and this page has not been saved. Reconnect, then reload.';
    return new Response(body, { status: 503, headers: fallback?.headers });
  }
}

async function keepAsset(path: string, response: Response): Promise<void> {
  for (const release of await storedReleases()) {
    if (path in release.manifest.assets && (await release.owns(path, response)))
      await release.store(path, response.clone());
  }
}

/** An asset's name is its hash, so any release's copy will do. */
async function asset(event: FetchEvent, path: string): Promise<Response> {
  const stored = await storedAnywhere(path);
  if (stored) return stored;
  const response = await fetch(event.request);
  event.waitUntil(keepAsset(path, response.clone()).catch(() => undefined));
  return response;
}

/** Data has the same address in every release, so a page gets the version of its own release or nothing. */
async function data(event: FetchEvent, path: string): Promise<Response> {
  const client = await worker.clients.get(event.clientId);
  const id = client?.type === 'window' ? await releaseIdOf(client) : undefined;
  if (!id) return fetch(event.request);
  try {
    const release = await openRelease(id);
    if (!(path in release.manifest.files)) return new Response(null, { status: 404 });
    const stored = await release.stored(path);
    if (stored) return stored;
    const response = await release.obtain(path);
    event.waitUntil(release.store(path, response.clone()).catch(() => undefined));
    return response;
  } catch (error) {
    // A later release may have a manifest that only its own worker can read, and that worker is on its way.
    return error instanceof UnknownFormat ? fetch(event.request) : Response.error();
  }
}

export function respond(event: FetchEvent): Promise<Response> {
  const { request } = event;
  const path = pathOf(request.url);
  if (request.mode === 'navigate') return page(request, path);
  if (path.startsWith(ASSET_FOLDER)) return asset(event, path);
  if (path.startsWith('data/')) return data(event, path);
  return freshOrStored(fetch(request), path);
}
