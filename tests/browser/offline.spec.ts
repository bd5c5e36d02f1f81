import { expect, type Page } from '@playwright/test';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { BUILT_SITE, smallRelease, test, type Host } from './offline-host.ts';
import { exerciseNamed, firstExercise, openExercise, panelOf, unshipped } from './panels.ts';
import { expectAccessible } from './usable.ts';

test.use({ serviceWorkers: 'allow' });

const strike = exerciseNamed('products-safe-from-the-strike');

const open = (page: Page, host: Host, { id, url }: { id: string; url: string }) =>
  openExercise(page, { id, url: host.url(url) });

const expectStored = (page: Page, path: string) =>
  expect.poll(() => page.evaluate(async (url) => Boolean(await caches.match(url)), path)).toBe(true);

const storedReleases = (page: Page) =>
  page.evaluate(async () => (await caches.keys()).flatMap((name) => /^rowcraft-release \/ (.*)/.exec(name)?.[1] ?? []));

const controlled = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller);

/** Only what the service worker has stored is left. */
async function goOffline(page: Page, host: Host) {
  host.stop();
  await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
}

const offlineCopy = (page: Page) => page.getByRole('group', { name: 'Offline copy' });
const press = (page: Page, name: string | RegExp) => offlineCopy(page).getByRole('button', { name }).click();
const expectSaved = (page: Page) => expect(offlineCopy(page).getByRole('status')).toContainText('The course is saved');

test('PostgreSQL works offline once it has been run, and later pages are still saved', async ({ page, host }) => {
  test.slow();
  const exercise = firstExercise(({ engine, kind }) => engine === 'postgres' && kind === 'query');
  const panel = await open(page, host, exercise);
  await controlled(page);
  await expectStored(page, exercise.url);
  await panel.run('SELECT 6 * 7');
  await expect(panel.result.getByRole('cell')).toHaveText(['42'], { timeout: 90_000 });
  await open(page, host, unshipped);
  await expectStored(page, unshipped.url);
  await goOffline(page, host);
  await (await open(page, host, exercise)).check(exercise.solution, 'correct');
});

test('the first page visited works offline, and nothing is downloaded twice', async ({ page, host }) => {
  const panel = await open(page, host, unshipped);
  await panel.textbox.fill('SELECT 1 -- my draft');
  await controlled(page);
  await expectStored(page, '/offline/');
  await expectStored(page, '/progress/');
  expect(host.sent.filter((path, index) => host.sent.indexOf(path) < index)).toEqual([]);
  expect(host.sent.filter((path) => /postgres|pglite|ruby/.test(path))).toEqual([]);

  await goOffline(page, host);
  await open(page, host, unshipped);
  await panel.expectText('SELECT 1 -- my draft');
  await panel.check(unshipped.starter, 'incorrect');
  await panel.root.getByRole('button', { name: /hint/i }).click();
  await expect(panel.root.locator('.hints li')).toHaveCount(1);
  await panel.check(unshipped.solution, 'correct');
  await expect(page.getByText('could not be loaded').filter({ visible: true })).toHaveCount(0);

  await page.goto(host.url(strike.url));
  await expect(page.getByRole('heading', { name: 'This page is not saved' })).toBeVisible();
  await expect(page.getByRole('main').getByRole('listitem').getByRole('link')).toHaveAttribute('href', unshipped.url);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'progress page' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  await download;
});

test('a saved lesson has the code that the checker fetches on demand', async ({ page, host }) => {
  const change = firstExercise(({ kind, engine }) => kind === 'change' && engine === 'sqlite');
  await open(page, host, change);
  await expectStored(page, change.url);
  await goOffline(page, host);
  const panel = await open(page, host, change);
  await panel.check(change.wrong[0].answer, 'incorrect');
  await panel.check(change.solution, 'correct');
});

