import { STALL_MS } from '../../../runtime/downloads/fetch-whole.ts';
import { isHtml, isWholePage, pageAt, releaseStampedOn } from './manifest.ts';
import { newestCopy, servedRelease, type Release } from './release.ts';

/** How long a poor connection may keep a reader from a copy that is already here. */
const PATIENCE_MILLISECONDS = 4000;

/** Whether a page is the site's own answer, and not a network's sign-in page or a download that was cut short. */
async function isSitePage(response: Response, path: string, saved: Release): Promise<boolean> {
  const html = await response.clone().text();
  if (releaseStampedOn(html)) return isWholePage(html);
  const served = await servedRelease();
  // Something else now lives at this address, as when an author runs `astro dev` on the same port.
  if (!served) return response.ok;
  // A host adds the last slash by a redirect.
  if (served === saved.id) return response.type === 'opaqueredirect' && path !== pageAt(path);
  // A new release may have moved or removed the page.
  return !response.ok || html.includes('http-equiv="refresh"');
}

const isSiteFile = async (response: Response, path: string, saved: Release): Promise<boolean> =>
  (await saved.owns(path, response)) || (!isHtml(response) && (await servedRelease()) !== saved.id);

/** The server's answer. Where there is a stored copy, that is given unless the site itself answers, whole and in time. */
export async function freshOrStored(request: Request, path: string): Promise<Response> {
  const isPage = request.mode === 'navigate';
  // The server would confirm a cached page that was cut short, so a reload does not ask it to.
  const cache = !isPage ? request.cache : request.cache === 'no-cache' ? 'reload' : 'no-cache';
  const copy = await newestCopy(isPage ? pageAt(path) : path);
  if (!copy) return fetch(request, { cache });
  const fresh = fetch(request, { cache, signal: AbortSignal.timeout(STALL_MS) }).then(async (response) =>
    response.status < 500 && (await (isPage ? isSitePage : isSiteFile)(response, path, copy.release))
      ? response
      : undefined,
  );
  const slow = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  return (await Promise.race([fresh.catch(() => undefined), slow])) ?? copy.response;
}
