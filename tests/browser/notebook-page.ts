import { expect, type Page } from '@playwright/test';
import { upload } from './files.ts';
import { Panel } from './panels.ts';

/** The notebook, as a reader uses it. */
export class NotebookPage {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  static async open(page: Page, address = '/notebook/') {
    await page.goto(address);
    await expect(page.locator('.cm-content').first()).toBeVisible();
    return new NotebookPage(page);
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  /** From 1. */
  cell(number: number) {
    return new Panel(this.page.getByRole('group', { name: `Cell ${number}`, exact: true }));
  }

  /** Runs SQL in a new last cell. */
  async run(sql: string) {
    await this.button('Add SQL').click();
    const cell = await this.cell(await this.page.locator('.cell').count()).ready();
    await cell.run(sql);
    return cell;
  }

  async expectRows(sql: string, cells: string[]) {
    await expect((await this.run(sql)).result.getByRole('cell')).toHaveText(cells);
  }

  openFile(name: string, contents: string | Buffer) {
    return this.page.getByLabel('Open a file').setInputFiles(upload(name, contents));
  }

  expectSaved() {
    return expect(this.page.locator('[data-save]')).toHaveAttribute('data-save', 'saved');
  }
}
