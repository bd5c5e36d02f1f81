import { href } from '../../runtime/downloads/href.ts';
import { pageRelease, serviceWorkers } from '../../runtime/downloads/page-release.ts';

function activeWorker(registration: ServiceWorkerRegistration): Promise<ServiceWorker | undefined> {
  const coming = registration.installing ?? registration.waiting;
  if (registration.active || !coming) return Promise.resolve(registration.active ?? undefined);
  return new Promise((resolve) =>
    coming.addEventListener('statechange', () => resolve(activeWorker(registration)), { once: true }),
  );
}

/** This site's service worker, once it is active. Undefined where there cannot or should not be one. */
export async function offlineWorker(): Promise<ServiceWorker | undefined> {
  if (!pageRelease() || self !== top || location.pathname.startsWith(href('/embed/'))) return undefined;
  try {
    // Not `ready` or `controller`, which may be the worker of another copy of the site, higher up the same origin.
    const found = await serviceWorkers()?.getRegistration(href('/'));
    const isOurs = found?.scope === location.origin + href('/');
    const registration = isOurs ? found : await serviceWorkers()?.register(href('/service-worker.js'));
    return registration && (await activeWorker(registration));
  } catch {
    return undefined;
  }
}
