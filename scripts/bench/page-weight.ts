import type { Browser, Request } from '@playwright/test';
import { Parser } from 'htmlparser2';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Course, ExerciseEntry, Lesson } from '../../src/course/course.ts';

export const PAINT_BUDGET = 45_000;
export const VERDICT_BUDGET = 560_000;
export const SHIFT_BUDGET = 0.02;
/** About the code of one figure. */
const FIGURE_BYTES = 4000;

const sizes = new Map<string, number>();

function gzippedSize(site: string, path: string): number {
  const file = join(site, decodeURIComponent(path).replace(/\/$/, '/index.html'));
  const size = sizes.get(file) ?? gzipSync(readFileSync(file)).length;
  sizes.set(file, size);
  return size;
}

export const lessonsOf = ({ chapters }: Course): Lesson[] => chapters.flatMap(({ lessons }) => lessons);

/** Every built page that is no lesson, such as practice, homework, the notebook and the syllabi. The embeds of exercises are left out. */
export function otherPages(course: Course, site: string): string[] {
  const lessons = new Set(lessonsOf(course).map(({ url }) => url));
  return globSync('**/index.html', { cwd: site })
    .map((path) => `/${path.replaceAll('\\', '/').replace(/index\.html$/, '')}`)
    .filter((url) => !lessons.has(url) && !/^\/embed\/./.test(url))
    .sort();
}

/** The page, all its stylesheets, and any script that holds up the parser. */
export function bytesBeforePaint(site: string, url: string): number {
  const paths = [url];
  new Parser({
    onopentag(name, { rel, href, src, type, defer }) {
      if (name === 'link' && rel === 'stylesheet' && href) paths.push(href);
      if (name === 'script' && src && type !== 'module' && defer === undefined) paths.push(src);
    },
  }).end(readFileSync(join(site, url, 'index.html'), 'utf8'));
  return paths.reduce((sum, path) => sum + gzippedSize(site, path), 0);
}

/** About what its own files add, for choosing the lessons that are worth a browser's time. */
function ownBytes(site: string, { url, examples, exercises }: Lesson): number {
  const datasets = new Set(examples.filter(({ notRun }) => !notRun).map(({ dataset }) => dataset)).add('shop');
  const paths = [
    url,
    ...exercises.map(({ id }) => `/data/exercises/${id}.json`),
    ...[...datasets].map((name) => `/data/datasets/${name}.json`),
  ];
  const figures = new Set(examples.flatMap(({ figure }) => figure ?? []));
  return paths.reduce((sum, path) => sum + gzippedSize(site, path), figures.size * FIGURE_BYTES);
}

const isOnShop = ({ examples }: Lesson): boolean =>
  examples.filter(({ dataset }) => dataset === 'shop').length * 2 >= examples.length;

/** The first exercise of each lesson that is mostly on `shop`, if it is on SQLite. The likeliest to be heavy come first. */
export function shopExercises(course: Course, site: string): ExerciseEntry[] {
  return lessonsOf(course)
    .filter(isOnShop)
    .sort((a, b) => ownBytes(site, b) - ownBytes(site, a))
    .flatMap((lesson) => course.exercises.find((entry) => entry.lesson === lesson) ?? [])
    .filter(({ exercise }) => exercise?.dataset === 'shop' && exercise.engine === 'sqlite');
}

/** Every file that a first visit asks for, in the page or a worker, until the editor has come and a check has its verdict. */
export async function filesToVerdict(
  browser: Browser,
  baseURL: string,
  site: string,
  { id, exercise, lesson }: ExerciseEntry,
): Promise<Map<string, number>> {
  const context = await browser.newContext({ baseURL, serviceWorkers: 'block' });
  const requests: Request[] = [];
  context.on('request', (request) => request.url().startsWith('http') && requests.push(request));
  const page = await context.newPage();
  await page.goto(lesson?.url ?? '');
  await page.waitForFunction(() => !document.querySelector('astro-island[ssr], .stand-in'));
  const panel = page.locator(`[data-exercise="${id}"]`);
  await panel.getByRole('textbox').fill(exercise?.solution ?? '');
  // Timed in the page, as a solved exercise at once sets off the download of the sidebar's marks.
  const verdict = await panel.evaluateHandle((root) => ({
    at: new Promise<number>((resolve) =>
      new MutationObserver(() => root.querySelector('[data-verdict]') && resolve(Date.now())).observe(root, {
        childList: true,
        subtree: true,
      }),
    ),
  }));
  await panel.getByRole('button', { name: 'Check', exact: true }).click();
  await panel.locator('[data-verdict=correct]').waitFor();
  const verdictAt = await verdict.evaluate(({ at }) => at);
  const paths: string[] = [];
  for (const request of [...requests]) {
    await request.response();
    if (request.timing().startTime <= verdictAt) paths.push(new URL(request.url()).pathname);
  }
  await context.close();
  return new Map(paths.map((path) => [path, gzippedSize(site, path)]));
}

export const totalOf = (files: Map<string, number>): number => [...files.values()].reduce((sum, size) => sum + size, 0);
