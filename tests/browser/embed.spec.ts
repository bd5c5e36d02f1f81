import { test as base, expect, type Page } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { firstExercise, Panel, unshipped } from './panels.ts';
import { expectAccessible } from './usable.ts';

const RECORDER = `<script>messages = []; addEventListener('message', ({ data }) => messages.push(data))</script>`;

/** `openCoursePage` serves HTML from 127.0.0.1, which is another site than localhost. */
const test = base.extend<{ openCoursePage(html: string): Promise<Panel> }>({
  openCoursePage: async ({ page }, use) => {
    let body = '';
    const server = createServer((_, response) =>
      response.setHeader('Content-Type', 'text/html; charset=utf-8').end(`<!doctype html>${RECORDER}${body}`),
    ).listen(0, '127.0.0.1');
    await once(server, 'listening');
    await use(async (html) => {
      body = html;
      await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      return new Panel(page.frameLocator('iframe').first().locator('[data-exercise]'));
    });
    server.close().closeAllConnections();
  },
});

const frameOf = (address: string, attributes = '') =>
  `<iframe src="${address}" width="320" height="640" ${attributes}></iframe>`;

const verdictsSent = (page: Page) => page.evaluate(`messages.filter(({ type }) => type === 'rowcraft:verdict')`);

test('the snippet of a lesson’s exercise works on another site, follows its height and tells its verdicts', async ({
  page,
  openCoursePage,
}) => {
  await page.goto(unshipped.url);
  await page.getByRole('link', { name: `Embed: ${unshipped.title}` }).click();
  await expect(page.frameLocator('iframe').getByRole('heading', { name: unshipped.title })).toBeVisible();
  await page.getByLabel('Colours').selectOption('Dark');
  await expect(page.frameLocator('iframe').locator('html')).toHaveAttribute('data-theme', 'dark');
  await expectAccessible(page, 'html', 'iframe');

  const panel = await (await openCoursePage(await page.getByLabel('Snippet').inputValue())).ready();
  const frame = page.locator('iframe');
  const fittedHeight = async () => {
    const body = frame.contentFrame().locator('body');
    await expect
      .poll(() => body.evaluate((all) => innerHeight - Math.ceil(all.getBoundingClientRect().height)))
      .toBe(0);
    return (await frame.boundingBox())!.height;
  };
  const closed = await fittedHeight();
  await panel.button('Tables').click();
  expect(await fittedHeight()).toBeGreaterThan(closed);
  await panel.button('Tables').click();
  expect(await fittedHeight()).toBe(closed);

  await page.evaluate(() => postMessage({ type: 'rowcraft:height', version: 1, height: 7 }, '*'));
  await page.waitForFunction('messages.some(({ height }) => height === 7)');
  expect((await frame.boundingBox())!.height).toBe(closed);

  await panel.check(unshipped.starter, 'incorrect');
  await panel.check('SELECT private_thought', 'error');
  await panel.check(unshipped.solution, 'correct');
  const common = { type: 'rowcraft:verdict', version: 1, exercise: unshipped.id, reason: null, mistake: null };
  await expect
    .poll(() => verdictsSent(page))
    .toEqual([
      { ...common, verdict: 'incorrect', mistake: 'equals-null' },
      { ...common, verdict: 'error', reason: 'sql' },
      { ...common, verdict: 'correct' },
    ]);

  const opened = page.context().waitForEvent('page');
  await frame.contentFrame().getByRole('contentinfo').getByRole('link').click();
  await expect(await opened).toHaveURL(`${unshipped.url}#${unshipped.id}`);
});

test('an exercise works in a sandbox with storage blocked, and says that it cannot save', async ({
  page,
  baseURL,
  openCoursePage,
}) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied for this document.', 'SecurityError');
        },
      });
    }
  });
  const sandbox = 'sandbox="allow-scripts allow-same-origin"';
  const panel = await openCoursePage(frameOf(`${baseURL}/embed/${unshipped.id}/`, sandbox));
  await (await panel.ready()).check(unshipped.solution, 'correct');
  await expect(panel.root.getByRole('alert')).toContainText('cannot save');
  await expect(page.frameLocator('iframe').getByText('does not let the exercise run')).toBeHidden();
});

test('a sandbox that is too strict gets the question and the way to its lesson', async ({
  page,
  baseURL,
  openCoursePage,
}) => {
  for (const sandbox of ['allow-scripts', '']) {
    const panel = await openCoursePage(frameOf(`${baseURL}/embed/${unshipped.id}/`, `sandbox="${sandbox}"`));
    const notice = page.frameLocator('iframe').locator('.cannot-run');
    await expect(notice).toBeVisible();
    await expect(notice.getByRole('link')).toHaveAttribute('href', `${unshipped.url}#${unshipped.id}`);
    await expect(panel.root.getByRole('heading')).toHaveText(unshipped.title);
    await expect(panel.button('Check')).toHaveCount(0);
  }
});

test('an embedded prediction follows the device’s colours, fits 320 px and is not indexed', async ({ page }) => {
  const exercise = firstExercise(({ kind, engine }) => kind === 'predict' && engine === 'sqlite');
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto(`/embed/${exercise.id}/`);
  await expect(page.locator('meta[name=robots]')).toHaveAttribute('content', 'noindex');
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expectAccessible(page);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
});

test('a link to an unknown exercise says so', async ({ page }) => {
  await page.goto('/embed/?exercise=<b>gone</b>');
  await expect(page.getByRole('alert')).toContainText('<b>gone</b>');
});
