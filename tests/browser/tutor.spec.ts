import { expect, test, type Page } from '@playwright/test';
import { exerciseNamed, firstExercise, holdBack, openExercise, Panel, panelOf, unshipped } from './panels.ts';
import { isTutorJobs, mockTutor, stepAt } from './tutor-mock.ts';
import { expectUsable } from './usable.ts';

const TUTOR_SCRIPT = /\/Tutor\.[^/]*\.js/;

const tutorOf = (panel: Panel) => panel.root.locator('[data-tutor]');
const settled = (panel: Panel, phase = 'done') => expect(tutorOf(panel)).toHaveAttribute('data-tutor', phase);
const saved = (page: Page) =>
  page.evaluate((id) => JSON.parse(localStorage.getItem(`rowcraft:exercise:${id}`)!), unshipped.id);

async function press(panel: Panel, ...names: string[]) {
  for (const name of names) await panel.button(name).click();
}

const twoSlips = 'SELECT id\nFROM orders\nWHERE shipped_on = NULL';
const oneSlip = twoSlips.replace('=', 'IS');
const nullStep = stepAt(twoSlips, '=', 'IS', 'A comparison with `NULL` is never true.');
const columnStep = { from: 9, to: 9, fix: ', status', says: 'A column is missing.', mistake: null };
const REPLIES = {
  [twoSlips]: {
    steps: [nullStep, columnStep],
    done: 'The table is right.',
    findings: [{ says: 'No row passes `shipped_on = NULL`.', place: stepAt(twoSlips, 'shipped_on = NULL', '', '') }],
  },
  [oneSlip]: { steps: [columnStep] },
};

async function openWithSteps(page: Page) {
  await mockTutor(page, REPLIES);
  const panel = await openExercise(page, unshipped);
  await panel.check(twoSlips, 'incorrect');
  await settled(panel);
  return panel;
}

test.describe('with the real searches', () => {
  test('a wrong answer is led to a right one, with rows that show the fault', async ({ page }) => {
    const panel = await openExercise(page, unshipped);
    await panel.check('SELECT id, status FROM orders WHERE shipped_on = NULL', 'incorrect');
    await expect(tutorOf(panel)).toContainText('correct in 1 step.');
    await press(panel, 'Show where it is');
    await expect(panel.root.locator('.sql-pointed').first()).toContainText('=');
    await press(panel, 'Show what is wrong');
    await expect(tutorOf(panel).getByRole('group', { name: 'Rows of orders' })).toBeVisible();
    await press(panel, 'Show the change', 'Apply the change', 'Check');
    await expect(panel.verdict).toHaveAttribute('data-verdict', 'correct');
    await expect(tutorOf(panel)).toContainText('Fixed on line 1');
  });

  test('text that does not run is made to run, and is promised no more', async ({ page }) => {
    const panel = await openExercise(page, unshipped);
    await panel.check('SELECT id, statsu FROM orders', 'error');
    await expect(tutorOf(panel)).toContainText('made to run in 1 step. It may then need more changes');
    await press(panel, 'Show where it is', 'Show what is wrong', 'Show the change', 'Apply the change', 'Check');
    await expect(panel.verdict).toHaveAttribute('data-verdict', 'incorrect');
    await expect(tutorOf(panel)).toContainText('Your SQL runs now.');
  });

  test('clauses that change places are applied together, so that none is lost', async ({ page }) => {
    const panel = await openExercise(page, unshipped);
    await panel.check('SELECT id, status FROM orders ORDER BY id WHERE shipped_on IS NULL', 'error');
    await press(panel, 'Show where the first is', 'Show what is wrong', 'Show the change');
    await expect(tutorOf(panel)).toContainText('Steps 1 and 2 are one change.');
    await press(panel, 'Apply the change');
    await panel.expectText('SELECT id, status FROM orders WHERE shipped_on IS NULL ORDER BY id');
    await press(panel, 'Next step');
    await expect(tutorOf(panel)).toContainText('You have made this change');
    expect((await saved(page)).fixesSeen).toBe(1);
  });

  test('nothing of the tutor is fetched before a verdict, or for a right answer', async ({ page, context }) => {
    const scripts: Promise<string>[] = [];
    context.on('response', (response) => /\.(js|css)$/.test(response.url()) && scripts.push(response.text()));
    const parts = async () =>
      (await Promise.all(scripts)).filter((code) => isTutorJobs(code) || code.includes('Show what is wrong')).length;
    const panel = await openExercise(page, unshipped);
    await panel.run('SELECT nope');
    await expect(panel.root.getByRole('alert')).toBeVisible();
    await panel.check(unshipped.solution, 'correct');
    expect(await parts()).toBe(0);
    const release = await holdBack(page, TUTOR_SCRIPT);
    await panel.check(unshipped.starter, 'incorrect');
    expect(await parts()).toBe(0);
    release();
    await settled(panel);
    expect(await parts()).toBe(2);
  });
});

