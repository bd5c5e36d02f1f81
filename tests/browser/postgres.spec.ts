import { expect, test } from '@playwright/test';
import { firstExercise, holdBack, openExercise } from './panels.ts';
import { skipToTimeLimit } from './time-limit.ts';

const ENGINE_FILE = /(pglite|postgres|initdb)[^/]*\.(wasm|data|bin)$/;
const ENGINE_SCRIPT = /\/engine-[\w-]{8}\.js$/;
const query = firstExercise(({ engine, kind }) => engine === 'postgres' && kind === 'query');

// PostgreSQL takes some seconds to start, and starts again after each stop.
test.describe.configure({ timeout: 240_000 });

test('PostgreSQL loads only when asked, shows its progress, and is then cached', async ({ page, context }) => {
  // Compressed, as from a real host.
  await context.setExtraHTTPHeaders({});
  const requests: string[] = [];
  context.on('request', (request) => ENGINE_FILE.test(request.url()) && requests.push(request.url()));
  let hasStarted = false;
  context.on('request', (request) => (hasStarted ||= ENGINE_SCRIPT.test(request.url())));
  const release = await holdBack(page, /pglite[^/]*\.data$/);
  const panel = await openExercise(page, query);
  await page.waitForLoadState('networkidle');
  await expect(page.locator('[data-example] table').first()).toBeVisible();
  await expect(panel.root.getByText('PostgreSQL (7 MB on first run)')).toBeVisible();
  // Typing makes the page look in the cache. Nothing marks the end of that, so a wrong start is given time to show.
  await expect(async () => {
    await panel.textbox.pressSequentially(' ');
    expect(await page.evaluate(() => caches.has('rowcraft-postgres'))).toBe(true);
  }).toPass({ timeout: 30_000 });
  await page.waitForTimeout(1000);
  expect({ requests, hasStarted }).toEqual({ requests: [], hasStarted: false });

  await panel.run('SELECT 1.50 AS price, 1 = 1 AS same');
  await expect(panel.root.getByRole('progressbar')).toBeVisible();
  release();
  await expect(panel.result.getByRole('cell')).toHaveText(['1.50', 'true'], { timeout: 90_000 });
  expect(requests).toHaveLength(3);

  await page.reload();
  await panel.ready();
  // Now that it is stored, typing is enough to start it.
  hasStarted = false;
  await expect(async () => {
    await panel.textbox.pressSequentially(' ');
    expect(hasStarted).toBe(true);
  }).toPass({ timeout: 30_000 });
  await panel.check(query.solution, 'correct');
  expect(requests).toHaveLength(3);
});

test('PostgreSQL recovers from a failed download, an endless query and Stop', async ({ page, context }) => {
  await page.clock.install();
  await context.route(ENGINE_FILE, (route) => route.abort());
  const panel = await openExercise(page, query);
  await panel.run('SELECT 41 + 1');
  await expect(panel.root.getByRole('alert')).toContainText('could not be loaded');
  await context.unroute(ENGINE_FILE);
  await panel.button('Retry').click();
  await expect(panel.result).toContainText('42', { timeout: 90_000 });

  const endless = 'SELECT count(*) FROM generate_series(1, 99999) a, generate_series(1, 99999) b';
  await panel.run(endless);
  await skipToTimeLimit(panel);
  await expect(panel.root.getByText('was stopped')).toBeVisible();
  await panel.run(endless);
  await panel.button('Stop').click();
  await panel.expectText(endless);
  await panel.run('SELECT 6 * 9');
  await expect(panel.result).toContainText('54');
});

for (const kind of ['query', 'change', 'schema', 'tune', 'predict']) {
  test(`a ${kind} exercise on PostgreSQL`, async ({ page }) => {
    const exercise = firstExercise((candidate) => candidate.engine === 'postgres' && candidate.kind === kind);
    const panel = await openExercise(page, exercise);
    await panel.textbox.fill(exercise.wrong[0].answer);
    await panel.button('Check').click();
    await expect(panel.verdict).toHaveAttribute('data-verdict', 'incorrect', { timeout: 120_000 });
    await panel.check(exercise.solution, 'correct');
  });
}
