/// <reference lib="dom" />
import type { PageMessage } from './worker/messages.ts';
import { pageRelease, serviceWorkers } from '../../runtime/downloads/page-release.ts';
import { offlineWorker } from './register.ts';

const QUIET_MILLISECONDS = 1000;
const VERDICT_MILLISECONDS = 4000;

/** By then the page's own downloads are in the browser's cache, where the service worker finds them. */
const whenNetworkIsQuiet = (): Promise<void> =>
  new Promise((resolve) => {
    const finish = (): void => {
      observer.disconnect();
      resolve();
    };
    let timer = setTimeout(finish, QUIET_MILLISECONDS);
    const observer = new PerformanceObserver(() => {
      clearTimeout(timer);
      timer = setTimeout(finish, QUIET_MILLISECONDS);
    });
    observer.observe({ type: 'resource' });
  });

/** Resolves at the first verdict, or when it is clear that none is coming soon. */
const whenNoVerdictIsAwaited = (): Promise<void> =>
  new Promise((resolve) => {
    const look = (): void => {
      if (!document.querySelector('[data-exercise]') || document.querySelector('[data-verdict]')) finish();
    };
    const finish = (): void => {
      clearInterval(timer);
      resolve();
    };
    const timer = setInterval(look, 100);
    setTimeout(finish, VERDICT_MILLISECONDS);
  });

/** Has the service worker save this page, and then what every reader needs, without slowing the page. */
export async function keepPage(): Promise<void> {
  const isFirstVisit = !serviceWorkers()?.controller;
  if (isFirstVisit) await whenNetworkIsQuiet();
  const worker = await offlineWorker();
  if (!worker) return;
  const keep = (withBasics: boolean): void => {
    const urls = [location.href, ...performance.getEntriesByType('resource').map(({ name }) => name)];
    worker.postMessage({ type: 'keep', release: pageRelease(), urls, withBasics } satisfies PageMessage);
  };
  // The reader may leave early, or may have started an engine whose scripts are now worth keeping.
  document.addEventListener('visibilitychange', () => document.hidden && keep(true));
  keep(false);
  await whenNoVerdictIsAwaited();
  keep(true);
}
