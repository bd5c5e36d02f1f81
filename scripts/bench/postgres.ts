import { chromium, type BrowserContext, type Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadCourse, type Course, type ExerciseEntry, type Lesson } from '../../src/course/course.ts';
import { filesToVerdict, lessonsOf, totalOf } from './page-weight.ts';
import { CHROMIUM, processIds, SITE, whenAwake, withSite } from './site.ts';
import { percentile, secondsFor } from './spread.ts';

const REPEATS = 5;
const TYPING_MS = 3000;

const BARE_START = `const { PGlite } = await import('@electric-sql/pglite');
  const started = performance.now();
  await PGlite.create();
  console.log((performance.now() - started) / 1000);
  process.exit();`;

const bareSeconds = (): number =>
  Number(execFileSync(process.execPath, ['--input-type=module', '-e', BARE_START], { encoding: 'utf8' }));

/** Each visit starts the browser again, so a later one has only what the first left on disk. */
async function withProfile<T>(
  baseURL: string,
  work: (visit: <R>(url: string, use: (page: Page) => Promise<R>) => Promise<R>) => Promise<T>,
): Promise<T> {
  const profile = mkdtempSync(join(tmpdir(), 'rowcraft-bench-'));
  return work(async (url, use) => {
    const context = await chromium.launchPersistentContext(profile, { ...CHROMIUM, baseURL, serviceWorkers: 'block' });
    context.setDefaultTimeout(180_000);
    const page = context.pages()[0] ?? (await context.newPage());
    await page.goto(url);
    await whenAwake(page);
    return use(page).finally(() => context.close());
  }).finally(() => rmSync(profile, { recursive: true }));
}

/** From pressing Check until the verdict is in the page. */
async function checkSeconds(page: Page, { id, exercise }: ExerciseEntry, pauseMs = 0): Promise<number> {
  const panel = page.locator(`[data-exercise="${id}"]`);
  await panel.getByRole('textbox').fill(exercise?.solution ?? '');
  const check = panel.getByRole('button', { name: 'Check', exact: true });
  await check.scrollIntoViewIfNeeded();
  if (pauseMs > 0) {
    // The answer is still there from the first visit, so filling it in was no edit.
    await panel.getByRole('textbox').press('Enter');
    await page.waitForTimeout(pauseMs);
  }
  return secondsFor(() =>
    check.evaluate(
      (button: HTMLElement) =>
        new Promise<void>((resolve) => {
          const root = button.closest('[data-exercise]') ?? document;
          new MutationObserver(() => root.querySelector('[data-verdict=correct]') && resolve()).observe(root, {
            childList: true,
            subtree: true,
          });
          button.click();
        }),
    ),
  );
}

async function firstVerdict(baseURL: string, entry: ExerciseEntry): Promise<void> {
  const bareTimes: number[] = [];
  const visits = [
    { name: 'first visit', pauseMs: 0, times: [] as number[] },
    { name: 'later visit', pauseMs: 0, times: [] },
    { name: `later visit, ${TYPING_MS / 1000} s after the first edit`, pauseMs: TYPING_MS, times: [] },
  ];
  while (bareTimes.length < REPEATS) {
    bareTimes.push(bareSeconds());
    await withProfile(baseURL, async (visit) => {
      for (const { times, pauseMs } of visits)
        times.push(await visit(entry.lesson?.url ?? '', (page) => checkSeconds(page, entry, pauseMs)));
    });
  }
  const bare = percentile(bareTimes, 0.5);
  console.log(`A bare PGlite.create() in Node: ${bare.toFixed(2)} s`);
  for (const { name, times } of visits) {
    const seconds = percentile(times, 0.5);
    console.log(`Verdict of ${entry.id}, ${name}: ${seconds.toFixed(2)} s, ${(seconds / bare).toFixed(2)} times`);
  }
}

/** The most that any renderer has had resident, as Linux counts it. */
async function peakMegabytes(context: BrowserContext): Promise<number> {
  const browser = context.browser();
  const ids = browser ? await processIds(browser, 'renderer') : [];
  const kilobytes = ids.map((id) => Number(/^VmHWM:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]));
  return (Math.max(...kilobytes) * 1024) / 1e6;
}

const onPostgres = (course: Course, lesson: Lesson, dataset: string): ExerciseEntry[] =>
  course.exercises.filter(
    (entry) =>
      entry.lesson === lesson &&
      entry.exercise?.engine === 'postgres' &&
      entry.exercise.dataset === dataset &&
      ['query', 'change', 'schema', 'tune'].includes(entry.exercise.kind),
  );

/** Of the lessons with the most exercises on the dataset, each checked in turn. */
async function peakMemory(baseURL: string, course: Course, dataset: string): Promise<void> {
  const lessons = lessonsOf(course)
    .map((lesson) => ({ url: lesson.url, entries: onPostgres(course, lesson, dataset) }))
    .sort((a, b) => b.entries.length - a.entries.length)
    .slice(0, 3);
  for (const { url, entries } of lessons) {
    const peak = await withProfile(baseURL, (visit) =>
      visit(url, async (page) => {
        for (const entry of entries) await checkSeconds(page, entry);
        return peakMegabytes(page.context());
      }),
    );
    console.log(`Renderer's peak on ${url}, ${entries.length} exercises on ${dataset}: ${peak.toFixed(0)} MB`);
  }
}

export async function benchPostgres(): Promise<void> {
  const course = loadCourse('content');
  const entry = course.exercises.find(
    ({ exercise }) => exercise?.engine === 'postgres' && exercise.kind === 'query' && exercise.dataset === 'shop',
  );
  if (!entry) throw new Error('The course has no query on PostgreSQL.');
  await withSite(async ({ browser, baseURL }) => {
    const bytes = totalOf(await filesToVerdict(browser, baseURL, SITE, entry));
    console.log(`Gzipped to the first verdict: ${(bytes / 1e6).toFixed(2)} MB`);
    await browser.close();
    await firstVerdict(baseURL, entry);
    for (const dataset of ['shop', 'shop-large']) await peakMemory(baseURL, course, dataset);
  });
}
