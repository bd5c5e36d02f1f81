import { expect, test, type Page } from '@playwright/test';
import { course, holdBack, openHomeExample, Panel } from './panels.ts';
import { skipToTimeLimit } from './time-limit.ts';
import { expectAccessible } from './usable.ts';

const URL = '/reference/sql-beside-ruby-and-javascript/';
const RUBY_FILE = /\/ruby[^/]*\.wasm$/;
const pages = course.pages.filter(({ beside }) => beside.length > 0);

// Ruby takes some seconds to start, and starts again after each stop.
test.describe.configure({ timeout: 240_000 });

const sideOf = (page: Page, language: string) => page.locator(`[data-task="divide"] [data-language="${language}"]`);
const choice = (page: Page, name: string) => page.getByRole('radio', { name });

async function wake(page: Page, language: string) {
  await sideOf(page, language).scrollIntoViewIfNeeded();
  return new Panel(sideOf(page, language)).ready();
}

test('every result is in the HTML, and the language can be chosen without scripts', async ({ browser }) => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  let tasks = 0;
  for (const { url } of pages) {
    await page.goto(url);
    const count = await page.locator('[data-task]').count();
    await expect(page.locator('[data-task] .output')).toHaveCount(3 * count);
    tasks += count;
  }
  expect(tasks).toBeGreaterThanOrEqual(50);
  await page.goto(URL);
  await expect(sideOf(page, 'ruby').getByRole('cell')).toHaveText(['3', '-4', '3.5']);
  await expect(page.getByText('Active Record not run here').first()).toBeVisible();
  await choice(page, 'JavaScript').check();
  await expect(sideOf(page, 'javascript').getByRole('cell')).toHaveText(['3.5', '-3.5', '3.5']);
  await page.close();
});

test('the language is chosen once, and switching keeps an edit', async ({ page }) => {
  await page.goto(URL);
  await (await wake(page, 'ruby')).textbox.fill('1 + 1');
  await choice(page, 'JavaScript').check();
  await expect(sideOf(page, 'ruby')).toBeHidden();
  await expect(page.getByText('In Ruby each table')).toBeHidden();
  await choice(page, 'Ruby').check();
  await (await wake(page, 'ruby')).expectText('1 + 1');
  await choice(page, 'JavaScript').check();

  await page.goto(pages.at(-1)!.url);
  await expect(choice(page, 'JavaScript')).toBeChecked();
  await expect(page.locator('[data-language="javascript"]').first()).toBeVisible();
  await expect(page.locator('[data-language="ruby"]').first()).toBeHidden();
});

test('SQL and JavaScript run and can be stopped, and only this page fetches their worker', async ({
  page,
  context,
}) => {
  const requests: string[] = [];
  context.on('request', (request) => requests.push(request.url()));
  await (await openHomeExample(page)).run('SELECT 1');
  await page.waitForLoadState('networkidle');
  expect(requests.filter((url) => /ruby|program|snippet|beside/i.test(url))).toEqual([]);

  await page.clock.install();
  await page.goto(URL);
  await choice(page, 'JavaScript').check();
  const sql = await wake(page, 'sql');
  await sql.run('SELECT count(*) + 100 FROM books');
  await expect(sql.result.getByRole('cell')).toHaveText(['106']);

  const script = await wake(page, 'javascript');
  await script.run('for (;;);');
  await script.button('Stop').click();
  await expect(script.root.getByRole('status')).toHaveText('Stopped.');
  await script.button('Run').click();
  await skipToTimeLimit(script);
  await expect(script.root.getByRole('alert')).toContainText('Look for a loop that never ends.');
  await script.run('boks');
  await expect(script.root.getByRole('alert')).toContainText('JavaScript says: ReferenceError');
  await script.run('console.log("<b>hi</b>"); ({ n: books.length, stars: books[1].stars })');
  await expect(script.result.getByRole('cell')).toHaveText(['6', 'null']);
  await expect(script.table('Printed')).toHaveText('<b>hi</b>');
  await script.button('Reset').click();
  await expect(script.result.getByRole('cell')).toHaveText(['3.5', '-3.5', '3.5']);
  expect(requests.filter((url) => /\/(browser-)?ruby/.test(url))).toEqual([]);
});

test('Ruby loads only when run, shows its progress, recovers, and is then cached', async ({ page, context }) => {
  // Compressed, as from a real host.
  await context.setExtraHTTPHeaders({});
  const requests: string[] = [];
  context.on('request', (request) => RUBY_FILE.test(request.url()) && requests.push(request.url()));
  await page.goto(URL);
  const ruby = await wake(page, 'ruby');
  await page.waitForLoadState('networkidle');
  await expect(ruby.root).toContainText('5 MB on first run');
  expect(requests).toEqual([]);

  await context.route(RUBY_FILE, (route) => route.abort());
  await ruby.run('{ n: books.size, stars: books[1][:stars] }');
  await expect(ruby.root.getByRole('alert')).toContainText('Ruby could not be loaded.');
  await context.unroute(RUBY_FILE);

  const release = await holdBack(page, RUBY_FILE);
  await ruby.button('Retry').click();
  await expect(ruby.root.getByRole('progressbar')).toBeVisible();
  await expect(ruby.root.getByRole('status')).toHaveText('Loading Ruby (5 MB)…');
  release();
  await expect(ruby.result.getByRole('cell')).toHaveText(['6', 'nil'], { timeout: 90_000 });

  await ruby.run('loop {}');
  await ruby.button('Stop').click();
  await ruby.run('1\nnil + 1');
  await expect(ruby.root.getByRole('alert')).toContainText('Ruby says: NoMethodError on line 2', { timeout: 90_000 });
  expect(requests).toHaveLength(2);
});

for (const [colorScheme, width, language] of [
  ['light', 320, 'Ruby'],
  ['dark', 1280, 'JavaScript'],
] as const) {
  test(`${colorScheme}, ${width} px wide: no axe violation, and no sideways scroll`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.goto(URL);
    await choice(page, language).check();
    await wake(page, language.toLowerCase());
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
  });
}
