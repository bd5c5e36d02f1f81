import { expect, test, type Page } from '@playwright/test';
import { Panel } from './panels.ts';
import { expectAccessible } from './usable.ts';

const controlsOf = (page: Page) => page.getByRole('navigation', { name: 'Lecture' });
const expectPosition = (page: Page, text: string) => expect(controlsOf(page).getByRole('status')).toContainText(text);

test('a lesson is shown a section at a time, with its own live examples', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('/nulls/not-in/');
  const example = await new Panel(page.locator('[data-example]').first()).ready();
  await example.textbox.fill('SELECT 6 * 7');
  expect(requests.filter((url) => url.includes('/lecture.'))).toEqual([]);

  await page.getByRole('button', { name: 'Lecture view' }).click();
  await expectPosition(page, '1 of 5');
  expect(requests.filter((url) => url.includes('/lecture.'))).toHaveLength(1);
  await expect(page.locator('html')).toHaveCSS('font-size', '24px');
  const second = page.getByRole('heading', { name: 'The supplier who vanished' });
  await expect(second).toBeHidden();
  await example.button('Run').click();
  await expect(example.result.getByRole('cell')).toHaveText(['42']);

  await test.step('an editor keeps its keys until Escape', async () => {
    await example.textbox.press('ArrowRight');
    await page.keyboard.press('Escape');
    await expectPosition(page, '1 of 5');
    while (!(await second.isVisible())) await page.keyboard.press('ArrowRight');
    await expect(second).toBeFocused();
    await expect(example.root).toBeHidden();
    await expect(page).toHaveURL('/nulls/not-in/?lecture#the-supplier-who-vanished');
  });

  await test.step('the page keys go through a long section before they leave it', async () => {
    await page.keyboard.press('PageDown');
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    await expectPosition(page, '2 of 5');
    await page.keyboard.press('PageUp');
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(0);
    await page.keyboard.press('PageUp');
    await expectPosition(page, '1 of 5');
  });

  // Going back lands on the last screenful, so one step leads on again.
  await controlsOf(page).getByRole('button', { name: 'Next' }).click();
  await controlsOf(page).getByRole('button', { name: 'Full screen' }).click();
  await expect(page.locator('html:fullscreen')).toHaveCount(1);
  await page.keyboard.press('Escape');
  await expect(controlsOf(page)).toHaveCount(0);
  await expect(page.locator('html:fullscreen')).toHaveCount(0);
  await expect(second).toBeFocused();
  await expect(page).toHaveURL('/nulls/not-in/#the-supplier-who-vanished');
  await expect(example.result.getByRole('cell')).toHaveText(['42']);
});

test('an address opens a section, whose notes are for the speaker alone', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto('/nulls/not-in/?lecture#why-one-null-is-enough');
  await expectPosition(page, '3 of 5: Why one NULL is enough');
  const notes = page.getByRole('note', { name: 'Speaker notes' });
  await expect(notes).toHaveCount(0);
  await controlsOf(page).getByRole('button', { name: 'Notes' }).click();
  await expect(notes).toContainText('Ask for a number');
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);

  await page.emulateMedia({ media: 'print' });
  await expect(notes).toHaveCount(0);
  await expect(page.getByRole('heading', { name: 'NULL on the left' })).toBeVisible();
  await page.emulateMedia({ media: 'screen' });
  await controlsOf(page).getByRole('button', { name: 'Exit' }).click();
  await expect(notes).toHaveCount(0);

  const indexed = await page.evaluate(async (url) => {
    const { results } = await (await import(url)).search('NOT IN trap');
    const pages = await Promise.all(results.map((result: { data(): unknown }) => result.data()));
    return pages.find((one) => one.url === '/nulls/not-in/').content;
  }, '/pagefind/pagefind.js');
  expect(indexed).not.toMatch(/Ask for a number|Lecture view|Embed/);
});

test('a figure keeps its arrow keys', async ({ page }) => {
  await page.goto('/joins/inner-join/?lecture');
  await expectPosition(page, '1 of');
  const figure = page.locator('[data-figure=join]').first();
  while (!(await figure.isVisible())) await page.keyboard.press('ArrowRight');
  await figure.locator('.live').waitFor();
  const position = await controlsOf(page).getByRole('status').textContent();
  const chosen = figure.getByRole('radio', { checked: true }).first();
  const before = await chosen.textContent();
  await chosen.press('ArrowRight');
  await expect(chosen).not.toHaveText(before!);
  await expectPosition(page, position!);
});

test('the arrow keys show every line, forwards and back, and reveal a guess on the way', async ({ page }) => {
  await page.goto('/grouping/aggregates/?lecture');
  await expectPosition(page, '1 of');
  await page.waitForFunction(() => !document.querySelector('astro-island[ssr], .stand-in'));
  const result = page.locator('[data-example]:has(.guess) table').first();
  await expect(result).toBeHidden();
  const view = () =>
    page.evaluate(() => {
      const bar = document.querySelector('.lecture-controls')!;
      return {
        section: parseInt(bar.querySelector('[role=status]')!.textContent),
        top: scrollY,
        bottom: scrollY + bar.getBoundingClientRect().top,
        end: scrollY + document.querySelector('.sl-markdown-content')!.getBoundingClientRect().bottom,
      };
    });

  for (const [key, button] of Object.entries({ ArrowRight: 'Next', ArrowLeft: 'Previous' })) {
    let steps = 0;
    while (await controlsOf(page).getByRole('button', { name: button, exact: true }).isEnabled()) {
      const before = await view();
      await page.keyboard.press(key);
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
      const after = await view();
      const [upper, lower] = key === 'ArrowRight' ? [before, after] : [after, before];
      if (upper.section === lower.section) expect(lower.top).toBeLessThan(upper.bottom);
      else expect([upper.end <= upper.bottom + 1, lower.top]).toEqual([true, 0]);
      steps++;
    }
    expect(steps).toBeGreaterThan(6);
  }
  await expectPosition(page, '1 of');
  await expect(result).toBeVisible();
});
