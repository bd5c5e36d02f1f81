import type { Locator, Page } from '@playwright/test';
import initSqlJs from 'sql.js';
import { loadCourse, type Course, type ExerciseEntry } from '../../src/course/course.ts';
import { scriptOf } from '../../src/engine/engine.ts';
import type { Exercise } from '../../src/core/exercise.ts';
import { groupBy } from '../../src/core/group-by.ts';
import { benchMemory } from './memory.ts';
import { lessonsOf, otherPages, SHIFT_BUDGET } from './page-weight.ts';
import { SITE, tasksText, watchTasks, withSite, type Site } from './site.ts';
import { percentile, secondsFor, spread } from './spread.ts';

const PHONE = { viewport: { width: 375, height: 667 } };
const WARM_RUNS = 5;

const panelOf = (page: Page, id: string): Locator => page.locator(`[data-exercise="${id}"]`);

/** The first exercise of each chapter and of each kind, on each engine. */
function sampleOf({ exercises }: Course): ExerciseEntry[] {
  const usable = exercises.filter(({ exercise }) => exercise && exercise.wrong.length > 0);
  const firsts = (keyOf: (entry: ExerciseEntry) => string | undefined): ExerciseEntry[] =>
    [...groupBy(usable, (entry) => `${entry.exercise?.engine} ${keyOf(entry)}`).values()].flatMap((group) =>
      group.slice(0, 1),
    );
  return [...new Set([...firsts(({ chapter }) => chapter), ...firsts(({ exercise }) => exercise?.kind)])];
}

async function layoutShift({ visit }: Site, course: Course): Promise<void> {
  const shifts: [string, number][] = [];
  for (const [index, { url }] of lessonsOf(course).entries()) {
    const page = await visit(url, index % 2 === 0 ? PHONE : {});
    await page.waitForTimeout(300);
    shifts.push([url, await page.evaluate(() => probe.shift)]);
    await page.context().close();
  }
  const [worst] = shifts.sort(([, a], [, b]) => b - a);
  const values = shifts.map(([, shift]) => shift);
  console.log(`Layout shift as ${shifts.length} lessons wake: ${spread(values, 4)} (${worst?.[0]})`);
}

/** Each at both widths, as they do not share a template as lessons do. */
async function otherPagesWaking({ visit }: Site, course: Course): Promise<void> {
  const urls = otherPages(course, SITE);
  const seen: (typeof probe & { where: string })[] = [];
  for (const url of urls)
    for (const [width, view] of Object.entries({ phone: PHONE, desktop: {} })) {
      const page = await visit(url, view);
      await page.waitForTimeout(300);
      seen.push({ ...(await page.evaluate(() => probe)), where: `${url}, ${width}` });
      await page.context().close();
    }
  const [worst] = seen.toSorted((a, b) => b.shift - a.shift);
  const shifts = seen.map(({ shift }) => shift);
  console.log(`Layout shift as ${urls.length} other pages wake: ${spread(shifts, 4)} (${worst?.where})`);
  for (const { where, shift, tasks } of seen)
    if (shift >= SHIFT_BUDGET || tasks.length > 0)
      console.log(`  ${where}: shift ${shift.toFixed(4)}, ${tasksText(tasks)}`);
}

/** From the key press until the page has its new table or verdict, laid out. */
async function press(panel: Locator, keys: string): Promise<number> {
  const timing = await panel.evaluateHandle((root) => ({
    ms: new Promise<number>((resolve) => {
      const before = root.querySelector('.status > span');
      let pressedAt = Infinity;
      addEventListener('keydown', ({ timeStamp }) => (pressedAt = timeStamp), { capture: true });
      const observer = new MutationObserver(() => {
        const now = root.querySelector('.status > span');
        if (now === before || now?.matches('.if-slow')) return;
        root.getBoundingClientRect();
        observer.disconnect();
        resolve(performance.now() - pressedAt);
      });
      observer.observe(root, { childList: true, subtree: true });
    }),
  }));
  await panel.page().keyboard.press(keys);
  return timing.evaluate(({ ms }) => ms);
}

