import { expect, test } from '@playwright/test';
import { EDITOR_SCRIPT, openExercise, panelOf, unshipped, type Panel } from './panels.ts';
import { skipToTimeLimit } from './time-limit.ts';

const ENDLESS = 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n';
const MEMORY_BOMB = "WITH RECURSIVE s(t) AS (SELECT 'x' UNION ALL SELECT t || t FROM s) SELECT max(length(t)) FROM s";
const MILLION_ROWS = 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1e6) SELECT i FROM n';

async function expectRecovery(panel: Panel, draft: string) {
  await panel.expectText(draft);
  await panel.run('SELECT 6 * 7');
  await expect(panel.result.getByRole('cell')).toHaveText(['42']);
}

for (const [name, sql, message] of [
  ['an endless query', ENDLESS, /stopped/],
  ['a memory bomb', MEMORY_BOMB, /memory|too big/],
] as const) {
  test(`${name} ends with a message`, async ({ page }) => {
    await page.clock.install();
    const panel = await openExercise(page, unshipped);
    await panel.run(sql);
    if (sql === ENDLESS) await skipToTimeLimit(panel);
    await expect(panel.root.getByRole('alert')).toHaveText(message);
    await expectRecovery(panel, sql);
  });
}

test('a million rows are capped and paged', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.run(MILLION_ROWS);
  await expect(panel.root).toContainText('Rows 1 to 10 of more than 1,000 rows');
  await panel.button('Show more').click();
  await panel.button('Next').click();
  await expect(panel.result.getByRole('cell')).toHaveCount(50);
  await expect(panel.result.getByRole('cell').first()).toHaveText('51');
  await expectRecovery(panel, MILLION_ROWS);
});

test('Stop ends a run, and keeps the keyboard in the panel', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.run(ENDLESS);
  await expect(panel.root).toContainText('Running…');
  await panel.button('Stop').press('Enter');
  await expect(panel.root).toContainText('Stopped.');
  await expect(panel.button('Run')).toBeFocused();
  await expectRecovery(panel, ENDLESS);
});

test('every run starts from clean data', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.run('DELETE FROM order_lines');
  await expect(panel.root).toContainText('rows deleted');
  await panel.run('SELECT count(*) > 0 FROM order_lines');
  await expect(panel.result.getByRole('cell')).toHaveText(['1']);
});

for (const [name, url] of [
  ['engine', /\.wasm$/],
  ['worker', /\/browser-entry[^/]*\.js$/],
  ['dataset', /\/data\/datasets\//],
  ['exercise', /\/data\/exercises\//],
] as const) {
  test(`a failed download of the ${name} says so, and Retry fixes it`, async ({ page, context }) => {
    await context.route(url, (route) => route.abort());
    const panel = await openExercise(page, unshipped);
    await panel.textbox.fill(unshipped.solution);
    await panel.button('Check').click();
    await expect(panel.button('Stop')).toHaveCount(0);
    await expect(panel.root.getByRole('alert')).toContainText('could not be loaded');
    await expect(panel.verdict).toHaveCount(0);
    await context.unroute(url);
    await panel.button('Retry').click();
    await expect(panel.verdict).toHaveAttribute('data-verdict', 'correct');
    await expect(panel.root.getByRole('alert')).toHaveCount(0);
  });
}

test('without the editor the textarea still works, and Retry brings the editor', async ({ page, context }) => {
  await context.route(EDITOR_SCRIPT, (route) => route.abort());
  await page.goto(unshipped.url);
  const panel = panelOf(page, unshipped.id);
  await expect(panel.root.getByRole('alert')).toContainText('The editor could not be loaded');
  await panel.check(unshipped.solution, 'correct');
  await context.unroute(EDITOR_SCRIPT);
  await panel.button('Retry').click();
  await panel.ready();
  await panel.expectText(unshipped.solution);
});

test('a failed download of the code for the tabs says so, and Retry fixes it', async ({ page, context }) => {
  const details = /\/_astro\/details\./;
  await context.route(details, (route) => route.abort());
  const panel = await openExercise(page, unshipped);
  await panel.button('Hints').click();
  await expect(panel.root.getByRole('alert')).toContainText('Part of the exercise could not be loaded');
  await context.unroute(details);
  await panel.button('Retry').click();
  await expect(panel.root.locator('.hints li')).toHaveCount(1);
});

test('a page whose scripts cannot be fetched says so', async ({ page, context }) => {
  await context.route(/\/ExerciseIsland\./, (route) => route.abort());
  await page.goto(unshipped.url);
  await expect(panelOf(page, unshipped.id).root.getByText('scripts could not be loaded')).toBeVisible();
});
