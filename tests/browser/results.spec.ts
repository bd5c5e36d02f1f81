import { expect, test } from '@playwright/test';
import { openHomeExample } from './panels.ts';

test("NULL, '' and 'NULL' look and sound different", async ({ page }) => {
  const example = await openHomeExample(page);
  await example.run("SELECT NULL AS a, '' AS a, 'NULL' AS a, 9223372036854775807 AS big, 2.0 AS float");
  await expect(example.result.getByRole('columnheader')).toHaveText(['a', 'a', 'a', 'big', 'float']);
  const cells = example.result.getByRole('cell');
  await expect(cells).toHaveText(['NULL', "''", "'NULL'", '9223372036854775807', '2.0']);
  await expect(cells.nth(1)).toHaveAccessibleName('empty text');
  await expect(cells.nth(2)).toHaveAccessibleName("the text 'NULL'");
  await expect(cells.nth(3)).toHaveCSS('text-align', 'right');
});

test('values, names and messages are text, never markup', async ({ page }) => {
  const example = await openHomeExample(page);
  await example.run(`SELECT '<img src=x>' AS "<u>name</u>"`);
  await expect(example.result.locator('th, td')).toHaveText(['<u>name</u>', '<img src=x>']);
  await example.run('SELECT * FROM "<img src=x>"');
  await expect(example.root.getByRole('alert')).toContainText('<img src=x>');
  await expect(example.root.locator('img')).toHaveCount(0);
});

test('an empty result keeps its header', async ({ page }) => {
  const example = await openHomeExample(page);
  await example.run('SELECT id, city FROM customers WHERE 0');
  await expect(example.result.locator('th, td')).toHaveText(['id', 'city']);
  await expect(example.root).toContainText('No rows');
});

test('a plan is a tree', async ({ page }) => {
  const example = await openHomeExample(page);
  await example.run('EXPLAIN QUERY PLAN SELECT * FROM orders WHERE coupon IN (SELECT phone FROM customers)');
  await expect(example.root.locator('.plan li li').first()).toHaveText('SCAN customers');
  await expect(example.root).not.toContainText('notused');
});

test('Reset brings back an example and its result', async ({ page }) => {
  const example = await openHomeExample(page);
  const original = (await example.result.textContent())!;
  await example.run('SELECT 6 * 7');
  await expect(example.result.getByRole('cell')).toHaveText(['42']);
  await example.button('Reset').click();
  await expect(example.result).toHaveText(original);
  await expect(example.textbox).toContainText('FROM products');
});
