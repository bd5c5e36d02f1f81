import { ask } from './messages.ts';
import { isOnSite, worker, type Client } from './scope.ts';

const ANSWER_MILLISECONDS = 5000;
const answers = new Map<string, string>();

/** The release of an open page: empty under `astro dev`, and undefined if the page is frozen or is not ours. */
export async function releaseIdOf(page: Client): Promise<string | undefined> {
  const id = answers.get(page.id) ?? (await ask<string>(page, 'release?', ANSWER_MILLISECONDS));
  if (id !== undefined) answers.set(page.id, id);
  return id;
}

export const openPages = async (): Promise<Client[]> =>
  (await worker.clients.matchAll({ includeUncontrolled: true })).filter(({ url }) => isOnSite(url));
