import { expect, test } from '@playwright/test';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { FEATURES } from '../../src/core/features.ts';
import { NotebookPage } from './notebook-page.ts';
import { Panel, panelOf } from './panels.ts';

const TINY_COURSE = 'tests/browser/tiny-course';
const BASE_PATH = '/school/sql';

// Builds share the folder .astro, so they take turns.
test.describe.configure({ mode: 'default', timeout: 240_000 });

function build(outDir: string, variables: Record<string, string>) {
  const env = { ...process.env, ...variables };
  const { status, stdout, stderr } = spawnSync(`npx astro build --outDir "${outDir}"`, { env, shell: true });
  return { status, output: `${stdout}${stderr}` };
}

test('a course works under a sub-path and its own policy, and asks nothing of any other host', async ({
  page,
  context,
}) => {
  const site = test.info().outputPath('site');
  const built = build(site, { CONTENT_DIR: TINY_COURSE, BASE_PATH, SITE_URL: 'https://example.org' });
  expect(built.status, built.output).toBe(0);
  const server = spawn(process.execPath, ['src/cli/main.ts', 'serve', '--port', '0', '--dir', site, '--json'], {
    env: { ...process.env, BASE_PATH },
  });
  try {
    const home: string = JSON.parse(`${await once(server.stdout, 'data')}`).url;
    const strays: string[] = [];
    await context.route(
      (url) => !url.href.startsWith(home),
      (route) => {
        strays.push(route.request().url());
        return route.abort();
      },
    );
    context.on('response', (response) => response.status() >= 400 && strays.push(response.url()));

    await context.exposeFunction('reportViolation', (directive: string) => strays.push(directive));
    await context.addInitScript(
      `addEventListener('securitypolicyviolation', (event) => reportViolation(event.violatedDirective))`,
    );

    await page.goto(home);
    await page.getByRole('link', { name: 'the first lesson' }).click();
    await expect(page).toHaveURL(`${home}birds/counting/`);
    await expect(page.locator('link[rel=canonical]')).toHaveAttribute(
      'href',
      `https://example.org${BASE_PATH}/birds/counting/`,
    );
    const examples = page.locator('[data-example]');
    const example = (index: number) => new Panel(examples.nth(index));

    await test.step('each kind of example', async () => {
      await expect(examples).toHaveCount(4);
      await example(1).run('SELECT count(*) + 100 FROM birds');
      await expect(example(1).result.getByRole('cell')).toHaveText(['103']);
      await expect(examples.nth(2)).toContainText(/Fails on purpose.*no such column: wings/s);
      await expect(page.locator('.example:not([data-example])')).toContainText('SQL Server, not run here');
      await expect(examples.nth(3)).toContainText('Rows 1 to 10 of 30 rows');
      await example(3).button('Show all').click();
      await expect(example(3).result.getByRole('cell')).toHaveCount(30);
    });

    await test.step('an exercise', async () => {
      const panel = panelOf(page, 'unringed-birds');
      await expect(panel.root).toContainText('Row order counts, and so does where NULLs go');
      await expect(panel.root.getByRole('link', { name: 'home' })).toHaveAttribute('href', `${BASE_PATH}/`);
      await panel.check('SELECT name FROM birds ORDER BY ring IS NULL DESC, ring', 'correct');
    });

    await test.step('the list of mistakes', async () => {
      await expect(page.locator('#equals-null')).toContainText('NULL');
    });

    await test.step('search', async () => {
      await page.getByRole('button', { name: 'Search' }).click();
      await page.getByRole('dialog').getByRole('textbox').fill('counting');
      await expect(page.getByRole('dialog').locator(`a[href="${BASE_PATH}/birds/counting/"]`)).toBeVisible();
    });

    await test.step('the notebook', async () => {
      const address = await example(1).root.locator('.to-notebook').getAttribute('href');
      const notebook = await NotebookPage.open(page, new URL(address!, home).href);
      await notebook.expectRows('SELECT count(*) FROM birds', ['2']);
    });
    expect(strays).toEqual([]);

    await test.step('the policy stops a script that the site did not ship', async () => {
      await page.evaluate(() => document.body.append(Object.assign(document.createElement('script'), { text: '0' })));
      await expect.poll(() => strays).toEqual(['script-src-elem']);
    });
  } finally {
    server.kill();
  }
});

test('a failing example stops the build, with its file and line', () => {
  const content = test.info().outputPath('content');
  cpSync(TINY_COURSE, content, { recursive: true });
  // Fewer pages, for a quicker build.
  const features = Object.fromEntries(FEATURES.map((name) => [name, false]));
  writeFileSync(`${content}/course.yaml`, JSON.stringify({ dataset: 'birds', features }));
  const lesson = `${content}/chapters/01-birds/01-counting.mdx`;
  appendFileSync(lesson, '\n```sql\nSELECT name\nFROM brids;\n```\n');
  const line = readFileSync(lesson, 'utf8').split('\n').indexOf('FROM brids;') + 1;
  const { status, output } = build(test.info().outputPath('site'), { CONTENT_DIR: content });
  expect(status).not.toBe(0);
  expect(output).toContain(`01-counting.mdx:${line}: the example fails: no such table: brids`);
});
