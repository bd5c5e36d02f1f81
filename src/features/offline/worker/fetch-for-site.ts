import { fetchWhole, receive, Stalled, type FetchOptions } from '../../../runtime/downloads/fetch-whole.ts';
import { urlOf } from './scope.ts';

const SHARED_PATIENCE_MS = 3000;

/**
 * As `fetchWhole`. Requests for one address share a download through the browser's cache, so one that stalls here would
 * hold up a page's own, even after Stop. A quiet one therefore starts again by itself, outside that cache.
 */
export async function fetchForSite<T>(
  path: string,
  read: (response: Response) => Promise<T>,
  options: FetchOptions = {},
): Promise<T> {
  try {
    return await fetchWhole(urlOf(path), read, { ...options, patienceMs: SHARED_PATIENCE_MS });
  } catch (error) {
    if (!(error instanceof Stalled)) throw error;
    return read(await receive(urlOf(path), { ...options, cache: 'no-store' }));
  }
}
