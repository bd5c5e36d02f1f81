import { expect, test, type Page } from '@playwright/test';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { NO_ASSIGNMENT, packAssignment } from '../../src/core/assignment.ts';
import { handInText, solvedWith } from '../fixtures/hand-ins.ts';
import { downloadFrom, upload } from './files.ts';
import { course, holdBack, unshipped } from './panels.ts';
import { expectUsable } from './usable.ts';

const ZOE = 'tests/fixtures/hand-in-v1.json';
const { assignment } = JSON.parse(readFileSync(ZOE, 'utf8'));

function classFolder() {
  const folder = test.info().outputPath('class');
  const files = {
    'eve/work.json': handInText({
      name: '=1+1 <b>',
      assignment: { ...assignment, exercises: [unshipped.id] },
      exercises: { [unshipped.id]: solvedWith(unshipped.solution) },
    }),
    'zoe/work.json': readFileSync(ZOE),
    'late.zip': 'PK',
    '__MACOSX/zoe/work.json': '',
  };
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), contents);
  }
  return folder;
}

async function open(page: Page) {
  await page.goto('/syllabus/gradebook/');
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
}

async function giveLink(page: Page, link: string) {
  await page.getByLabel('Assignment link').fill(link);
  await page.keyboard.press('Enter');
}

const downloaded = async (page: Page, name: string) => (await downloadFrom(page.getByRole('button', { name }))).text;

test('an instructor grades a folder, reads an answer and downloads the marks', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 800 });
  await open(page);
  await page.getByLabel('Choose a folder').setInputFiles(classFolder());
  await expect(page.getByText('Graded 2 hand-ins. 1 file could not be read.')).toBeVisible();
  await expect(page.getByText(/late\.zip is an archive: unzip it first/)).toBeVisible();
  await expect(page.getByRole('row', { name: '=1+1 <b>' })).toContainText(/leaves out.*1 of 1/);
  await giveLink(page, '/syllabus/assignment/#v1.cut');
  await expect(page.getByText('This link was cut short')).toBeVisible();
  await giveLink(page, `/syllabus/assignment/#${await packAssignment({ ...NO_ASSIGNMENT, ...assignment })}`);
  await expect(page.getByRole('row', { name: '=1+1 <b>' })).toContainText(/leaves out.*1 of 3/);
  await expect(page.getByRole('region', { name: 'Commonest mistakes' })).toContainText('loses the NULLs');
  await expectUsable(page, 'main');

  const zoe = page.getByRole('button', { name: 'Zoë Müller' });
  await zoe.press('Enter');
  await expect(page.getByRole('dialog')).toContainText(/wrong.*NOT IN/s);
  await expectUsable(page, 'main');
  await page.keyboard.press('Escape');
  await expect(zoe).toBeFocused();

  expect((await downloaded(page, 'Download gradebook')).split('\r\n')).toEqual([
    expect.stringMatching(/^\ufeffname,file,/),
    expect.stringMatching(/^"'=1\+1 <b>",class\/eve\/work\.json,/),
    'Zoë Müller,class/zoe/work.json,Missing values,1,3,1,1,0,,correct,wrong,unanswered',
    '',
  ]);
  expect(await downloaded(page, 'Download mistakes')).toMatch(/regraded,inequality-drops-null.*reported,equals-null/s);
});

test('a dropped folder is graded, through a failed download and a stop', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page);
  await page.context().route('**/data/datasets/*', (route) => route.abort(), { times: 1 });
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [classFolder()], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
  await expect(page.getByRole('alert')).toContainText('The data could not be loaded.');

  const release = await holdBack(page, /\/data\/datasets\//);
  await page.getByRole('button', { name: 'Grade the rest' }).click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.getByRole('button', { name: 'Stop' }).press('Enter');
  await expect(page.getByText('Stopped, with 2 files still to grade.')).toBeVisible();
  release();
  await page.keyboard.press('Enter');
  await expect(page.getByText('Graded 2 hand-ins. 1 file could not be read.')).toBeVisible();
  await expectUsable(page, 'main');

  await page.getByLabel('Choose files').setInputFiles(ZOE);
  await expect(page.getByText('1 file was already here.')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Zoë Müller' })).toHaveCount(1);

  await page
    .getByLabel('Choose files')
    .setInputFiles(upload('again.json', handInText({ name: 'Zoë Müller', assignment })));
  await expect(page.getByText('Same name as 1 other file.')).toHaveCount(2);
  await page.getByRole('button', { name: 'Zoë Müller' }).last().click();
  await page.getByRole('button', { name: 'Remove this file' }).click();
  await expect(page.getByRole('row', { name: 'Zoë Müller' })).toHaveText([/work\.json/]);
});

test('marks outlast the page, are made again by a new release, and are removed from every tab', async ({
  page,
  context,
}) => {
  const zoeIn = (tab: Page) => tab.getByRole('row', { name: 'Zoë Müller' });
  const release = await holdBack(page, /\/data\/datasets\//);
  await open(page);
  await page.getByLabel('Choose files').setInputFiles(ZOE);
  await expect(page.getByText('Grading 1 file…')).toBeVisible();
  await page.goto('/instructors/');
  release();
  await open(page);
  await expect(zoeIn(page)).toContainText('1 of 3');

  const other = await context.newPage();
  await other.route('**/data/exercises/*', (route) => route.abort());
  await open(other);
  await expect(zoeIn(other)).toContainText('1 of 3');
  await giveLink(page, await packAssignment({ ...NO_ASSIGNMENT, ...assignment, exercises: [unshipped.id] }));
  await expect(zoeIn(other)).toContainText('1 of 1');

  await other.route('**/syllabus/gradebook/', async (route) => {
    const html = await (await route.fetch()).text();
    await route.fulfill({
      contentType: 'text/html',
      body: html.replace(/(rowcraft-release" content=")\w+/, '$1other'),
    });
  });
  await open(other);
  await expect(other.getByText('1 file still to grade.')).toBeVisible();
  await expect(zoeIn(other)).toHaveCount(0);

  await other.getByRole('button', { name: 'Remove all files and marks' }).click();
  await expect(zoeIn(page)).toHaveCount(0);
  await open(page);
  await page.getByLabel('Choose files').setInputFiles(upload('bo.json', handInText({ name: 'Bo', assignment })));
  await expect(page.getByText('Graded 1 hand-in.')).toBeVisible();
  await expect(page.getByRole('row', { name: 'bo.json' })).toContainText('0 of 3');
});

test('where marks cannot be kept, the page says so and still grades', async ({ page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await open(page);
  await page.getByLabel('Choose files').setInputFiles(ZOE);
  await expect(page.getByRole('row', { name: 'Zoë Müller' })).toContainText('1 of 3');
  await expect(page.getByRole('alert')).toContainText('These marks cannot be kept');
  await expectUsable(page, 'main');
});

test('every mark of a wide gradebook is on the paper', async ({ page }) => {
  const exercises = course.exercises.slice(0, 40).map(({ id }) => id);
  await open(page);
  await page
    .getByLabel('Choose files')
    .setInputFiles(upload('bo.json', handInText({ name: 'Bo', assignment: { title: 'Long', exercises } })));
  await expect(page.getByRole('row', { name: 'bo.json' })).toContainText('0 of 40');
  await page.setViewportSize({ width: 670, height: 900 });
  await page.emulateMedia({ media: 'print' });
  const edges = await page
    .locator('.exercise-name, td[data-standing]')
    .evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect().right));
  expect(edges.filter((right) => right > 0 && right <= 670)).toHaveLength(80);
});
