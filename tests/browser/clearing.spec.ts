import { expect, test } from '@playwright/test';
import { NO_ASSIGNMENT, packAssignment } from '../../src/core/assignment.ts';
import { downloadFrom, upload } from './files.ts';
import { NotebookPage } from './notebook-page.ts';
import { openExercise, unshipped } from './panels.ts';
import { expectUsable } from './usable.ts';

test('clearing removes all of a person, open tabs write nothing back, and the export restores it', async ({
  page,
  context,
}) => {
  const lesson = await context.newPage();
  await (await openExercise(lesson, unshipped)).textbox.fill('SELECT 7');
  const notebook = await NotebookPage.open(await context.newPage());
  await notebook.expectRows('SELECT 8', ['8']);
  await notebook.expectSaved();
  const assignment = await context.newPage();
  const link = await packAssignment({ ...NO_ASSIGNMENT, title: 'Week 9', exercises: [unshipped.id] });
  await assignment.goto(`/syllabus/assignment/#${link}`);
  await expect(assignment).toHaveTitle(/Week 9/);

  await page.goto('/progress/');
  await page.evaluate(() => localStorage.setItem('another-app', 'kept'));
  await expect(page.locator('[data-storage-risk]')).toContainText('seven days');
  await page.getByRole('button', { name: 'Clear this browser' }).click();
  await expectUsable(page, 'main');
  const { text } = await downloadFrom(page.getByRole('button', { name: 'Export first' }));
  await page.getByRole('button', { name: 'Remove everything' }).click();
  await expect(page.getByText('Your work has been removed')).toBeVisible();
  for (const tab of [lesson, notebook.page, assignment]) await expect(tab).toHaveURL(/\/progress\/$/);
  const keys = () =>
    page.evaluate(() =>
      Object.keys(localStorage)
        .filter((key) => !key.startsWith('starlight'))
        .sort(),
    );
  await expect.poll(keys).toEqual(['another-app', 'rowcraft:cleared']);
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);

  await page.getByLabel('Import').setInputFiles(upload('work.json', text));
  await expect(page.getByText(/Imported work on 1 exercise.*Added 1 assignment/)).toBeVisible();
});

test('the first exercise solved urges an export, until the browser agrees to keep the work', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persisted = async () => false;
    navigator.storage.persist = async () => true;
  });
  const panel = await openExercise(page, unshipped);
  await panel.check(unshipped.solution, 'correct');
  expect((await downloadFrom(panel.button('Export my work'))).text).toContain(unshipped.id);
  await panel.button('Ask the browser to keep it').click();
  await expect(panel.root).toContainText('The browser has agreed.');
  await expect(panel.root).not.toContainText('seven days');
});
