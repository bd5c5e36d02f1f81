import type { Page } from '@playwright/test';
import { resolve } from 'node:path';
import { CONTENT_DIR } from '../../src/astro/content/content-dir.ts';
import type { EngineName } from '../../src/core/exercise.ts';
import { loadCourse } from '../../src/course/course.ts';
import { withSite } from './site.ts';
import { spread } from './spread.ts';

interface Timing {
  id: string;
  engine: EngineName;
  /** It is the first on its page, so it includes fetching the tutor. */
  isFirst: boolean;
  ms: number;
  steps: number;
}

/** Runs in the page. Undefined for a verdict after which no steps are looked for. */
function checkAndTime(panel: Element): Promise<Pick<Timing, 'ms' | 'steps'> | undefined> {
  return new Promise((resolve) => {
    let verdictAt: number | undefined;
    let timing: Pick<Timing, 'ms' | 'steps'> | undefined;
    const observer = new MutationObserver(() => {
      if (panel.querySelector('[data-verdict]')) verdictAt ??= performance.now();
      const { steps, tutor } = panel.querySelector<HTMLElement>('[data-tutor]')?.dataset ?? {};
      if (verdictAt === undefined) return;
      if (steps) timing ??= { ms: performance.now() - verdictAt, steps: Number(steps) };
      if (!tutor || tutor === 'searching') return;
      observer.disconnect();
      resolve(timing);
    });
    observer.observe(panel, { childList: true, subtree: true, attributes: true });
    panel.querySelector<HTMLElement>('[data-action=check]')?.click();
  });
}

async function timeAnswer(page: Page, id: string, answer: string): ReturnType<typeof checkAndTime> {
  const panel = page.locator(`[data-exercise="${id}"]`);
  await panel.getByRole('button', { name: 'Reset' }).click();
  await panel.getByRole('textbox').fill(answer);
  return panel.evaluate(checkAndTime);
}

function report(name: string, timings: Timing[]): void {
  if (timings.length === 0) return;
  const times = (some: Timing[]): string =>
    spread(
      some.map(({ ms }) => ms),
      0,
    );
  const slowest = timings.toSorted((a, b) => b.ms - a.ms).slice(0, 5);
  console.log(
    `${name}: ${timings.length} wrong answers, ${timings.filter(({ steps }) => steps > 0).length} with steps`,
  );
  console.log(`  ms from verdict to first step, or to word that there is none: ${times(timings)}`);
  const firsts = timings.filter(({ isFirst }) => isFirst);
  if (firsts.length > 0) console.log(`  of those, the first on each page: ${times(firsts)}`);
  console.log(`  slowest: ${slowest.map(({ id, ms }) => `${id} (${ms.toFixed(0)})`).join(', ')}`);
}

/** Checks the listed wrong answers of query and change exercises in their lessons. `files` narrow it to those lessons. */
export async function benchTutor(files: string[]): Promise<void> {
  const { chapters, exercises } = loadCourse(CONTENT_DIR);
  const lessons = chapters
    .flatMap((chapter) => chapter.lessons)
    .filter(({ file }) => files.length === 0 || files.some((given) => resolve(file).startsWith(resolve(given))));
  const timings: Timing[] = [];
  await withSite(async ({ visit }) => {
    for (const lesson of lessons) {
      const answers = exercises
        .flatMap((entry) => (entry.lesson === lesson && entry.exercise) || [])
        .filter(({ kind }) => kind === 'query' || kind === 'change')
        .flatMap(({ id, engine, wrong }) => wrong.map(({ answer }) => ({ id, engine, answer })));
      if (answers.length === 0) continue;
      const page = await visit(lesson.url);
      for (const [index, { id, engine, answer }] of answers.entries()) {
        const timing = await timeAnswer(page, id, answer);
        if (timing) timings.push({ id, engine, isFirst: index === 0, ...timing });
      }
      await page.context().close();
    }
  });
  report(
    'SQLite',
    timings.filter(({ engine }) => engine === 'sqlite'),
  );
  report(
    'PostgreSQL',
    timings.filter(({ engine }) => engine === 'postgres'),
  );
}
