import { expect, test } from '@playwright/test';
import { exerciseNamed, firstExercise, openExercise, unshipped } from './panels.ts';

test('query: a wrong result shows its missing and extra rows', async ({ page }) => {
  const panel = await openExercise(page, unshipped);
  await panel.check("SELECT id, status FROM orders WHERE status = 'pending' OR id = 1", 'incorrect');
  await expect(panel.table('Missing rows')).toContainText('cancelled');
  await expect(panel.table('Extra rows').getByRole('cell')).toHaveText(['extra', '1', 'shipped']);
  await panel.check(unshipped.solution, 'correct');
  await expect(panel.root.getByText('Why it works')).toBeVisible();
  await expect(panel.table('Missing rows')).toHaveCount(0);
});

test('change: Run shows what changed, and Check compares the tables', async ({ page }) => {
  const exercise = exerciseNamed('sign-up-a-customer');
  const panel = await openExercise(page, exercise);
  await panel.run(`${exercise.solution}; UPDATE suppliers SET lead_days = 77 WHERE id = 1`);
  await expect(panel.table('What changed in customers').locator('tbody tr')).toHaveText([/^added\d+Nadia Petrova/]);
  await expect(panel.table('What changed in suppliers').locator('tbody tr')).toHaveText([/^was/, /^now.*77$/]);
  await panel.check(exercise.starter, 'incorrect');
  await expect(panel.root.getByText('Missing rows in customers')).toBeVisible();
  await panel.check(exercise.solution, 'correct');
});

test('schema: the probes are a checklist', async ({ page }) => {
  const exercise = firstExercise(({ kind }) => kind === 'schema');
  const panel = await openExercise(page, exercise);
  const tests = panel.root.getByRole('list', { name: 'Tests' });
  await panel.check(exercise.wrong[0]!.answer, 'incorrect');
  await expect(tests.getByRole('img', { name: 'Failed' }).first()).toBeVisible();
  await panel.check(exercise.solution, 'correct');
  await expect(tests.getByRole('img', { name: 'Passed' })).toHaveCount(
    exercise.kind === 'schema' ? exercise.probes.length : NaN,
  );
});

test('schema: a generated test shows its statements once', async ({ page }) => {
  const exercise = exerciseNamed('stars-from-one-to-five');
  const panel = await openExercise(page, exercise);
  await panel.check(exercise.solution.replace('BETWEEN 1 AND 5', 'NOT IN (0, 6)'), 'incorrect');
  const failed = panel.root.getByRole('listitem').filter({ hasText: 'Generated test' });
  await expect(failed).toContainText('It was allowed.');
  await expect(panel.root.getByText('INSERT INTO ratings')).toHaveCount(1);
});

test('tune: Run shows the plan, and Check the pages before and after', async ({ page }) => {
  const exercise = exerciseNamed('sign-in-by-email');
  const panel = await openExercise(page, exercise);
  const plans = panel.root.getByRole('group', { name: 'Query plan' });
  await panel.run('');
  await expect(plans).toHaveText(['SCAN customers']);
  await panel.run(exercise.solution);
  await expect(plans).toHaveText([/^SEARCH customers USING INDEX/]);
  await panel.check(exercise.starter, 'incorrect');
  await panel.check(exercise.solution, 'correct');
  await expect(plans).toHaveText([/^SCAN/, /^SEARCH/]);
  await expect(panel.root.locator('.cost')).toHaveText([/pages read, over the budget/, /read, within the budget/]);
});

test('predict: choices hide the textbox until it is used, and Run runs the query', async ({ page }) => {
  const panel = await openExercise(page, exerciseNamed('value-of-the-gift-cards'));
  await panel.root.getByRole('radio', { name: '2500' }).check();
  await panel.expectText('2500');
  await expect(panel.root.getByText('Your prediction', { exact: true })).toHaveClass('sr-only');
  await panel.button('Check').click();
  await expect(panel.verdict).toHaveAttribute('data-verdict', 'incorrect');
  await panel.button('Run').click();
  await expect(panel.result.getByRole('cell')).toHaveText(['NULL']);
  await panel.textbox.fill('NULL');
  await expect(panel.root.locator('.prediction .sr-only')).toHaveCount(0);
  await panel.textbox.press('Enter');
  await expect(panel.verdict).toHaveAttribute('data-verdict', 'correct');
  await expect(panel.root.getByRole('radio', { name: 'NULL' })).toBeChecked();
});
