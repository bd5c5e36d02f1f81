import { expect, test } from '@playwright/test';
import { course, firstExercise, openExercise } from './panels.ts';

for (const { slug } of course.chapters.filter(({ lessons }) => lessons.some(({ exercises }) => exercises.length))) {
  test(`${slug}: a wrong answer is rejected and a right one accepted`, async ({ page }) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    const exercise = firstExercise((_, chapter) => chapter === slug);
    const panel = await openExercise(page, exercise);
    await panel.check(exercise.wrong[0]!.answer, 'incorrect');
    await panel.check(exercise.right[0] ?? exercise.solution, 'correct');
    await expect(panel.root.getByText('Solved', { exact: true })).toBeVisible();
    expect(errors).toEqual([]);
  });
}