test('nothing that a network answers in the place of the site hides a saved lesson', async ({ page, host }) => {
  await open(page, host, unshipped);
  await expectStored(page, unshipped.url);
  await controlled(page);
  for (const fault of ['portal', 'redirected', 'forbidden', 'cut', 'dropped', 'stalled'] as const) {
    host.fault = [fault, /./];
    await (await open(page, host, unshipped)).check(unshipped.solution, 'correct');
    await expect(page.getByRole('link', { name: /^Next/ })).toBeVisible();
    expect(await page.evaluate(async () => (await fetch('/favicon.svg')).text())).toMatch(/<\/svg>\s*$/);
  }
  // The reader can still sign in.
  host.fault = ['portal', /./];
  await page.goto(host.url(strike.url));
  await expect(page.getByRole('heading')).toHaveText('Sign in to Wi-Fi');
  await goOffline(page, host);
  await (await open(page, host, unshipped)).check(unshipped.solution, 'correct');
});

test('a file that is cut short is never saved, and one that was saved before is replaced', async ({ page, host }) => {
  const files = readdirSync(join(BUILT_SITE, '_astro'))
    .filter((name) => /^(sql-wasm|browser-entry|codemirror|ExerciseIsland)/.test(name))
    .map((name) => `/_astro/${name}`);
  host.fault = ['cut', /sql-wasm|browser-entry|codemirror/];
  await page.goto(host.url(unshipped.url));
  await controlled(page);
  for (const path of [unshipped.url, ...files.filter((file) => host.fault![1].test(file))])
    expect(await page.evaluate(async (url) => Boolean(await caches.match(url)), path)).toBe(false);

  host.fault = undefined;
  await page.reload();
  await expectStored(page, unshipped.url);
  const cutAll = async (paths: string[]) => {
    const cache = await caches.open((await caches.keys())[0]);
    for (const path of paths) {
      const whole = (await cache.match(path))!;
      const blob = await whole.blob();
      await cache.put(path, new Response(blob.slice(0, blob.size / 2), whole));
    }
  };
  await page.evaluate(cutAll, [unshipped.url, ...files]);
  await (await open(page, host, unshipped)).check(unshipped.solution, 'correct');
  await expectStored(page, unshipped.url);
  await goOffline(page, host);
  await (await open(page, host, unshipped)).check(unshipped.solution, 'correct');
});

for (const [name, file] of [
  ['engine', /sql-wasm/],
  ['worker', /browser-entry/],
  ['dataset', /datasets\/shop/],
] as const) {
  test(`a stalled download of the ${name} does not survive Stop behind the service worker`, async ({ page, host }) => {
    await page.goto(host.url('/progress/'));
    await controlled(page);
    await expectStored(page, '/offline/');
    await page.evaluate(async (pattern) => {
      const cache = await caches.open((await caches.keys())[0]);
      for (const request of await cache.keys()) if (pattern.test(request.url)) await cache.delete(request);
    }, file);
    await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
    host.fault = ['stalled', file];
    const panel = await open(page, host, unshipped);
    await panel.run('SELECT 6 * 7');
    await expect.poll(() => host.held.size).toBeGreaterThan(0);
    await panel.button('Stop').click();
    host.fault = undefined;
    await panel.button('Run').click();
    await expect(panel.result.getByRole('cell')).toHaveText(['42'], { timeout: 20_000 });
  });
}

test('the whole course is saved, after a failure too, and can be removed', async ({ page, host }) => {
  await page.goto(host.url('/progress/'));
  await expect(offlineCopy(page)).toContainText(/\d MB/);
  host.failing = /\/data\/datasets\/tearoom/;
  await press(page, /^Save/);
  await expect(offlineCopy(page).getByRole('alert')).toContainText('The download failed');
  await expect(offlineCopy(page).getByRole('progressbar')).toBeVisible();
  host.failing = undefined;
  await press(page, 'Resume saving');
  await expectSaved(page);
  expect(host.sent.filter((path) => /^\/(_astro\/.*(pglite|ruby)|embed)/.test(path))).toEqual([]);

  await goOffline(page, host);
  await (await open(page, host, strike)).check(strike.solution, 'correct');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('NOT IN trap');
  await expect(page.getByRole('dialog').locator(`a[href="${strike.url}"]`)).toBeVisible();

  await page.goto(host.url('/progress/'));
  await expectSaved(page);
  await press(page, 'Remove the copy');
  await expect(offlineCopy(page).getByRole('button')).toHaveText(['Save the course for offline use']);
  await expect(offlineCopy(page).getByRole('button')).toBeFocused();
  expect(await page.evaluate(async (url) => Boolean(await caches.match(url)), strike.url)).toBe(false);
  await expectStored(page, '/progress/');
});

