import { expect, type Page } from '@playwright/test';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { NotebookPage } from './notebook-page.ts';
import { BUILT_SITE, test, type Fault, type Host } from './offline-host.ts';
import { exerciseNamed, firstExercise, luckyAnswer, openExercise, panelOf, unshipped, type Panel } from './panels.ts';

// These use a server with faults, because `page.route` turns the browser's cache off.
const open = (page: Page, host: Host, { id, url }: { id: string; url: string }) =>
  openExercise(page, { id, url: host.url(url) });

const change = firstExercise(({ kind, engine }) => kind === 'change' && engine === 'sqlite');
const WASM = /sql-wasm/;
const WORKER = /browser-(notebook-)?entry/;
const DATASET = /datasets\/shop/;
const KIND = /_astro\/change-/;

async function expectFailedDownload(panel: Panel) {
  await expect(panel.root.getByRole('alert')).toContainText('could not be loaded');
  await expect(panel.button('Stop')).toHaveCount(0);
  await expect(panel.verdict).toHaveCount(0);
}

for (const [fault, file, exercise = unshipped] of [
  ['stalled', WASM],
  ['silent', WASM],
  ['stalled', WORKER],
  ['silent', WORKER],
  ['stalled', DATASET],
  ['stalled', KIND, change],
] as [Fault, RegExp, typeof unshipped?][]) {
  test(`Stop ends a ${fault} download of ${file.source}, and the next check starts afresh`, async ({ page, host }) => {
    host.fault = [fault, file];
    const panel = await open(page, host, exercise);
    await panel.textbox.fill(exercise.solution);
    await panel.button('Check').click();
    await expect.poll(() => host.held.size).toBe(1);
    await panel.button('Stop').click();
    // Chromium keeps the request for a worker's own script open until the server answers.
    if (fault !== 'silent' || file !== WORKER) await expect.poll(() => host.held.size, { timeout: 15_000 }).toBe(0);
    host.fault = undefined;
    await panel.button('Check').click();
    await expect(panel.verdict).toHaveAttribute('data-verdict', 'correct', { timeout: 18_000 });
    await expect(panel.root.getByRole('alert')).toHaveCount(0);
  });
}

for (const [fault, file, exercise = unshipped] of [
  ['cut', WASM],
  ['dropped', WASM],
  ['portal', WASM],
  ['redirected', WASM],
  ['cut', WORKER],
  ['redirected', WORKER],
  ['cut', DATASET],
  ['portal', /data\/exercises/],
  ['cut', KIND, change],
  ['empty', KIND, change],
] as [Fault, RegExp, typeof unshipped?][]) {
  test(`a download of ${file.source} fails (${fault}), and Retry gets past the cache`, async ({ page, host }) => {
    host.fault = [fault, file];
    const panel = await open(page, host, exercise);
    await panel.textbox.fill(exercise.solution);
    await panel.button('Check').click();
    await expectFailedDownload(panel);
    host.fault = undefined;
    await panel.button('Retry').click();
    await expect(panel.verdict).toHaveAttribute('data-verdict', 'correct');
  });
}

test('a wrong answer gets no verdict until the code that names its mistake has come', async ({ page, host }) => {
  host.fault = ['portal', /_astro\/disproof-/];
  const panel = await open(page, host, luckyAnswer.exercise);
  await panel.textbox.fill(luckyAnswer.sql);
  await panel.button('Check').click();
  await expectFailedDownload(panel);
  await expect(panel.root.getByRole('alert')).toContainText('Part of the checker');
  host.fault = undefined;
  await panel.button('Retry').click();
  await expect(panel.verdict).toHaveAttribute('data-verdict', 'incorrect');
});

test('Retry brings an editor that was cut short', async ({ page, host }) => {
  host.fault = ['cut', /codemirror/];
  await page.goto(host.url(unshipped.url));
  const panel = panelOf(page, unshipped.id);
  await expectFailedDownload(panel);
  host.fault = undefined;
  await panel.button('Retry').click();
  await panel.ready();
});

for (const file of [/sql-wasm|browser-entry|codemirror|datasets/, /panel-parts|page-parts|\.css/]) {
  test(`a reload gets past cut copies of ${file.source}`, async ({ page, host }) => {
    host.fault = ['cut', file];
    await page.goto(host.url(unshipped.url));
    const panel = panelOf(page, unshipped.id);
    await expect(panel.root.getByText('could not be loaded').filter({ visible: true })).toBeVisible();
    host.fault = undefined;
    await page.reload();
    await (await panel.ready()).check(unshipped.solution, 'correct');
  });
}

test('PostgreSQL does not start without its extensions, and replaces bad stored files', async ({ page, host }) => {
  test.slow();
  const exercise = exerciseNamed('fragile-shelves');
  const panel = await open(page, host, exercise);
  const stored = readdirSync(join(BUILT_SITE, '_astro'))
    .filter((name) => /^(pglite|postgres).*\.(wasm|data|bin)$/.test(name))
    .map((name) => `/_astro/${name}`);
  expect(stored).toHaveLength(3);
  await page.evaluate(async (paths) => {
    for (const path of paths) await (await caches.open('rowcraft-postgres')).put(path, new Response('<html>'));
  }, stored);
  await panel.textbox.fill(exercise.solution);
  host.fault = ['cut', /hstore/];
  await panel.button('Check').click();
  await expectFailedDownload(panel);
  host.fault = undefined;
  await panel.button('Retry').click();
  await expect(panel.verdict).toHaveAttribute('data-verdict', 'correct', { timeout: 120_000 });
  for (const path of stored)
    expect(await page.evaluate(async (url) => (await (await caches.match(url))!.blob()).size, path)).toBeGreaterThan(
      1e6,
    );
});

test('the notebook recovers from a stalled download, then from a cut one', async ({ page, host }) => {
  host.fault = ['stalled', WASM];
  const notebook = await NotebookPage.open(page, host.url('/notebook/'));
  const cell = await notebook.run('SELECT 6 * 7');
  await expect.poll(() => host.held.size).toBe(1);
  await cell.button('Stop').click();
  await expect.poll(() => host.held.size, { timeout: 15_000 }).toBe(0);
  host.fault = ['cut', WASM];
  await cell.button('Run').click();
  await expectFailedDownload(cell);
  host.fault = undefined;
  await cell.button('Run').click();
  await expect(cell.result.getByRole('cell')).toHaveText(['42']);
});
