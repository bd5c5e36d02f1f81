import { expect, test } from '@playwright/test';
import { downloadFrom, upload } from './files.ts';
import { course, luckyAnswer, openExercise, panelOf, unshipped } from './panels.ts';
import { expectUsable } from './usable.ts';

const TITLE = '<img src=x> Week 3';
const strike = luckyAnswer.exercise;

test('an instructor assigns, embeds, collects and grades', async ({ page, browser }) => {
  await page.goto('/syllabus/');
  await page.getByLabel('Title').fill(TITLE);
  await page.getByLabel('Due date').fill('2027-03-09');
  for (const { title } of [unshipped, strike]) {
    await page.getByLabel('Filter lessons and exercises').fill(title);
    await page.getByRole('checkbox', { name: title }).last().check();
  }
  const field = page.getByLabel('Assignment link');
  const student = await (await browser.newContext({ viewport: { width: 320, height: 800 } })).newPage();
  await expect(async () => {
    await student.goto(await field.inputValue());
    await expect(student.getByText('0 of 2 solved')).toBeVisible({ timeout: 5000 });
  }).toPass();
  const link = student.url();
  await expectUsable(page, 'main');

  await test.step('a student answers, in the lesson and in its embed, and hands in', async () => {
    await expect(student.getByRole('heading', { name: TITLE })).toBeVisible();
    await student.getByRole('link', { name: strike.title }).click();
    await (await panelOf(student, strike.id).ready()).check(luckyAnswer.sql, 'incorrect');
    const embedded = await openExercise(student, { id: unshipped.id, url: `/embed/${unshipped.id}/` });
    await embedded.check(unshipped.solution, 'correct');
    await student.goto(link);
    await expect(student.getByText('1 of 2 solved')).toBeVisible();
    await student.getByLabel('Your name').fill('Zoë');
    await expectUsable(student, 'main');
  });
  const handIn = await downloadFrom(student.getByRole('button', { name: 'Export answers' }));
  await student.goto(link.slice(0, -12));
  await expect(student.getByRole('alert')).toContainText('cut short');
  await student.context().close();

  const forged = JSON.parse(handIn.text);
  forged.name = '=Eve';
  forged.exercises[strike.id].solved = { answer: luckyAnswer.sql, at: forged.exportedAt };
  await page.getByRole('link', { name: 'Gradebook' }).click();
  await page
    .getByLabel('Choose files')
    .setInputFiles([upload(handIn.name, handIn.text), upload('eve.json', JSON.stringify(forged))]);
  await expect(page.getByText('Graded 2 hand-ins.')).toBeVisible();
  const { text } = await downloadFrom(page.getByRole('button', { name: 'Download gradebook' }));
  expect(text).toMatch(/^Zoë,.*,1,2,1,0,0,,correct,wrong\r$/m);
  expect(text).toMatch(/^"'=Eve",.*,1,2,1,0,0,,correct,wrong\r$/m);
});

test('a syllabus shows its weeks and the reader’s own progress', async ({ page }) => {
  const { name, weeks } = course.syllabi.find(({ weeks }) =>
    weeks.some(({ required }) => required.exercises.includes(unshipped.id)),
  )!;
  await (await openExercise(page, unshipped)).check(unshipped.solution, 'correct');
  await page.goto(`/syllabus/${name}/`);
  await expect(page.locator('section.set-work')).toHaveCount(weeks.length);
  await expect(page.locator('.step', { hasText: unshipped.title }).getByRole('img')).toHaveAccessibleName('Solved');
});

test('the guide for instructors says that solutions ship with the site', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 800 });
  await page.goto('/instructors/');
  await expect(page.getByText('not for exams')).toBeVisible();
  await expect(page.getByRole('link', { name: '/syllabus/gradebook/' })).toHaveAttribute(
    'href',
    '/syllabus/gradebook/',
  );
  await expectUsable(page, 'main');
});
