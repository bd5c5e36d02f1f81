import { expect, test, type Page } from '@playwright/test';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  appendFileSync,
  cpSync,
  existsSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { NotebookPage } from './notebook-page.ts';
import { luckyAnswer, panelOf, unshipped } from './panels.ts';
import { expectUsable } from './usable.ts';

/** The machine's own, which may be older than the one that a checkout sets up. */
const NODE =
  process.env
    .PATH!.split(delimiter)
    .map((folder) => join(folder, 'node'))
    .findLast(existsSync) ?? process.execPath;
const BIN = 'node_modules/rowcraft/lib/cli/main.js';
const LESSON = 'first-steps/choosing-rows/';
const TITLE = 'Dr. "Q": </title> & {SQL}';

// One tarball and one project serve all of these, as packing and installing are most of the cost.
test.describe.configure({ mode: 'serial', timeout: 400_000 });

// The installed server's compression is under test.
test.use({ extraHTTPHeaders: {} });

let outside: string;
const tool = () => join(outside, 'tool');
const course = (path = '') => join(outside, 'course', path);

function shell(command: string, cwd: string) {
  // Without what `npm test` and this suite hand down, as in a user's own terminal.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|INIT_CWD|CONTENT_DIR|BASE_PATH|SITE_URL)/.test(name),
    ),
  );
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
  expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

function write(path: string, text: string) {
  mkdirSync(dirname(course(path)), { recursive: true });
  writeFileSync(course(path), text);
}

async function visitCourse(page: Page, visit: (home: string) => Promise<void>, base = '') {
  const env = { ...process.env, BASE_PATH: base };
  const server = spawn(NODE, [BIN, 'serve', '--port', '0', '--json'], { cwd: course(), env });
  const faults: string[] = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
  try {
    await visit(JSON.parse(`${await once(server.stdout, 'data')}`).url);
    expect(faults).toEqual([]);
  } finally {
    server.kill();
  }
}

test.beforeAll(() => {
  test.setTimeout(400_000);
  outside = mkdtempSync(join(tmpdir(), 'rowcraft-'));
  mkdirSync(tool());
  writeFileSync(join(tool(), 'package.json'), '{}');
  // `npm run package` has made dist/ and lib/.
  const tarball = shell(`npm pack -s --ignore-scripts --pack-destination "${outside}"`, '.').trim();
  shell(`npm install --prefer-offline --no-audit --no-fund ../${tarball}`, tool());
});

test.afterAll(() => rmSync(outside, { recursive: true, force: true }));