test('each level of a step comes on request, by keyboard alone, and the last counts as a hint', async ({ page }) => {
  const panel = await openWithSteps(page);
  const tutor = tutorOf(panel);
  const focused = page.locator(':focus');
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await expect(tutor.getByRole('status')).toHaveText('The table is right.Your answer can be made correct in 2 steps.');
  while (!(await panel.button('Show where the first is').evaluate((button) => button.matches(':focus'))))
    await keys('Tab');
  await keys('Enter');
  await expect(focused).toHaveText('Step 1 of 2. Look at = on line 3.');
  await expect(panel.root.locator('.sql-pointed')).toHaveText('=');
  await expect(tutor).not.toContainText('never true');
  await keys('Tab', 'Enter');
  await expect(focused).toHaveText('A comparison with NULL is never true.');
  expect((await saved(page)).fixesSeen).toBeUndefined();
  await keys('Tab', 'Enter');
  await expect(focused.locator('pre')).toHaveText(['WHERE shipped_on = NULL', 'WHERE shipped_on IS NULL']);
  expect(await saved(page)).toMatchObject({ version: 1, fixesSeen: 1, hintsSeen: 0 });

  await expect(panel.verdict).toHaveAttribute('data-verdict', 'incorrect');
  await expect(panel.textbox).toHaveCount(1);
  await expect(panel.root.getByRole('button', { name: /run|check/i })).toHaveText(['Run', 'Check']);

  await keys('Tab', 'Enter');
  await panel.expectText(oneSlip);
  await expect(focused).toHaveText('Undo the change');
  await keys('Enter');
  await panel.expectText(twoSlips);
  await keys('Enter', 'Tab', 'Enter');
  await expect(focused).toHaveText('Step 2 of 2. Something is missing on line 1, after SELECT id.');
  await expect(panel.root.locator('.sql-gap')).toHaveCount(1);
  await panel.textbox.press('Control+z');
  await panel.expectText(twoSlips);
  await press(panel, 'Hints');
  await expect(panel.root.locator('.hints > li')).toHaveCount(1);
});

test('places follow edits, and the next check says what is fixed and no more', async ({ page }) => {
  const panel = await openWithSteps(page);
  const tutor = tutorOf(panel);
  await press(panel, 'Show where the first is', 'Show what is wrong', 'Show the change');
  await panel.textbox.press('Control+Home');
  await page.keyboard.type('-- mine\n');
  await expect(tutor).toContainText('Look at = on line 4.');
  await expect(panel.root.locator('.sql-pointed')).toHaveText('=');
  await expect(panel.root.locator('.stale [data-tutor]')).toHaveCount(1);
  await press(panel, 'Apply the change');
  await panel.expectText(`-- mine\n${oneSlip}`);

  await panel.run(twoSlips.replace('=', '<>'));
  await expect(panel.result).toBeVisible();
  await expect(panel.root.locator('.stale-label + [data-tutor]')).toBeVisible();
  await expect(tutor).toContainText('The text on line 3 has changed.');
  await expect(panel.button('Apply the change')).toHaveCount(0);

  await press(panel, 'Check');
  await expect(tutor).toContainText('No small change');
  await expect(tutor).not.toContainText('Fixed');
  await panel.check(oneSlip, 'incorrect');
  await expect(tutor.getByRole('listitem')).toHaveText('Fixed on line 3: = is now IS.');
  await expect(tutor).toContainText('in 1 step.');
  await expect(panel.root.locator('.sql-pointed, .stale')).toHaveCount(0);
  await press(panel, 'Reset');
  await expect(tutor).toHaveCount(0);
});

test('a finding is shown, and its place underlined on request', async ({ page }) => {
  const panel = await openWithSteps(page);
  await expect(tutorOf(panel).getByRole('listitem')).toContainText('No row passes shipped_on = NULL.');
  await press(panel, 'Underline on line 3');
  await expect(panel.root.locator('.sql-pointed')).toHaveText('shipped_on = NULL');
});

test('without the editor, a step is told in words and can be applied and undone', async ({ page }) => {
  await mockTutor(page, REPLIES);
  await holdBack(page, /\/codemirror\./);
  await page.goto(unshipped.url);
  const panel = panelOf(page, unshipped.id);
  await panel.check(twoSlips, 'incorrect');
  await press(panel, 'Show where the first is', 'Show what is wrong', 'Show the change', 'Apply the change');
  await expect(panel.textbox).toHaveValue(oneSlip);
  await press(panel, 'Undo the change');
  await expect(panel.textbox).toHaveValue(twoSlips);
  await expect(tutorOf(panel)).toContainText('Look at = on line 3.');
});

test('with no steps, it says so and offers the author’s next hint', async ({ page }) => {
  const panel = await openWithSteps(page);
  await press(panel, 'Hints');
  await panel.check('SELECT 1', 'incorrect');
  await expect(tutorOf(panel)).toContainText('That does not prove that your approach is wrong.');
  await press(panel, `Show hint 2 of ${unshipped.hints.length}`);
  await expect(page.locator(':focus')).toHaveText((await panel.root.locator('.hints > li').nth(1).textContent())!);
  expect((await saved(page)).hintsSeen).toBe(2);
});

