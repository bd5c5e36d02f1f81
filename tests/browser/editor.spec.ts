import { expect, test } from '@playwright/test';
import { EDITOR_SCRIPT, holdBack, openExercise, panelOf, unshipped } from './panels.ts';

const PANEL_SCRIPT = /\/ExerciseIsland\./;

test('text, caret and focus carry over from before the page woke into the editor', async ({ page }) => {
  const releasePanel = await holdBack(page, PANEL_SCRIPT);
  const releaseEditor = await holdBack(page, EDITOR_SCRIPT);
  await page.goto(unshipped.url, { waitUntil: 'domcontentloaded' });
  const panel = panelOf(page, unshipped.id);
  await panel.textbox.fill('SELECT 14');
  await page.keyboard.press('ArrowLeft');
  releasePanel();
  await expect.poll(() => page.evaluate(() => Object.values(localStorage).join())).toContain('SELECT 14');
  await page.keyboard.type('2');
  releaseEditor();
  await panel.ready();
  await page.keyboard.type('3');
  await panel.expectText('SELECT 1234');
  await page.reload();
  await panel.expectText('SELECT 1234');
});

test('a click on Check before the page woke is not lost', async ({ page }) => {
  const release = await holdBack(page, PANEL_SCRIPT);
  await page.goto(unshipped.url, { waitUntil: 'domcontentloaded' });
  const panel = panelOf(page, unshipped.id);
  await panel.textbox.fill(unshipped.solution);
  await panel.button('Check').click();
  release();
  await expect(panel.verdict).toHaveAttribute('data-verdict', 'correct');
});

test('typing before the page woke does not destroy a saved draft', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.textbox.fill('SELECT 1 -- yesterday');
  const release = await holdBack(page, PANEL_SCRIPT);
  await page.reload({ waitUntil: 'domcontentloaded' });
  await panel.textbox.fill('SELECT 2 -- today');
  release();
  await panel.ready();
  await panel.expectText('SELECT 2 -- today');
  await panel.button('Restore my draft').click();
  await panel.expectText('SELECT 1 -- yesterday');
});

test('nothing moves when the editor arrives', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  const release = await holdBack(page, EDITOR_SCRIPT);
  await page.goto(unshipped.url, { waitUntil: 'domcontentloaded' });
  const heights = () => page.locator('.editor').evaluateAll((all) => all.map((editor) => editor.clientHeight));
  const before = await heights();
  release();
  await expect(page.locator('textarea')).toHaveCount(0);
  expect(await heights()).toEqual(before);
  await expect(panelOf(page, unshipped.id).textbox).toHaveCSS('font-size', '16px');
});

test('the keyboard runs, checks and leaves', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.textbox.fill(unshipped.solution);
  await page.keyboard.press('Control+Enter');
  await expect(panel.result).toBeVisible();
  await page.keyboard.press('Control+Shift+Enter');
  await expect(panel.verdict).toHaveAttribute('data-verdict', 'correct');
  await panel.expectText(unshipped.solution);
  await expect(panel.textbox).toHaveAttribute('autocorrect', 'off');
  await page.keyboard.press('Tab');
  await expect(panel.button('Run')).toBeFocused();
});

test('Enter accepts a suggestion only when the reader has picked it', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.button('Tables').click();
  await expect(panel.root.getByText('What you may assume')).toBeVisible();
  await panel.textbox.fill('SELECT ');
  await page.keyboard.type('ship');
  await expect(page.getByRole('option', { name: 'shipped_on' })).toBeVisible();
  await page.keyboard.press('Enter');
  await page.keyboard.type('FROM suppliers s WHERE s.lea');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText(['lead_days']);
  // CodeMirror ignores keys for a moment after the list opens.
  await expect(async () => {
    await page.keyboard.press('ArrowDown');
    await expect(page.getByRole('option', { name: 'lead_days', selected: true })).toBeVisible({ timeout: 200 });
  }).toPass();
  await page.keyboard.press('Enter');
  await panel.expectText('SELECT ship\nFROM suppliers s WHERE s.lead_days');
});

test('Tab accepts a suggestion, and leaves when there is none', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.button('Tables').click();
  await expect(panel.root.getByText('What you may assume')).toBeVisible();
  await panel.textbox.fill('SELECT 1 FROM suppliers s WHERE ');
  await page.keyboard.type('s.l');
  await expect(page.getByRole('option', { name: 'lead_days' })).toBeVisible();
  await page.keyboard.type('ea');
  await page.keyboard.press('Tab');
  await panel.expectText('SELECT 1 FROM suppliers s WHERE s.lead_days');
  await page.keyboard.press('Tab');
  await expect(panel.button('Run')).toBeFocused();
});
