import { expect, test, type Page } from '@playwright/test';
import type { QueryFigure } from '../../src/core/figure-names.ts';
import { course, openExercise, openHomeExample, Panel, unshipped, showGuesses } from './panels.ts';
import { expectAccessible } from './usable.ts';

const lessons = course.chapters.flatMap((chapter) => chapter.lessons);
const TABS = { stages: 'Steps', join: 'Join', window: 'Window', recursion: 'Recursion', chart: 'Chart' };
const PETS = `WITH owners (id, name) AS (VALUES (1, 'Ada'), (2, '<b>Bo</b>')),
  pets (owner, name, age) AS (VALUES (1, 'Rex', 5), (1, 'Tom', 3), (NULL, 'Moe', NULL), (1, 'Kit', 3)) `;
const QUERIES = {
  stages: `${PETS} SELECT age, count(*) FROM pets WHERE age < 5 GROUP BY age`,
  join: `${PETS} SELECT * FROM owners o LEFT JOIN pets p ON p.owner = o.id`,
  window: `${PETS} SELECT name, sum(age) OVER w AS total, rank() OVER w AS place FROM pets WINDOW w AS (ORDER BY age)`,
  recursion: 'WITH RECURSIVE n (i) AS (SELECT 1 UNION SELECT i % 2 + 1 FROM n) SELECT i FROM n',
  chart: 'VALUES (1, 10, 1), (2, 30, 2), (3, NULL, 3), (4, 20, 4), (5, 25, 5)',
};

async function open(panel: Panel, name: QueryFigure, sql = QUERIES[name]) {
  await panel.run(sql);
  await panel.button(TABS[name]).click();
  const figure = panel.root.locator(`[data-figure=${name}]`);
  await expect(figure.locator('.drawing')).toBeVisible();
  return figure;
}

const openAtHome = async (page: Page, name: QueryFigure) => open(await openHomeExample(page), name);
const lessonWith = (name: QueryFigure) =>
  lessons.find(({ examples }) => examples.some(({ figure }) => figure === name))!;

test('stages: the arrow keys go through the steps', async ({ page }) => {
  const figure = await openAtHome(page, 'stages');
  await expect(figure.getByRole('rowheader')).toHaveText(['2 rows']);
  await figure.getByRole('radio', { name: /^GROUP BY/, checked: true }).press('ArrowUp');
  await expect(figure.getByRole('radio', { name: 'WHERE age < 5 2 rows', checked: true })).toBeFocused();
  await expect(figure.locator('td.mark')).toHaveText(['false', 'true', 'unknown', 'true']);
});

test('join: the switch changes what is padded and dropped', async ({ page }) => {
  const figure = await openAtHome(page, 'join');
  const [bo, moe] = ['<b>Bo</b>', 'Moe'].map((hasText) => figure.getByRole('listitem').filter({ hasText }));
  await expect(figure.locator('path')).toHaveCount(3);
  await expect(bo!).toContainText('no match, so padded');
  await expect(moe!).toContainText('no match, so dropped');
  await figure.getByRole('radio', { name: 'LEFT', checked: true }).press('ArrowRight');
  await expect(bo!).toContainText('no match, so dropped');
  await expect(moe!).toContainText('no match, so padded');
  await page.keyboard.press('End');
  await expect(figure.locator('path')).toHaveCount(8);
});

test('window: a row is chosen by click or key', async ({ page }) => {
  const figure = await openAtHome(page, 'window');
  await expect(figure).toContainText('with 1 peer. Its frame is rows 1 to 3. total is 6.');
  await figure.getByRole('cell', { name: 'Rex' }).click();
  await expect(figure).toContainText('Its frame is rows 1 to 4. total is 11.');
  await figure.getByRole('radio', { name: /^Row 4/, checked: true }).press('Home');
  await expect(figure).toContainText('Its frame is row 1. total is NULL.');
  await figure.getByRole('radio', { name: 'place' }).click();
  await expect(figure).toContainText('rank() ignores the frame');
});

test('recursion: round by round to its end', async ({ page }) => {
  const figure = await openAtHome(page, 'recursion');
  await figure.getByRole('button', { name: 'Next round' }).press('Enter');
  await page.keyboard.press('Enter');
  await expect(figure.getByRole('group', { name: 'Rows fed in' }).getByRole('cell')).toHaveText(['2']);
  await expect(figure.getByRole('group', { name: 'Rows made' }).getByRole('cell')).toHaveText(['repeat', '1']);
  await expect(figure).toContainText('Nothing is new, so the recursion ends.');
});

test('chart: a line with a gap, then bars of one series', async ({ page }) => {
  const figure = await openAtHome(page, 'chart');
  await expect(figure.getByRole('img')).toHaveAccessibleName(/^Line chart.*a low of 10 at 1 to a high of 30 at 2/);
  await expect(figure.locator('.plot path').first()).toHaveAttribute('d', /^M[^M]+L[^M]+M[^M]+L[^M]+$/);
  await figure.getByRole('radio', { name: 'Bar' }).click();
  await figure.getByRole('checkbox', { name: 'column3' }).press('Space');
  await expect(figure.locator('.plot .bar')).toHaveCount(4);
});