test('a design gets findings, and is not told that no steps were found', async ({ page }) => {
  const exercise = firstExercise(({ kind }) => kind === 'schema');
  const { answer } = exercise.wrong[0]!;
  await mockTutor(page, { [answer]: { steps: [], findings: [{ says: 'A fact.' }] } });
  const panel = await openExercise(page, exercise);
  await panel.check(answer, 'incorrect');
  await expect(tutorOf(panel)).toHaveText('About your answerA fact.');
});

test('a search that does not end can be stopped, and gives way to a run in any panel', async ({ page }) => {
  await mockTutor(page, { [twoSlips]: 'endless' });
  const panel = await openExercise(page, unshipped);
  await panel.check(twoSlips, 'incorrect');
  await press(panel, 'Stop looking');
  await settled(panel, 'stopped');
  await expect(panel.button('Look again')).toBeFocused();
  await press(panel, 'Look again');
  await settled(panel, 'searching');
  const example = new Panel(page.locator('[data-example]').first());
  await example.run('SELECT 41 + 1');
  await expect(example.result).toContainText('42');
  await settled(panel, 'stopped');
  await expect(panel.verdict).toHaveAttribute('data-verdict', 'incorrect');
  await press(panel, 'Check');
  await settled(panel, 'searching');
  await panel.check(unshipped.solution, 'correct');
});

test('a tutor that cannot be fetched leaves the verdict, and can be tried again', async ({ page, context }) => {
  await mockTutor(page, REPLIES);
  await context.route(TUTOR_SCRIPT, (route) => route.abort());
  const panel = await openExercise(page, unshipped);
  await panel.check(twoSlips, 'incorrect');
  await expect(panel.root).toContainText('The help for this answer could not be loaded.');
  await expect(panel.verdict).toHaveAttribute('data-verdict', 'incorrect');
  await context.unroute(TUTOR_SCRIPT);
  await press(panel, 'Load it again');
  await expect(tutorOf(panel)).toContainText('in 2 steps.');
});

for (const [colorScheme, width] of [
  ['light', 320],
  ['dark', 1280],
] as const) {
  test(`every level of a step passes axe: ${colorScheme}, ${width} px wide`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const panel = await openWithSteps(page);
    const within = `[data-exercise="${unshipped.id}"]`;
    await press(panel, 'Show where the first is', 'Show what is wrong', 'Show the change');
    await expectUsable(page, within);
    await press(panel, 'Apply the change');
    await expectUsable(page, within);
    await press(panel, 'Check');
    await expect(tutorOf(panel)).toContainText('Fixed');
    await expectUsable(page, within);
  });
}

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 667 } });

  test('Check brings its verdict into view, and the notebook’s link has words', async ({ page }) => {
    const panel = await openExercise(page, unshipped);
    await panel.textbox.fill(unshipped.starter);
    await panel.button('Check').evaluate((button) => button.scrollIntoView({ block: 'end' }));
    await press(panel, 'Check');
    await expect(panel.verdict).toBeInViewport({ ratio: 0.9 });
    await expect(panel.root.locator('.toolbar a')).toHaveText('Open in notebook', { useInnerText: true });
    await expect(page.locator('[data-example] .toolbar a').first()).toHaveText('Notebook', { useInnerText: true });
  });

  test('a differing cell is marked in words, and its table is scrolled to it', async ({ page }) => {
    const panel = await openExercise(page, unshipped);
    await panel.check(
      unshipped.solution.replace('status', "status || ' and a few more words to widen it'"),
      'incorrect',
    );
    for (const name of ['Extra rows', 'Missing rows']) {
      const cell = panel
        .table(name)
        .getByRole('cell', { name: /^differs:/ })
        .first();
      await expect(cell).toHaveText(/pending|cancelled/);
    }
    expect(await panel.table('Extra rows').evaluate((table) => table.scrollLeft)).toBeGreaterThan(0);
    await expect(panel.table('Missing rows').locator('.plus')).toHaveCount(0);
    await expectUsable(page, `[data-exercise="${unshipped.id}"]`);
  });

  test('the first row out of order is marked and shown, however far down', async ({ page }) => {
    const exercise = exerciseNamed('latest-orders-on-top');
    const panel = await openExercise(page, exercise);
    const numbered = `SELECT *, row_number() OVER () AS n FROM (${exercise.solution.replace(/;\s*$/, '')})`;
    await panel.check(`SELECT id, ordered_on FROM (${numbered}) ORDER BY n > 20, iif(n > 20, -n, n)`, 'incorrect');
    const yours = panel.table('Your result').first();
    const mark = yours.getByRole('cell', { name: 'out of order' });
    await expect(yours.locator('tbody tr').nth(20)).toContainText('out of order');
    await yours.evaluate((table) => table.scrollIntoView());
    await expect(mark).toBeInViewport();
  });
});
