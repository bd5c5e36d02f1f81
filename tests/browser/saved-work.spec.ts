import { expect, test } from '@playwright/test';
import { keyOf } from '../../src/features/progress/store.ts';
import { openExercise, unshipped } from './panels.ts';

test('a draft and a solved mark survive a reload', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.check(unshipped.solution, 'correct');
  await panel.textbox.fill('SELECT 1\n-- unfinished');
  await page.reload();
  await panel.ready();
  await panel.expectText('SELECT 1\n-- unfinished');
  await expect(panel.root.getByText('Solved earlier', { exact: true })).toBeVisible();
  await expect(panel.verdict).toHaveCount(0);
});

test('a reset can be undone by keyboard, and by a button even after a reload', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.textbox.fill('SELECT 1');
  await panel.button('Reset').click();
  await panel.expectText(unshipped.starter);
  await panel.textbox.press('ControlOrMeta+z');
  await panel.expectText('SELECT 1');
  await panel.button('Reset').click();
  await page.reload();
  await panel.button('Restore my draft').click();
  await panel.expectText('SELECT 1');
});

test('two tabs follow each other', async ({ page, context }) => {
  const first = await openExercise(page, unshipped);
  const second = await openExercise(await context.newPage(), unshipped);
  await second.check(unshipped.solution, 'correct');
  await first.expectText(unshipped.solution);
  await first.textbox.fill('SELECT 2');
  await second.expectText('SELECT 2');
  await expect(first.root.getByText('Solved earlier', { exact: true })).toBeVisible();
});

test('with storage blocked, the course works and says that it cannot save', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  );
  const panel = await openExercise(page, unshipped);
  await panel.check(unshipped.solution, 'correct');
  await expect(panel.root.getByRole('alert')).toContainText('cannot save');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
});

test('a damaged entry does not stop the exercise, and is kept', async ({ page }) => {
  await page.addInitScript((key) => localStorage.setItem(key, '{"draft": "SELE'), keyOf(unshipped.id));
  const panel = await openExercise(page, unshipped);
  await panel.check(unshipped.solution, 'correct');
  expect(await page.evaluate(() => Object.values(localStorage))).toContain('{"draft": "SELE');
});
