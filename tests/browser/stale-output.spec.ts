import { expect, test } from '@playwright/test';
import { NotebookPage } from './notebook-page.ts';
import { exerciseNamed, holdBack, openExercise, openHomeExample, Panel, unshipped } from './panels.ts';
import { expectUsable } from './usable.ts';

const label = (panel: Panel) => panel.root.locator('.stale-label');

test('a verdict that comes after an edit is recorded, and shown as that of the earlier text', async ({ page }) => {
  const release = await holdBack(page, /\.wasm$/);
  const panel = await openExercise(page, unshipped);
  await panel.textbox.fill(unshipped.solution);
  await panel.button('Check').click();
  await expect(panel.button('Stop')).toBeVisible();
  await panel.textbox.fill('SELECT 1');
  release();
  await expect(panel.root.getByRole('status').getByText('Earlier: Correct')).toBeVisible();
  await expect(label(panel)).toHaveText('From your earlier text');
  await expect(panel.verdict).toHaveCount(0);
  await expect(panel.root.getByText('Solved earlier')).toBeVisible();
  await expectUsable(page, `[data-exercise="${unshipped.id}"]`);

  await page.reload();
  await panel.ready();
  await panel.button('Accepted answer').click();
  await panel.button('Restore this answer').click();
  await panel.expectText(unshipped.solution);
  await expect(panel.root.getByText('Solved', { exact: true })).toBeVisible();
  await panel.button('Reset').click();
  await expect(panel.root.getByText('Solved earlier')).toBeVisible();
  await panel.button('Other drafts').click();
  await expect(panel.root.locator('.kept-text')).toHaveText('SELECT 1');
});

test('an edit labels an error and a verdict, and moves nothing', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.run('SELECT nope');
  await expect(panel.root.getByRole('alert')).toBeVisible();
  await expect(label(panel)).toHaveCount(0);
  await panel.textbox.fill('SELECT 1');
  await expect(label(panel)).toBeVisible();
  await panel.check('SELECT nope', 'error');
  await expect(label(panel)).toHaveCount(0);
  await expect(panel.root.locator('[data-tutor=done]')).toBeVisible();
  const before = await panel.root.boundingBox();
  await panel.textbox.fill('SELECT 2');
  await expect(label(panel)).toBeVisible();
  expect((await panel.root.boundingBox())?.height).toBe(before?.height);
});

test('an edited example says whose rows it shows', async ({ page }) => {
  const example = await openHomeExample(page);
  await example.textbox.fill('SELECT 1');
  await expect(label(example).first()).toHaveText('From the original example');
  await example.button('Run').click();
  await expect(label(example)).toHaveCount(0);
  await example.textbox.fill('SELECT 2');
  await expect(label(example).first()).toHaveText('From your earlier text');
});

test('an edited snippet and an edited cell label their output', async ({ page }) => {
  await page.goto('/reference/sql-beside-ruby-and-javascript/');
  const snippet = new Panel(page.locator('[data-task="divide"] [data-language="sql"]'));
  await snippet.root.scrollIntoViewIfNeeded();
  await (await snippet.ready()).textbox.fill('SELECT 1');
  await expect(label(snippet)).toHaveText('From the original code');

  const cell = await (await NotebookPage.open(page)).run('SELECT 1');
  await expect(cell.result).toBeVisible();
  await cell.textbox.fill('SELECT 2');
  await expect(label(cell)).toHaveText('From your earlier text');
});

test('Run shows only what was committed, and says why', async ({ page }) => {
  const panel = await openExercise(page, exerciseNamed('pour-one-card-into-another'));
  await panel.run('BEGIN; UPDATE cards SET cents = cents + 1');
  await expect(panel.root).toContainText(/still open at the end.*No table is any different/);
  await panel.run('BEGIN; UPDATE cards SET cents = cents + 1; COMMIT');
  await expect(panel.table('What changed in cards')).toBeVisible();
});
