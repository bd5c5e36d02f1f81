import { expect, test } from '@playwright/test';
import { ipynbOf, RUNAWAY } from '../fixtures/notebooks.ts';
import { downloadFrom, upload } from './files.ts';
import { NotebookPage } from './notebook-page.ts';
import { expectUsable } from './usable.ts';

test('an empty notebook offers a sample, whose total and count each have a scale', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  const notebook = await NotebookPage.open(page);
  const header = (await page.locator('.notebook-header').boundingBox())!;
  expect(header.y + header.height).toBeLessThan(667 / 4);
  await expectUsable(page);
  await notebook.button('Try the sample').press('Enter');
  await expect(notebook.cell(2).button('Run')).toBeFocused();
  const totals = notebook.cell(4);
  await expect(totals.result.getByRole('row').nth(1).getByRole('cell')).toHaveText(['cherries', '2050', '2']);
  await expect(totals.root.locator('.scale')).toHaveCount(2);
  expect((await downloadFrom(totals.button('Save as SVG'))).text.match(/class="scale"/g)).toHaveLength(2);
  await totals.root.getByLabel('Use one scale').check();
  await expect(totals.root.locator('.scale')).toHaveCount(1);
  await expectUsable(page);
});

test('an empty notebook offers a course dataset and a file', async ({ page }) => {
  const notebook = await NotebookPage.open(page);
  await expect(page.getByRole('region', { name: 'New database' })).toContainText('A blank one');
  await page.getByLabel('Dataset', { exact: true }).selectOption('shop');
  await notebook.button('Explore it').dblclick();
  await expect(notebook.cell(1).root).toContainText('Done: ');
  await expect(notebook.cell(1).textbox).toHaveText(/^SELECT \* FROM \w+ LIMIT 10;$/);
  await expect(page.getByRole('region', { name: 'Databases' }).getByRole('radio')).toHaveCount(1);

  await notebook.button('Notebooks').click();
  await notebook.button('New notebook').click();
  await page.getByLabel('Choose a file').setInputFiles(upload('rain.csv', 'town,mm\nHull,4\n'));
  await expect(page.getByRole('region', { name: 'Import' })).toContainText('Hull');
});

test('a link on screen follows each change, and its recipient is told of missing data', async ({ page, browser }) => {
  const notebook = await NotebookPage.open(page);
  await notebook.button('Export').click();
  await notebook.button('Make a link').click();
  const field = page.getByLabel('Link to a copy');
  await notebook.cell(1).run('CREATE TABLE t (n)');
  await expect(page.getByText('will not include the data that was loaded or changed in sqlite')).toBeVisible();
  await expect(notebook.cell(1).root).toContainText('Done.');
  await notebook.cell(1).textbox.fill('SELECT :n');
  await page.getByLabel('Name', { exact: true }).fill('n');
  await page.getByLabel('Value', { exact: true }).fill('7');
  const before = await field.inputValue();
  await notebook.button('Set variable').click();
  await expect(field).not.toHaveValue(before);

  const elsewhere = await NotebookPage.open(await browser.newPage(), await field.inputValue());
  const notice = elsewhere.page.getByText('does not include the data that was loaded or changed in sqlite');
  await expect(notice).toBeInViewport();
  await elsewhere.button('Run all').click();
  await expect(elsewhere.cell(1).result.getByRole('cell')).toHaveText(['7']);
  await elsewhere.expectSaved();
  await elsewhere.page.reload();
  await expect(notice).toBeVisible();
  await elsewhere.button('Notebooks').click();
  await elsewhere.button('New notebook').click();
  await expect(notice).toHaveCount(0);
  await elsewhere.page.reload();
  await elsewhere.button('Dismiss').click();
  await elsewhere.expectSaved();
  await elsewhere.page.reload();
  await elsewhere.cell(1).expectText('SELECT :n');
  await expect(notice).toHaveCount(0);
  await elsewhere.page.close();
});

test('a far cell gets its editor when it is reached, and a second tab is told of there', async ({ page, context }) => {
  const notebook = await NotebookPage.open(page);
  await notebook.openFile('long.ipynb', ipynbOf(...Array.from({ length: 120 }, (_, n) => `SELECT ${n + 1}`)));
  await notebook.cell(1).expectText('SELECT 1');
  await notebook.expectSaved();
  expect(await page.locator('.cm-content').count()).toBeLessThan(30);
  const other = await NotebookPage.open(await context.newPage());
  await other.page.getByLabel('Title').fill('Changed');
  await other.expectSaved();
  await other.page.close();

  const last = notebook.cell(120);
  await last.root.locator('textarea').focus();
  await expect(last.root.locator('.cm-content')).toBeFocused();
  await page.keyboard.press('End');
  await page.keyboard.type('0');
  await page.keyboard.press('Control+Enter');
  await expect(last.result.getByRole('cell')).toHaveText(['1200']);
  const notice = page.getByText('Another tab changed');
  await expect(notice).toBeInViewport();
  await notebook.button('OK').click();
  await expect(notice).not.toBeInViewport();
});

test('a result that is too large to save says so, before a reload and after', async ({ page }) => {
  const notebook = await NotebookPage.open(page);
  const cell = await notebook.run(RUNAWAY.replace('count(*) FROM n', 'hex(zeroblob(500)) FROM n LIMIT 3000'));
  await expect(cell.root).toContainText('too large to save with the notebook');
  await notebook.expectSaved();
  await page.reload();
  await expect(cell.root).toContainText('had 3,000 rows. Its output was too large to save. Run it again');
});

test('lists keep Starlight’s spacing, without its rule that restyles the page at each change', async ({ page }) => {
  await NotebookPage.open(page);
  const { gaps, css } = await page.evaluate(() => {
    const lists = '<ul><li><p id="loose">a</p><li>b<ul><li>c<ul id="tight"><li>d</ul></ul></ul>';
    document.querySelector('.sl-markdown-content')!.insertAdjacentHTML('beforeend', lists);
    return {
      gaps: ['loose', 'tight'].map((id) => getComputedStyle(document.getElementById(id)!).marginBottom),
      css: [...document.styleSheets].flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText)).join(),
    };
  });
  expect(gaps).toEqual(['20px', '0px']);
  expect(css.match(/:has\(> li > [^{]*> li[^{]*/g)).toBeNull();
});
