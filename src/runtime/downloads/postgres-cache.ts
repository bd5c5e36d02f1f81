import { EMPTY_DIRECTORY_NAME } from './engine-sizes.ts';

export const POSTGRES_CACHE = 'rowcraft-postgres';

/** Whether this copy of the site has started this version of PostgreSQL on this device, and has kept its files. Rejects where storage is blocked. */
export async function hasStoredPostgres(): Promise<boolean> {
  // The files are in the same folder as the scripts.
  const folder = import.meta.url.replace(/[^/]*$/, '');
  const stored = await (await caches.open(POSTGRES_CACHE)).keys();
  return stored.some(({ url }) => url.startsWith(folder + EMPTY_DIRECTORY_NAME));
}
