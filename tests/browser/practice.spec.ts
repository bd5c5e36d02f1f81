import { expect, test, type Page } from '@playwright/test';
import { downloadFrom } from './files.ts';
import { exerciseNamed, openExercise, panelOf, unshipped } from './panels.ts';
import { expectUsable } from './usable.ts';

async function opened(page: Page) {
  const desk = page.locator('[data-exercise]:visible');
  await expect(desk.getByRole('button', { name: 'Check', exact: true })).toBeVisible();
  const exercise = exerciseNamed((await desk.getAttribute('data-exercise'))!);
  return { exercise, panel: await panelOf(page, exercise.id).ready() };
}

const link = (page: Page, name: string | RegExp) => page.getByRole('main').getByRole('link', { name });
const press = (page: Page, name: string) => page.getByRole('button', { name }).click();

test('a lesson leads to the filtered list, whose exercises share its work', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  const inLesson = await openExercise(page, unshipped);
  await inLesson.root.getByRole('link', { name: 'NULL' }).click();
  await expect(page.getByLabel('Topic')).toHaveValue('nulls');
  await page.getByLabel('Standing').selectOption('unsolved');
  await expect(page).toHaveURL(/\/practice\/\?topic=nulls&standing=unsolved$/);
  await expectUsable(page);
  await link(page, unshipped.title).press('Enter');
  await (await opened(page)).panel.check(unshipped.solution, 'correct');
  await expectUsable(page);
  await link(page, 'Next').click();
  const { exercise } = await opened(page);
  expect([exercise.id === unshipped.id, exercise.topics.includes('nulls')]).toEqual([false, true]);
  await link(page, 'Back to Practice').click();
  await expect(link(page, exercise.title)).toBeFocused();
  await expect(link(page, unshipped.title)).toHaveCount(0);
  await link(page, 'Show all').press('Enter');
  await expect(page.locator(':focus')).toHaveText(/^\d+ exercises, 1 solved$/);
  await (await openExercise(page, unshipped)).expectText(unshipped.solution);
});

test('a mistake comes back the next day in another exercise, and later after a pass', async ({ page }) => {
  await page.clock.setFixedTime(new Date(2027, 2, 1, 23));
  await (await openExercise(page, unshipped)).check(unshipped.starter, 'incorrect');
  await page.goto('/practice/review/');
  await expect(page.getByRole('main')).toContainText('Comparing with NULL tomorrow');
  await page.clock.setFixedTime(new Date(2027, 2, 2, 7));
  await page.reload();
  await expect(link(page, 'Start: 1 exercise')).toBeVisible();
  await expectUsable(page);
  await link(page, 'Start: 1 exercise').click();
  await page.reload();
  const { exercise, panel } = await opened(page);
  expect(exercise.id).not.toBe(unshipped.id);
  expect(exercise.wrong.map(({ mistake }) => mistake)).toContain('equals-null');
  await panel.check(exercise.solution, 'correct');
  await link(page, 'Back to the list').click();
  await expect(page.getByRole('main')).toContainText('Comparing with NULL in 3 days');
  await expect(page.getByRole('main').getByRole('link').first()).toBeFocused();
});

test('the draft of a repeat is exported, also where storage is full', async ({ page }) => {
  const work = JSON.stringify({ version: 1, solved: { answer: 'SELECT 1', at: '2027-01-01' } });
  await page.addInitScript(
    (entry) => {
      localStorage.setItem(...entry);
      Storage.prototype.setItem = () => {
        throw new DOMException('Full', 'QuotaExceededError');
      };
    },
    [`rowcraft:exercise:${unshipped.id}`, work],
  );
  await page.goto(`/practice/review/?with=${unshipped.id}.equals-null&q=${unshipped.id}`);
  const { panel } = await opened(page);
  await panel.textbox.fill('SELECT 2');
  const { text } = await downloadFrom(panel.button('Export my work'));
  expect(JSON.parse(text).exercises[unshipped.id]).toMatchObject({
    solved: { answer: 'SELECT 1' },
    otherDrafts: ['SELECT 2'],
  });
});

test('the placement neither reads nor changes saved work, and stops early', async ({ page }) => {
  const key = 'rowcraft:exercise:presents-for-twins';
  const work = JSON.stringify({ version: 1, draft: 'SELECT 1', solved: { answer: 'SELECT 1', at: '2027-01-01' } });
  await page.goto('/practice/placement/');
  await page.evaluate((entry) => localStorage.setItem(...entry), [key, work]);
  await press(page, 'Start the placement');
  const first = await opened(page);
  await expect(first.panel.root).not.toContainText(/SELECT 1|Solved|Solution/);
  await first.panel.check(first.exercise.solution, 'correct');
  await expectUsable(page);
  await press(page, 'Next question');
  const { panel } = await opened(page);
  await panel.button('Run').click();
  await expect(panel.root).toContainText('would show the answer');
  await panel.root.getByRole('radio', { name: '7' }).check();
  await panel.button('Check').click();
  await press(page, 'Next question');
  await press(page, 'I don’t know this yet');
  await page.reload();
  await expect(link(page, /^Start:/)).toHaveAttribute('href', /^\/values\//);
  expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe(work);
  await press(page, 'Take it again');
  await expect((await opened(page)).panel.root).not.toContainText('Solved');
});

test('Back leads to the same row, although the rows above it are not laid out', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto('/practice/');
  const row = page.locator('.exercise-list a[href*="?q="]').nth(250);
  // As a reader scrolls, each list gets its real height.
  const measured = await page.addStyleTag({ content: '.long-list { content-visibility: visible !important }' });
  await row.click();
  await measured.evaluate((style: Element) => style.remove());
  await page.goBack();
  await expect(row).toBeFocused();
  await expect(row).toBeInViewport();
});
