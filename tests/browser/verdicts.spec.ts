import { expect, test } from '@playwright/test';
import { luckyAnswer, openExercise, unshipped } from './panels.ts';

test('a counterexample stays while the reader edits, and the edit can be tried on it', async ({ page }) => {
  const panel = await openExercise(page, luckyAnswer.exercise);
  await panel.check(luckyAnswer.sql, 'incorrect');
  const evidence = panel.root.locator('[data-counterexample]');
  const marks = evidence.getByRole('cell', { name: /^(extra|missing)$/ });
  await expect(panel.table('Rows of products')).toBeVisible();
  await expect(panel.table('Your result')).toBeVisible();
  await expect(panel.table('Expected')).toBeVisible();
  await expect(marks.first()).toBeVisible();

  await panel.button('Try on these rows').click();
  await expect(evidence).toContainText('still differs');
  await panel.textbox.fill(luckyAnswer.exercise.solution);
  await expect(panel.verdict).toHaveCount(0);
  await panel.button('Try on these rows').click();
  await expect(evidence).toContainText('now agrees');

  await panel.check(luckyAnswer.exercise.solution, 'correct');
  await expect(evidence).toHaveCount(0);
});

test('a named mistake is explained, announced and linked to its lesson', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.check(unshipped.starter, 'incorrect');
  const mistake = panel.root.getByRole('status').locator('[data-mistake=equals-null]');
  await expect(mistake).toContainText('IS NULL');
  await expect(mistake.getByRole('link')).toHaveAttribute('href', /^\/nulls\//);
});

test('an error is explained and marked in the editor, until the next edit', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.run('SELECT id, statsu FROM orders');
  await expect(panel.root.getByRole('alert')).toHaveText(/status.*The database says: no such column: statsu/);
  await expect(panel.root.locator('.sql-fault')).toHaveText('statsu');
  await expect(panel.verdict).toHaveCount(0);
  await panel.check('SELECT id FROM order_liens', 'error');
  await expect(panel.root.locator('.sql-fault')).toHaveText('order_liens');
  await panel.textbox.press('End');
  await page.keyboard.type(' ');
  await expect(panel.root.locator('.sql-fault, [data-verdict]')).toHaveCount(0);
});

test('a note does not fail an answer', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.check('SELECT id, status FROM orders WHERE status <> "shipped"', 'correct');
  await expect(panel.verdict).toContainText('PostgreSQL');
});

test('hints come one at a time, and the solution only on request', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.button('Hints').click();
  await expect(panel.root.locator('.hints > li')).toHaveCount(1);
  await panel.root.getByRole('button', { name: 'Next hint' }).click();
  await expect(panel.root.locator('.hints > li').nth(1)).toBeFocused();
  await panel.button('Solution').click();
  await expect(panel.root).not.toContainText('shipped_on IS NULL');
  await panel.button('Show the solution').click();
  await expect(panel.root).toContainText('shipped_on IS NULL');
});

test('the expected result, the tables and the assumptions can be looked up', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.button('Expected result').click();
  await expect(panel.table('Expected result').getByRole('columnheader')).toHaveText(['id', 'status']);
  await panel.button('Tables').click();
  await panel.root.locator('summary', { hasText: /^orders/ }).click();
  await expect(panel.root.getByText('refers to customers.id', { exact: true })).toBeVisible();
  await expect(panel.table('Rows of orders').getByRole('row')).toHaveCount(6);
  await panel.root.getByText('What you may assume').click();
  await expect(panel.root.getByText('A coupon code is never empty text.')).toBeVisible();
  await expect(panel.root.getByRole('button', { name: /run|check/i })).toHaveText(['Run', 'Check']);
});

test('a counterexample goes when an edited answer does not run', async ({ page }) => {
  const panel = await openExercise(page, luckyAnswer.exercise);
  const evidence = panel.root.locator('[data-counterexample]');
  for (const button of ['Check', 'Run']) {
    await panel.check(luckyAnswer.sql, 'incorrect');
    await expect(evidence).toHaveCount(1);
    await panel.textbox.fill('SELECT name FORM products');
    await panel.button(button).click();
    await expect(evidence).toHaveCount(0);
  }
});
