import { expect, test } from '@playwright/test';
import { openExercise, panelOf, unshipped } from './panels.ts';
import { expectAccessible } from './usable.ts';

test('a desktop does not fetch the SQL keys', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(`/embed/${unshipped.id}/`);
  await (await panelOf(page, unshipped.id).ready()).textbox.fill('SELECT 1');
  expect(requests.join()).toContain('codemirror');
  expect(requests.join()).not.toContain('phone-keys');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test('the SQL keys type at the caret, and stay above the keyboard and below the caret', async ({ page }) => {
    const panel = await openExercise(page, unshipped);
    const keys = page.getByRole('region', { name: 'SQL keys' });
    const tap = async (...names: string[]) => {
      for (const name of names) await keys.getByRole('button', { name, exact: true }).tap();
    };
    await expect(keys).toHaveCount(0);
    await panel.textbox.fill('');
    await panel.textbox.evaluate((box) => box.addEventListener('blur', () => (box.dataset.blurred = '')));
    await tap('SELECT', '*', 'FROM');
    await page.keyboard.type('orders');
    await tap('WHERE', 'NULL', 'Undo');
    await panel.expectText('SELECT * FROM orders WHERE ');
    await expect(panel.textbox).not.toHaveAttribute('data-blurred');
    await expectAccessible(page, '.sql-keys');

    // A keyboard shrinks the visual viewport, and leaves the layout as it is.
    await panel.textbox.evaluate((box) => {
      scrollBy(0, box.getBoundingClientRect().top - 500);
      Object.defineProperty(visualViewport, 'height', { value: 360 });
      visualViewport!.dispatchEvent(new Event('resize'));
    });
    const row = (await keys.boundingBox())!;
    expect(row.y + row.height).toBeCloseTo(360);
    const lastLineBottom = () => panel.textbox.evaluate((box) => box.lastElementChild!.getBoundingClientRect().bottom);
    await expect.poll(lastLineBottom).toBeLessThan(row.y);
    for (let line = 0; line < 4; line++) await page.keyboard.press('Enter');
    await expect.poll(lastLineBottom).toBeLessThan(row.y);

    await panel.textbox.blur();
    await expect(keys).toHaveCount(0);
  });

  test('in a frame, the keys are under the editor', async ({ page }) => {
    await page.goto(`/embed/?exercise=${unshipped.id}`);
    const editor = page.frameLocator('iframe').locator('.editor');
    await editor.locator('.cm-content').fill('');
    await editor.getByRole('button', { name: 'SELECT' }).tap();
    await expect(editor.getByRole('textbox')).toHaveText('SELECT');
  });
});