test('schema: in an exercise, with its keys in words', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.button('Tables').click();
  await panel.root.getByText('A diagram of the tables').click();
  const figure = panel.root.locator('[data-figure=schema]');
  await expect(figure.locator('svg:visible')).toHaveCount(1);
  await expect(figure.getByRole('list')).toContainText('manager_id refers to id in employees.');
});

test('a figure follows typing, outlasts a half-typed query, and says why it declines', async ({ page }) => {
  const panel = await openHomeExample(page);
  const figure = await open(panel, 'join');
  await panel.textbox.fill(QUERIES.join.replace('LEFT', 'FULL'));
  await expect(figure.getByRole('radio', { name: 'FULL' })).toBeChecked();
  await panel.textbox.fill('SELECT * FROM');
  await expect(figure).toContainText('The figure shows an earlier query.');
  await expect(panel.textbox).toBeFocused();
  await panel.textbox.fill('SELECT 1');
  await expect(figure).toHaveText('This query has no join.');
});

test('an exercise draws the reader’s own text, in a worker of its own that recovers from a slow query', async ({
  page,
}) => {
  const panel = await openExercise(page, unshipped);
  await panel.button('Steps').click();
  const figure = panel.root.locator('[data-figure=stages]');
  await expect(figure.getByRole('radio', { name: /^WHERE.*= NULL 0 rows/ })).toBeVisible();
  expect(page.workers()).toHaveLength(2);
  await panel.textbox.fill('SELECT (SELECT count(*) FROM orders a, orders b, orders c, orders d, orders e, orders f)');
  await expect(figure).toContainText('was stopped');
  await panel.check(unshipped.solution, 'correct');
  await expect(figure.getByRole('radio', { name: /^WHERE.*IS NULL/ })).toBeVisible();
  await expect(panel.root.getByRole('button', { name: /run|check/i })).toHaveCount(2);
  await expect(panel.textbox).toHaveCount(1);
});

test('figure code is not fetched until a figure is opened', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => /figure-parts/.test(request.url()) && requests.push(request.url()));
  const panel = await openHomeExample(page);
  expect(requests).toEqual([]);
  await open(panel, 'stages');
  expect(requests).toHaveLength(1);
});

test('a PostgreSQL figure waits for Run', async ({ page }) => {
  const lesson = lessons.find(({ examples }) =>
    examples.some(({ engine, notRun }) => engine === 'postgres' && !notRun),
  )!;
  const downloads: string[] = [];
  page
    .context()
    .on(
      'request',
      (request) =>
        /pglite|postgres/.test(new URL(request.url()).pathname.replace(lesson.url, '')) &&
        downloads.push(request.url()),
    );
  await page.goto(lesson.url);
  const index = lesson.examples.filter(({ notRun }) => !notRun).findIndex(({ engine }) => engine === 'postgres');
  const panel = await new Panel(page.locator('[data-example]').nth(index)).ready();
  await panel.textbox.fill(QUERIES.recursion);
  await panel.button('Recursion').click();
  const figure = panel.root.locator('[data-figure]');
  await expect(figure).toContainText('once the query has run');
  expect(downloads).toEqual([]);
  await panel.root.locator('[data-action=run]').click();
  await expect(figure.getByRole('radio')).toHaveCount(3, { timeout: 80_000 });
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  for (const name of Object.keys(TABS) as QueryFigure[]) {
    test(`a fence opens the ${name} figure`, async ({ page }) => {
      await page.goto(lessonWith(name).url);
      await showGuesses(page);
      await expect(page.locator(`[data-figure=${name}] .drawing > *`).last()).toBeVisible();
    });
  }
});

test('nothing shifts when a figure wakes', async ({ page, browser, baseURL }) => {
  const { url } = lessonWith('join');
  const still = await browser.newPage({ baseURL });
  await still.route(/figure-parts/, () => undefined);
  await Promise.all([page.goto(url), still.goto(url, { waitUntil: 'domcontentloaded' })]);
  await page.locator('[data-figure=join]').first().scrollIntoViewIfNeeded();
  await expect(page.locator('[data-figure=join] .live').first()).toBeVisible();
  const heightOn = async (one: Page) => (await one.locator('[data-figure=join]').first().boundingBox())!.height;
  expect(await heightOn(page)).toBe(await heightOn(still));
  await still.close();
});

for (const [colorScheme, width] of [
  ['light', 320],
  ['dark', 1280],
] as const) {
  test(`every figure is usable in ${colorScheme}, ${width} px wide`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const expectUsable = async () => {
      await expectAccessible(page, '[data-figure], .figures');
      const overflows = (figure: Element) => figure.scrollWidth > figure.clientWidth;
      for (const figure of await page.locator('[data-figure]').all())
        expect(await figure.evaluate(overflows)).toBe(false);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
    };
    const panel = await openHomeExample(page);
    for (const name of Object.keys(TABS) as QueryFigure[]) {
      const figure = await open(panel, name);
      if (name === 'stages') await figure.getByRole('radio', { name: /^WHERE/ }).click();
      for (const summary of await figure.locator('summary').all()) await summary.click();
      await expectUsable();
    }
    const exercise = await openExercise(page, unshipped);
    await exercise.button('Tables').click();
    await exercise.root.getByText('A diagram of the tables').click();
    await expect(exercise.root.locator('[data-figure=schema]')).toBeVisible();
    await expectUsable();
  });
}
