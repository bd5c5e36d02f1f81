import { expect, test, type Locator, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { course } from './panels.ts';
import { expectAccessible } from './usable.ts';

const FIGURES = {
  loops: ['<JoinAlgorithm algorithm="nested-loop"', 'join-algorithm', 'Block nested-loop join'],
  merge: ['<JoinAlgorithm algorithm="merge"', 'join-algorithm', 'Sort-merge join'],
  hash: ['<JoinAlgorithm algorithm="hash"', 'join-algorithm', 'Hash join'],
  sort: ['<ExternalSort', 'external-sort', 'External merge sort'],
  timeline: ['<Timeline scenario="lost-update"', 'timeline', 'Two checkouts'],
} as const;
type Name = keyof typeof FIGURES;
const NAMES = Object.keys(FIGURES) as Name[];

const selectorOf = (name: Name) => `[data-figure="${FIGURES[name][1]}"][aria-label*="${FIGURES[name][2]}"]`;

async function visit(page: Page, name: Name) {
  const lesson = course.pages.find(({ file }) => readFileSync(file, 'utf8').includes(FIGURES[name][0]));
  expect(lesson, `a lesson with ${FIGURES[name][0]}`).toBeDefined();
  await page.goto(lesson!.url);
  return page.locator(selectorOf(name)).first();
}

async function open(page: Page, name: Name) {
  const figure = await visit(page, name);
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
  return figure;
}

const choose = (figure: Locator, name: string) => figure.getByRole('radio', { name, exact: true }).click();
const press = (figure: Locator, name: string) => figure.getByRole('button', { name }).click();
/** Pages read, pages written and, for a join, pairs tried. */
const expectCounts = (figure: Locator, ...counts: number[]) =>
  expect(figure.getByRole('definition')).toHaveText(counts.map(String));

test('nested loops step by keyboard, and read less with more memory', async ({ page }) => {
  const figure = await open(page, 'loops');
  await figure.getByRole('button', { name: 'Next step' }).press('Enter');
  await expectCounts(figure, 2, 0, 0);
  await expect(figure.getByRole('img', { name: /^outer: 7, 2, 11; outer: 4, 9, 1/ })).toBeVisible();
  await figure.getByRole('slider').press('ArrowRight');
  await expectCounts(figure, 3, 0, 18);
  await figure.getByRole('slider').press('End');
  await expectCounts(figure, 20, 0, 288);
  await figure.getByRole('radio', { name: '4' }).press('End');
  await expectCounts(figure, 12, 0, 288);
  await choose(figure, 'orders');
  await expectCounts(figure, 16, 0, 288);
  await press(figure, 'Start again');
  await expectCounts(figure, 0, 0, 0);
});

test('a merge join writes nothing when its tables are sorted already', async ({ page }) => {
  const figure = await open(page, 'merge');
  await press(figure, 'To the end');
  await expectCounts(figure, 32, 20, 35);
  await choose(figure, 'sorted');
  await expectCounts(figure, 12, 0, 35);
});

test('a hash join makes partitions only when it must', async ({ page }) => {
  const figure = await open(page, 'hash');
  const partitions = figure.getByRole('img', { name: /partition/ });
  await press(figure, 'To the end');
  await expectCounts(figure, 12, 0, 24);
  await expect(partitions).toHaveCount(0);
  await choose(figure, '4');
  await expectCounts(figure, 24, 12, 24);
  await expect(partitions).toHaveCount(4);
});

test('the sort needs fewer passes with more memory, and shows a real spill without the download', async ({ page }) => {
  const fetched: string[] = [];
  page.context().on('request', (request) => fetched.push(request.url()));
  const figure = await open(page, 'sort');
  await press(figure, 'To the end');
  await expectCounts(figure, 36, 36);
  await choose(figure, '4');
  await expectCounts(figure, 24, 24);
  await expect(figure.getByRole('row', { name: /^64kB/ })).toContainText('external merge');
  await expect(figure.getByRole('row', { name: /^16MB/ }).getByRole('cell')).toHaveText(['quicksort', '0']);
  expect(fetched.filter((url) => /pglite.*\.(wasm|data)/.test(url))).toEqual([]);
});

test('a timeline shows a wait, and how it ends at each level', async ({ page }) => {
  const figure = await open(page, 'timeline');
  const lateReply = figure.getByRole('listitem').filter({ hasText: 'The wait ends' });
  await expect(figure).toContainText(/PostgreSQL \d+\.\d+/);
  await expect(figure).toContainText('Waits for a lock');
  await expect(lateReply).toContainText('1 row changed');
  await figure.getByRole('radio', { name: 'READ COMMITTED' }).press('ArrowRight');
  await expect(lateReply).toContainText(/40001.*Differs from READ COMMITTED/);
  await expect(figure.getByRole('listitem').last()).toContainText('Rolled back instead');
});

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });

  test('each figure has its first state', async ({ page }) => {
    for (const name of NAMES) {
      await expect(await visit(page, name)).toContainText(name === 'timeline' ? 'Now committed' : 'On disk');
    }
  });
});

for (const [colorScheme, width] of [
  ['light', 320],
  ['dark', 1280],
] as const) {
  test.describe(`${colorScheme}, ${width} px wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    for (const name of NAMES) {
      test(`${name} passes axe and fits`, async ({ page }) => {
        const figure = await open(page, name);
        await choose(figure, name === 'timeline' ? 'SERIALIZABLE' : '3');
        if (name !== 'timeline') await figure.getByRole('slider').fill('14');
        await expectAccessible(page, selectorOf(name));
        expect(await figure.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
      });
    }
  });
}