async function engineMs(course: Course, { exercise }: ExerciseEntry): Promise<number> {
  const dataset = course.datasets.get(exercise?.dataset ?? '');
  if (!exercise || !dataset) return NaN;
  const database = new (await initSqlJs()).Database().run(scriptOf(dataset));
  const times: number[] = [];
  while (times.length < WARM_RUNS) times.push(await secondsFor(() => database.exec(exercise.solution)));
  database.close();
  return percentile(times, 0.5) * 1000;
}

/** The long tasks while a wrong and a right answer are run and checked. */
async function tasksOfAnswering(panel: Locator, { wrong, solution }: Exercise): Promise<number[]> {
  const tasks: number[] = [];
  for (const answer of [wrong[0]?.answer ?? '', solution]) {
    await panel.getByRole('textbox').fill(answer);
    const tasksSince = await watchTasks(panel.page());
    await press(panel, 'Control+Enter');
    await press(panel, 'Control+Shift+Enter');
    tasks.push(...(await tasksSince()));
  }
  return tasks;
}

/** The list of practice is the longest on the site, and its workspace is also that of syllabi and homework. */
async function practising({ visit }: Site, course: Course): Promise<void> {
  const { id, exercise } = sampleOf(course)[0] ?? {};
  if (!id || !exercise) return;
  const page = await visit('/practice/');
  const tasksSince = await watchTasks(page);
  await page.getByRole('searchbox', { name: 'Find' }).pressSequentially('orders', { delay: 100 });
  await page.getByRole('searchbox', { name: 'Find' }).clear();
  await page.getByRole('link', { name: exercise.title, exact: true }).first().click();
  await panelOf(page, id).locator('.cm-editor').waitFor();
  console.log(`Practice, filtering the list and opening an exercise: ${tasksText(await tasksSince())}`);
  console.log(`Practice, runs and checks: ${tasksText(await tasksOfAnswering(panelOf(page, id), exercise))}`);
  await page.context().close();
}

async function runsAndChecks({ visit }: Site, course: Course): Promise<void> {
  const sample = sampleOf(course);
  const tasks: number[] = [];
  const overheads: number[] = [];
  for (const entry of sample) {
    const { id, exercise, lesson } = entry;
    if (!exercise || !lesson) continue;
    const page = await visit(`${lesson.url}#${id}`);
    const panel = panelOf(page, id);
    await page.waitForLoadState('networkidle');
    const own = await tasksOfAnswering(panel, exercise);
    if (own.length > 0) console.log(`  ${id}: ${tasksText(own)}`);
    tasks.push(...own);
    const times: number[] = [];
    const isPlain = exercise.kind === 'query' && exercise.dataset === 'shop' && exercise.engine === 'sqlite';
    while (isPlain && times.length < WARM_RUNS) {
      // An edit first, so that each run has a new table to draw.
      await panel.getByRole('textbox').fill(`SELECT ${times.length}`);
      await press(panel, 'Control+Enter');
      await panel.getByRole('textbox').fill(exercise.solution);
      await page.waitForTimeout(100);
      times.push(await press(panel, 'Control+Enter'));
    }
    if (times.length > 0) overheads.push(percentile(times, 0.5) - (await engineMs(course, entry)));
    await page.context().close();
  }
  console.log(`Runs and checks of a wrong and a right answer to ${sample.length} exercises: ${tasksText(tasks)}`);
  console.log(`Warm run, ms from key to table beyond the engine's, over ${overheads.length}: ${spread(overheads, 1)}`);
}

export function benchLesson(): Promise<void> {
  const course = loadCourse('content');
  return withSite(async (site) => {
    for (const measure of [runsAndChecks, practising, benchMemory, layoutShift, otherPagesWaking])
      await measure(site, course);
  });
}