test.describe('a new release', () => {
  const dataOf = ({ id }: { id: string }) => `data/exercises/${id}.json`;
  const revised = (json: string) => json.replace('{', '{"revised":true,');
  const fetchRevised = (page: Page, exercise: { id: string }) =>
    page.evaluate(
      (url) => fetch(url).then(async (response) => 'revised' in (await response.json()), String),
      `/${dataOf(exercise)}`,
    );

  async function twoReleases(host: Host) {
    const [first, second] = [test.info().outputPath('first'), test.info().outputPath('second')];
    await smallRelease(first);
    const id = await smallRelease(second, {
      [dataOf(unshipped)]: revised,
      [dataOf(strike)]: revised,
      [`${unshipped.url}index.html`]: (html) => html.replace('</h1>', ', second edition</h1>'),
    });
    host.folder = first;
    return { id, publish: () => (host.folder = second) };
  }

  test('comes with the next page, and an open tab keeps its own', async ({ page, context, host }) => {
    const next = await twoReleases(host);
    const panel = await open(page, host, unshipped);
    await controlled(page);
    next.publish();

    const newTab = await context.newPage();
    await open(newTab, host, unshipped);
    await expect(newTab.getByRole('heading', { level: 1 })).toContainText('second edition');
    expect(await fetchRevised(newTab, unshipped)).toBe(true);
    expect(await fetchRevised(newTab, strike)).toBe(true);

    expect(await fetchRevised(page, unshipped)).toBe(false);
    expect(await fetchRevised(page, strike)).toContain('Failed to fetch');
    await panel.check(unshipped.solution, 'correct');
  });

  test('can remove a page that was saved', async ({ page, host }) => {
    const next = await twoReleases(host);
    await open(page, host, unshipped);
    await expectStored(page, unshipped.url);
    await controlled(page);
    rmSync(join(next.publish(), unshipped.url), { recursive: true });
    expect((await page.goto(host.url(unshipped.url)))!.status()).toBe(404);
  });

  test('is announced to a page that can no longer have its data', async ({ page, host }) => {
    const next = await twoReleases(host);
    host.failing = /\/data\/exercises\//;
    const panel = await open(page, host, unshipped);
    await panel.textbox.fill('SELECT 1 -- my draft');
    await expect(panel.root.getByRole('alert')).toContainText('Are you offline?');
    next.publish();
    host.failing = undefined;
    await panel.button('Retry').click();
    await expect(panel.root.getByRole('alert')).toContainText('A new release of the course is out');
    await panel.expectText('SELECT 1 -- my draft');
  });

  test('is saved whole before the old one is dropped', async ({ page, host }) => {
    const next = await twoReleases(host);
    await page.goto(host.url('/progress/'));
    await page.evaluate(() => caches.open('rowcraft-release /another/copy/ 0123456789ab'));
    await press(page, /^Save/);
    await expectSaved(page);
    await (await open(page, host, strike)).textbox.fill('SELECT 1 -- my draft');

    next.publish();
    host.failing = new RegExp(unshipped.id);
    await page.goto(host.url('/progress/'));
    await expect(offlineCopy(page).getByRole('alert')).toContainText('The download failed');
    expect(await storedReleases(page)).toHaveLength(2);
    host.failing = undefined;
    await page.reload();
    await expect.poll(() => storedReleases(page)).toEqual([next.id]);
    expect(await page.evaluate(() => caches.keys())).toContain('rowcraft-release /another/copy/ 0123456789ab');

    await goOffline(page, host);
    await page.goto(host.url(unshipped.url));
    await expect(page.getByRole('heading', { level: 1 })).toContainText('second edition');
    await page.goto(host.url(strike.url));
    await panelOf(page, strike.id).expectText('SELECT 1 -- my draft');
  });
});

test('with storage full, lessons work and saving says why it cannot', async ({ page, context, host }) => {
  await page.goto(host.url('/progress/'));
  await controlled(page);
  const session = await context.newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin: host.url(''), quotaSize: 1 });
  await press(page, /^Save/);
  await expect(offlineCopy(page).getByRole('alert')).toContainText('no room');
  await (await open(page, host, unshipped)).check(unshipped.solution, 'correct');
});
