import { expect, test, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { course, firstExercise, openExercise, showGuesses } from './panels.ts';
import { expectAccessible } from './usable.ts';

const WRITTEN = {
  btree: /<Btree/,
  'pages-read': /<PagesRead/,
  page: /<HeapPage/,
  plan: /^```sql(?=.*figure=plan)/m,
};

async function open(page: Page, name: keyof typeof WRITTEN, isAwake = true) {
  await page.goto(course.pages.find(({ file }) => WRITTEN[name].test(readFileSync(file, 'utf8')))!.url);
  if (isAwake) await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
  await showGuesses(page);
  return page.locator(`[data-figure=${name}]`).first();
}

test('btree: follows a lookup and a range, after a failed download too', async ({ page, context }) => {
  await context.route(/shop-large\.json/, (route) => route.abort());
  const figure = await open(page, 'btree');
  const status = figure.getByRole('status');
  await expect(status).toContainText('Reads 2 of');
  await figure.getByRole('spinbutton', { name: 'Key' }).fill('-3');
  await expect(status).toContainText('could not be loaded');
  await context.unroute(/shop-large\.json/);
  await figure.getByRole('button', { name: 'Try again' }).click();
  await expect(status).toContainText('finds no entry');
  await figure.getByRole('radio', { name: 'Lookup' }).press('ArrowRight');
  await figure.getByRole('slider', { name: 'To' }).press('End');
  await expect(status).toContainText('finds 100,000 entries');
  await expect(figure).toContainText('Stop at the end of the index');
});

test('pages-read: the index wins on few rows and loses on all, with no PostgreSQL download', async ({
  page,
  context,
}) => {
  const requests: string[] = [];
  context.on('request', (request) => requests.push(request.url()));
  const figure = await open(page, 'pages-read');
  const indexShare = async () => {
    const totals = await figure.locator('.total b').allTextContents();
    const [scan, index] = totals.map((total) => Number(total.replaceAll(',', '')));
    return index! / scan!;
  };
  await figure.getByRole('slider').press('Home');
  await expect.poll(indexShare).toBeLessThan(0.05);
  await figure.getByRole('slider').press('End');
  await expect.poll(indexShare).toBeGreaterThan(100);
  await figure.getByRole('radio', { name: 'customer_id' }).press('ArrowRight');
  await expect.poll(indexShare).toBeLessThan(1.2);
  expect(requests.filter((url) => /pglite.*\.(wasm|data)/.test(url))).toEqual([]);
});

test('page: dead versions stay until VACUUM', async ({ page }) => {
  const figure = await open(page, 'page');
  await figure.getByRole('radio', { name: 'INSERT' }).focus();
  for (const dead of [1, 2, 0]) {
    await page.keyboard.press('ArrowRight');
    await expect(figure.locator('.version.is-dead')).toHaveCount(dead);
  }
  await expect(figure).toContainText('Slot 1 redirects to slot 4');
});

for (const engine of ['sqlite', 'postgres']) {
  test(`plan: a tuning on ${engine} shows fewer pages once it is solved`, async ({ page }) => {
    test.slow();
    const exercise = firstExercise((one) => one.kind === 'tune' && one.engine === engine);
    const panel = await openExercise(page, exercise);
    const pages = async () => Number((await panel.root.locator('.page-count').innerText()).replaceAll(',', ''));
    await panel.button('Plan').click();
    await panel.button('Run').click();
    const slow = await pages();
    await panel.run(exercise.solution);
    await expect.poll(pages, { timeout: 90_000 }).toBeLessThan(slow);
    await expect(panel.root.getByText('estimated rows').first()).toBeVisible({ visible: engine === 'postgres' });
  });
}

for (const name of Object.keys(WRITTEN) as (keyof typeof WRITTEN)[]) {
  test(`${name}: passes axe and fits 320 px, light and dark`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 800 });
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      const figure = await open(page, name);
      await expectAccessible(page, `[data-figure=${name}]`);
      expect(await figure.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
    }
  });

  test.describe(() => {
    test.use({ javaScriptEnabled: false });
    test(`${name}: has a first state without JavaScript`, async ({ page }) => {
      await expect((await open(page, name, false)).getByRole('listitem').first()).toBeVisible();
    });
  });
}
