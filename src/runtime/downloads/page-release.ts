/// <reference lib="dom" />
import { href } from './href.ts';

/** The release that the build stamped on this page. Empty under `astro dev`. */
export const pageRelease = (): string =>
  document.querySelector<HTMLMetaElement>('meta[name=rowcraft-release]')?.content ?? '';

export const OUTDATED = 'A new release of the course is out. Copy anything that is not saved, then reload the page.';

let asking: Promise<boolean> | undefined;

/** Whether the server has moved on to another release. False if it cannot be reached. */
export async function isOutdated(): Promise<boolean> {
  if (!pageRelease()) return false;
  return (asking ??= fetch(href('/release.json'), { cache: 'no-cache', signal: AbortSignal.timeout(5000) })
    .then(async (response) => response.ok && ![undefined, pageRelease()].includes((await response.json()).release))
    .catch(() => false)
    .finally(() => (asking = undefined)));
}

/** Undefined on an insecure origin and in a sandboxed frame, where merely looking throws. */
export function serviceWorkers(): ServiceWorkerContainer | undefined {
  try {
    return navigator.serviceWorker;
  } catch {
    return undefined;
  }
}

// The service worker asks this of any page that fetches data, and before it drops a release.
serviceWorkers()?.addEventListener('message', ({ ports }) => ports[0]?.postMessage(pageRelease()));