test('the installed package grades, compares, runs, checks and serves', async ({ page }) => {
  const project = tool();
  const bin = join(project, BIN);
  expect(globSync('node_modules/{@ruby,astro}', { cwd: project })).toEqual([]);
  const server = spawn(NODE, [bin, 'serve', '--port', '0', '--json'], { cwd: project });
  const listening = once(server.stdout, 'data');
  const rowcraft = (...args: string[]) =>
    JSON.parse(execFileSync(NODE, [bin, ...args, '--json'], { cwd: project, encoding: 'utf8' }).split('\n')[0]);
  const file = (name: string, contents: object | string) => {
    writeFileSync(
      join(project, name),
      typeof contents === 'string' || Buffer.isBuffer(contents) ? contents : JSON.stringify(contents),
    );
    return name;
  };
  try {
    const answers = file('answers.jsonl', { exercise: luckyAnswer.exercise.id, answer: luckyAnswer.sql });
    expect(rowcraft('grade', resolve('tests/fixtures/hand-in-v1.json'))).toMatchObject({ name: 'Zoë Müller' });
    expect(rowcraft('grade', answers)).toMatchObject({
      verdict: 'incorrect',
      counterexample: expect.stringContaining('INSERT'),
    });
    const pair = {
      id: 1,
      schema: 'CREATE TABLE t (a INTEGER)',
      reference: 'SELECT count(*) FROM t',
      answer: 'SELECT count(a) FROM t',
    };
    expect(rowcraft('compare', file('pairs.jsonl', pair))).toMatchObject({ verdict: 'incorrect' });
    const program = `import { compare } from 'rowcraft';
      const { verdict } = await compare(${JSON.stringify(pair)});
      const wanted: 'correct' | 'incorrect' | 'error' = verdict;
      // @ts-expect-error
      void (() => compare({ schema: '' }));
      console.log(wanted);`;
    const run = (...args: string[]) => execFileSync(NODE, args, { cwd: project, encoding: 'utf8' });
    run(resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', file('use.mts', program));
    expect(run('use.mjs')).toBe('incorrect\n');
    expect(existsSync(join(project, 'node_modules/rowcraft/schemas/exercise.json'))).toBe(true);
    expect(
      rowcraft(
        'run',
        file('sum.sql', 'SELECT sum(n), max(sign) FROM counts'),
        '--load',
        file('counts.csv', Buffer.from('n,sign\n1,\x80\n2,\n', 'latin1')),
      ),
    ).toMatchObject({ rows: [[3, '€']] });
    expect(rowcraft('check', '--content', resolve('tests/browser/tiny-course'))).toMatchObject({ ok: true });
    const withRuby = course('../with-ruby');
    cpSync('tests/browser/tiny-course', withRuby, { recursive: true });
    appendFileSync(join(withRuby, 'index.mdx'), '\n<Beside tasks="count" />\n');
    mkdirSync(join(withRuby, 'beside'));
    const [ruby, javascript] = ['[{ n: birds.size }]', '[{ n: birds.length }]'].map((code) => ({
      code,
      note: 'Alike.',
    }));
    const tasks = [{ id: 'count', title: 'Count', sql: 'SELECT count(*) AS n FROM birds', ruby, javascript }];
    writeFileSync(join(withRuby, 'beside/count.yaml'), JSON.stringify({ title: 'Counting', dataset: 'birds', tasks }));
    expect(rowcraft('check', '--content', withRuby, '/')).toMatchObject({ id: '/', ok: true });
    // The first check started PostgreSQL, from the data directory that the package brings.
    expect(globSync('node_modules/rowcraft/{lib,.cache}/postgres-*', { cwd: project })).toEqual([
      expect.stringMatching(/lib.postgres-/),
    ]);

    const { url } = JSON.parse(`${await listening}`);
    const response = await page.goto(new URL(unshipped.url, url).href);
    expect(response!.headers()).toMatchObject({
      'content-encoding': expect.stringMatching(/br|gzip/),
      'cache-control': 'no-cache',
    });
    await panelOf(page, unshipped.id).check(unshipped.solution, 'correct');
  } finally {
    server.kill();
  }
});

test('an author starts a project, imports a dump, adds an exercise, and a reader solves it', async ({ page }) => {
  execFileSync(NODE, [join(tool(), BIN), 'init', 'course', '--title', TITLE], { cwd: outside });
  shell('npm install --prefer-offline --no-audit --no-fund', course());
  expect(existsSync(course('node_modules/@ruby'))).toBe(false);
  write(
    'ferries.sql',
    'CREATE TABLE public.ferries (id integer NOT NULL, name text NOT NULL, seats integer NOT NULL);\n' +
      'COPY public.ferries (id, name, seats) FROM stdin;\n1\tTern\t40\n2\tPuffin\t120\n3\tSkua\t250\n\\.\n' +
      'ALTER TABLE ONLY public.ferries ADD CONSTRAINT ferries_pkey PRIMARY KEY (id);\n',
  );
  shell('npx rowcraft dataset ferries ferries.sql --engine postgres', course());
  const { file } = JSON.parse(shell('npx rowcraft new big-ferries --place --json', course()));
  const exercise = {
    title: 'Big ferries',
    dataset: 'ferries',
    engine: 'postgres',
    prompt: 'Name each ferry with more than 100 seats.',
    solution: 'SELECT name FROM ferries WHERE seats > 100',
    hints: ['Test `seats`.'],
    discussion: 'A ferry with exactly 100 seats is left out.',
  };
  writeFileSync(file, JSON.stringify(exercise));
  shell('npx rowcraft check --update big-ferries', course());
  expect(shell('npm test', course())).toContain('3 exercises');
  shell('npm run build', course());
  const pages = globSync(course('dist/**/*.html')).map((path) => readFileSync(path, 'utf8'));
  expect(pages.filter((html) => /<title>[^<]*Rowcraft/.test(html))).toEqual([]);

  await visitCourse(page, async (home) => {
    await page.goto(home);
    await page.getByRole('link', { name: 'Start the course' }).click();
    await expect(page).toHaveTitle(`Choosing rows | ${TITLE}`);
    const panel = await panelOf(page, 'big-ferries').ready();
    await panel.check('SELECT name FROM ferries WHERE seats >= 100', 'incorrect');
    await expect(panel.root.getByRole('link', { name: 'Read the lesson' })).toHaveAttribute('href', `/${LESSON}`);
    await panel.check('SELECT name FROM ferries WHERE NOT seats <= 100', 'correct');

    await test.step('clearing leaves the other courses of the host alone', async () => {
      const others = ['rowcraft:exercise:big-ferries', 'rowcraft[another]:exercise:big-ferries'];
      const keys = () =>
        page.evaluate(() =>
          Object.keys(localStorage)
            .filter((key) => key.includes('exercise'))
            .sort(),
        );
      expect(await keys()).toEqual([expect.stringMatching(/^rowcraft\[dr-q-title-sql-\w+\]:exercise:big-ferries$/)]);
      await page.evaluate((names) => {
        for (const name of names) localStorage.setItem(name, '{}');
        const request = indexedDB.open('rowcraft-notebooks');
        return new Promise((resolve) => (request.onsuccess = () => resolve(request.result.close())));
      }, others);
      await page.goto(`${home}progress/`);
      await page.getByRole('button', { name: 'Clear this browser' }).click();
      await page.getByRole('button', { name: 'Remove everything' }).click();
      await expect(page.getByText('Your work has been removed')).toBeVisible();
      expect(await keys()).toEqual(others);
      expect(await page.evaluate(() => indexedDB.databases())).toMatchObject([{ name: 'rowcraft-notebooks' }]);
    });
  });
});

test('a course has its own look, and ships only what it uses', async ({ page }) => {
  rmSync(course('content'), { recursive: true });
  cpSync('template/content', course('content'), { recursive: true });
  cpSync('public/favicon.svg', course('content/mark.svg'));
  const off = ['progress', 'syllabi', 'gradebook', 'offline', 'lecture', 'embed', 'homework', 'practice'];
  const settings = {
    logo: 'mark.svg',
    color: '#ffd400',
    links: [{ label: 'Our school', url: 'https://example.edu/' }],
    features: Object.fromEntries(off.map((name) => [name, false])),
  };
  for (const [name, value] of Object.entries(settings))
    appendFileSync(course('content/course.yaml'), `${name}: ${JSON.stringify(value)}\n`);
  // The build fails on any link to a page that is now gone.
  shell('npm run build', course());
  expect(
    globSync('**/index.html', { cwd: course('dist') })
      .map(dirname)
      .sort(),
  ).toEqual(['.', LESSON.slice(0, -1), 'notebook', 'notebook/guide']);
  expect(
    globSync('**/{*pglite*,*postgres*.bin,*.tar.gz,*.gz,ruby*,service-worker.js}', { cwd: course('dist') }),
  ).toEqual([]);

  await visitCourse(page, async (home) => {
    await page.goto(home + LESSON);
    await expect(page.locator('header .site-links a')).toHaveText(['Notebook', 'Our school']);
    await expect(page.locator('.site-title img')).toHaveJSProperty('complete', true);
    await expect(page.getByRole('button', { name: 'Lecture view' })).toHaveCount(0);
    await panelOf(page, 'short-plants').ready();
    await expectUsable(page);
    const notebook = await NotebookPage.open(page, `${home}notebook/`);
    await notebook.run('%sql postgresql://ann@host/shop\n%sql SELECT 1');
    await expect(page.getByText('This course does not include PostgreSQL').first()).toBeVisible();
  });
});

test('a course joins a Starlight site, and leaves its pages alone', async ({ page }) => {
  cpSync('template/content/course.yaml', course('content/course.yaml'));
  appendFileSync(course('content/chapters/01-first-steps/01-choosing-rows.mdx'), '\n:::note\nAn aside.\n:::\n');
  cpSync('public/favicon.svg', course('public/favicon.svg'));
  write(
    'astro.config.mjs',
    `import starlight from '@astrojs/starlight';
    import rowcraft from 'rowcraft/astro';
    const head = [{ tag: 'script', attrs: { src: 'https://stats.example.org/count.js' } }];
    const sidebar = [{ label: 'Guides', items: ['guides/own'] }];
    export default { base: '/docs', integrations: [starlight({ title: 'Acme', head, sidebar }), rowcraft({ title: 'SQL at Acme' })] };`,
  );
  write(
    'src/content.config.ts',
    `import { docsLoader } from '@astrojs/starlight/loaders';
    import { docsSchema } from '@astrojs/starlight/schema';
    import { defineCollection } from 'astro:content';
    export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
  );
  write('src/content/docs/index.md', '---\ntitle: Welcome\n---\n\nSee [another site on this host](/blog).\n');
  write('src/content/docs/guides/own.mdx', '---\ntitle: Own guide\n---\n\n```sql\nSELECT x FROM no_such_table\n```\n');
  write('src/content/docs/practice/tips.md', '---\ntitle: Tips\n---\n');
  shell('npm run build', course());
  for (const path of ['index.html', '404.html', 'guides/own/index.html', 'practice/tips/index.html'])
    expect(readFileSync(course(`dist/${path}`), 'utf8')).not.toMatch(/rowcraft-release|Content-Security|astro-island/);

  await page.route('https://stats.example.org/**', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: 'window.counted = true' }),
  );
  await visitCourse(
    page,
    async (home) => {
      await page.goto(home);
      await expect(page).toHaveTitle('Welcome | Acme');
      await expect(page.locator('.top-level > li > details > summary')).toHaveText(['Guides', 'SQL at Acme']);
      await page.goto(`${home}instructors/`);
      await expect(page.getByText('turned off in this course: offline.')).toBeVisible();
      await page.goto(`${home}practice/?q=nothing-white`);
      await panelOf(page, 'nothing-white').ready();
      await expect(page.getByRole('button', { name: 'Check', exact: true })).toBeVisible();
      await page.goto(`${home}guides/own/`);
      await page.locator('a[rel=next]').click();
      await expect(page).toHaveURL(home + LESSON);
      await expect(page.locator('.starlight-aside')).toContainText('An aside.');
      const panel = await panelOf(page, 'short-plants').ready();
      await panel.check('SELECT name, height_cm FROM plants WHERE height_cm <= 50', 'correct');
      await expect(panel.button('Check')).not.toHaveCSS('background-color', 'rgba(0, 0, 0, 0)');
      expect(await page.evaluate('window.counted')).toBe(true);
    },
    '/docs',
  );
});

test('no file of the site is too large for a static host', () => {
  const sizes = globSync('dist/**/*').map((path) => statSync(path).size);
  expect(sizes.length).toBeGreaterThan(100);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(25 * 2 ** 20);
});
