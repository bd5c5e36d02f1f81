import { expect, test } from '@playwright/test';
import { exerciseNamed, firstExercise, luckyAnswer, openExercise, openHomeExample, panelOf } from './panels.ts';
import { expectUsable } from './usable.ts';

for (const [colorScheme, width] of [
  ['light', 320],
  ['dark', 1280],
] as const) {
  test.describe(`${colorScheme}, ${width} px wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    test('the home page, and search', async ({ page }) => {
      await openHomeExample(page);
      await expectUsable(page);
      await page.keyboard.press('Control+k');
      await page.getByRole('dialog').getByRole('textbox').fill('join');
      await expect(page.getByRole('dialog').getByRole('link').first()).toBeVisible();
      await expectUsable(page, 'dialog');
    });

    test('a lesson, with its panels in many states', async ({ page }) => {
      const caught = await openExercise(page, luckyAnswer.exercise);
      await caught.check(luckyAnswer.sql, 'incorrect');
      await caught.button('Tables').click();
      await caught.root.locator('summary', { hasText: /^customers/ }).click();
      const solved = panelOf(page, 'customers-kept-waiting');
      await solved.check(exerciseNamed('customers-kept-waiting').solution, 'correct');
      await solved.button('Solution').click();
      const broken = panelOf(page, 'nobody-reports-to-them');
      await broken.check('SELECT nmae FROM employees', 'error');
      await broken.button('Run').click();
      await broken.button('Hints').click();
      await expect(broken.root.getByRole('alert')).toBeVisible();
      await expectUsable(page);
    });

    for (const kind of ['change', 'schema', 'tune', 'predict']) {
      test(`a wrong answer to a ${kind} exercise`, async ({ page }) => {
        const exercise = firstExercise((candidate) => candidate.kind === kind);
        const panel = await openExercise(page, exercise);
        await panel.check(exercise.wrong[0]!.answer, 'incorrect');
        await expectUsable(page, `[data-exercise="${exercise.id}"]`);
      });
    }
  });
}
