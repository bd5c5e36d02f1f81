import type { Page } from '@playwright/test';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Random } from '../../src/core/random.ts';
import { tasksText, watchTasks, withSite, type Site } from './site.ts';
import { percentile, secondsFor } from './spread.ts';

const REPEATS = 3;
const MILLION_ROWS = `WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 1000000)
SELECT i, i * 0.5 AS half, 'row ' || i AS label FROM n`;

/** The least that loading a CSV can be. Like an import, it has a new worker and waits for its engine first. */
const BARE_WORKER = `onmessage = async ({ data: { file, origin } }) => {
  importScripts(origin + '/node_modules/papaparse/papaparse.min.js', origin + '/node_modules/sql.js/dist/sql-wasm.js');
  onmessage = null;
  const SQL = await initSqlJs({ locateFile: (name) => origin + '/node_modules/sql.js/dist/' + name });
  const started = performance.now();
  const [header, ...rows] = Papa.parse(await file.text(), { skipEmptyLines: true }).data;
  const database = new SQL.Database().run('BEGIN; CREATE TABLE t (' + header + ')');
  const insert = database.prepare('INSERT INTO t VALUES (' + header.map(() => '?') + ')');
  for (const row of rows) insert.run(row);
  database.run('COMMIT');
  postMessage((performance.now() - started) / 1000);
}`;

function writeCsv(path: string, megabytes: number): void {
  const random = new Random(1);
  const lines = ['id,code,day,town,note,quantity,price'];
  const towns = ['Leeds', 'York', 'Hull', 'Besançon', 'Århus'];
  const notes = ['', 'left at the door', '"ring twice, then wait"'];
  for (let id = 1, bytes = 0; bytes < megabytes * 1e6; id++) {
    const day = new Date(Date.UTC(2024, 0, 1 + (id % 700))).toISOString().slice(0, 10);
    const line = [id, `0${id % 9999}`, day, random.pick(towns), random.pick(notes), id % 40, (id % 5000) / 100].join();
    bytes += Buffer.byteLength(line) + 1;
    lines.push(line);
  }
  writeFileSync(path, `${lines.join('\n')}\n`);
}

async function bareSeconds({ browser, baseURL }: Site, path: string): Promise<number> {
  const page = await browser.newPage();
  await page.route(`${baseURL}/`, (route) => route.fulfill({ contentType: 'text/html', body: '<input type=file>' }));
  await page.goto(baseURL);
  await page.setInputFiles('input', path);
  const seconds = await page.evaluate((source) => {
    const worker = new Worker(URL.createObjectURL(new Blob([source])));
    worker.postMessage({ file: document.querySelector('input')?.files?.[0], origin });
    return new Promise<number>((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
  }, BARE_WORKER);
  await page.close();
  return seconds;
}

/** With a database open, and its engine running. */
async function openNotebook({ visit }: Site): Promise<Page> {
  const page = await visit('/notebook/');
  await page.getByRole('button', { name: 'Add database' }).click();
  await page.getByText('None yet').waitFor();
  return page;
}

const untilShown = (page: Page, text: string): Promise<unknown> =>
  page.waitForFunction((wanted) => document.querySelector('.notebook-main')?.textContent.includes(wanted), text);

interface ImportTimes {
  preview: number;
  load: number;
  tasks: number[];
}

async function importSeconds(site: Site, path: string): Promise<ImportTimes> {
  const page = await openNotebook(site);
  const tasksSince = await watchTasks(page);
  await page.getByLabel('Open a file').setInputFiles(path);
  const preview = await secondsFor(() => untilShown(page, 'as written in the file'));
  await page.getByRole('button', { name: 'Import', exact: true }).focus();
  const load = await secondsFor(() => page.keyboard.press('Enter').then(() => untilShown(page, 'Made the table')));
  const tasks = await tasksSince();
  await page.context().close();
  return { preview, load, tasks };
}

async function timeImports(site: Site, path: string, megabytes: number): Promise<number> {
  writeCsv(path, megabytes);
  const runs: (ImportTimes & { bare: number })[] = [];
  while (runs.length < REPEATS)
    runs.push({ bare: await bareSeconds(site, path), ...(await importSeconds(site, path)) });
  const [bare = NaN, preview = NaN, load = NaN] = (['bare', 'preview', 'load'] as const).map((name) =>
    percentile(
      runs.map((run) => run[name]),
      0.5,
    ),
  );
  console.log(
    `${megabytes} MB CSV: bare ${bare.toFixed(2)} s, preview ${preview.toFixed(2)} s, import and save ${load.toFixed(2)} s`,
  );
  console.log(
    `  times bare: ${(load / bare).toFixed(2)}, and ${((preview + load) / bare).toFixed(2)} with the preview`,
  );
  console.log(`  ${tasksText(runs.flatMap(({ tasks }) => tasks))}`);
  return load;
}

async function millionRows(site: Site): Promise<void> {
  const page = await openNotebook(site);
  await page.locator('.cm-content').fill(MILLION_ROWS);
  const tasksSince = await watchTasks(page);
  const seconds = await secondsFor(() =>
    page.keyboard.press('Control+Enter').then(() => untilShown(page, 'Rows 1 to')),
  );
  await page.getByRole('button', { name: 'Last' }).click();
  await untilShown(page, 'row 1000000');
  await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: 'Save as CSV' }).click()]);
  console.log(
    `A million rows: shown in ${seconds.toFixed(1)} s. With paging and export, ${tasksText(await tasksSince())}`,
  );
}

export async function benchNotebook(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'rowcraft-bench-'));
  await withSite(async (site) => {
    const small = await timeImports(site, join(folder, 'small.csv'), 10);
    const large = await timeImports(site, join(folder, 'large.csv'), 100);
    console.log(`Ten times the size takes ${(large / small).toFixed(1)} times as long`);
    await millionRows(site);
  }).finally(() => rmSync(folder, { recursive: true }));
}
