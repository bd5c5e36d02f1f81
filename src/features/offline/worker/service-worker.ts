// The same worker serves every release: it learns of one from its pages, and reads the rest in its manifest.
import { stopRequestsOf } from './held-requests.ts';
import { BASICS, pageAt } from './manifest.ts';
import type { PageMessage } from './messages.ts';
import { openPages, releaseIdOf } from './open-pages.ts';
import { openRelease, type Release } from './release.ts';
import { isLeftAlone, respond } from './respond.ts';
import { save } from './save.ts';
import { isOnSite, pathOf, worker } from './scope.ts';
import { upgrade } from './upgrade.ts';
import { courseStatus, removeCourse, saveCourse } from './whole-course.ts';

function keep(release: Release, urls: string[]): Promise<void> {
  const paths = urls.filter(isOnSite).map(pathOf);
  return save(
    release,
    paths.map((path) => (path in release.manifest.files ? path : pageAt(path))),
  );
}

/** Done while installing, so that the first page is safe by the time the worker is ready. */
async function keepOpenPages(): Promise<void> {
  const pages = (await openPages()).filter(({ frameType }) => frameType === 'top-level');
  await Promise.allSettled(
    pages.map(async (page) => {
      const id = await releaseIdOf(page);
      if (id) await keep(await openRelease(id), [page.url]);
    }),
  );
}

async function obey(message: PageMessage, port: MessagePort | undefined): Promise<void> {
  const release = await openRelease(message.release).catch(() => undefined);
  if (!release) return port?.postMessage({ phase: 'unsaved', share: 0, failure: 'network' });
  const reply = async (): Promise<void> => port?.postMessage(await courseStatus(release));
  switch (message.type) {
    case 'keep':
      await keep(release, message.urls).catch(() => undefined);
      if (message.withBasics) await save(release, BASICS).catch(() => undefined);
      return upgrade();
    case 'save':
      await Promise.all([saveCourse(release), reply()]);
      return upgrade();
    case 'remove':
      await removeCourse();
      return reply();
    case 'status':
      return reply();
  }
}

worker.addEventListener('install', (event) => event.waitUntil(keepOpenPages().then(() => worker.skipWaiting())));
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
// Work that fails is tried again by the next page, and the status tells of a course that was not saved.
worker.addEventListener('message', (event) => {
  const work = event.data === 'stop' ? stopRequestsOf(event.source?.id) : obey(event.data, event.ports[0]);
  event.waitUntil(work.catch(() => undefined));
});
worker.addEventListener('fetch', (event) => {
  if (!isLeftAlone(event.request)) event.respondWith(respond(event));
});
