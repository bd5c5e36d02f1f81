import { expect, test } from '@playwright/test';
import {
  bytesBeforePaint,
  filesToVerdict,
  lessonsOf,
  PAINT_BUDGET,
  shopExercises,
  totalOf,
  VERDICT_BUDGET,
} from '../../scripts/bench/page-weight.ts';
import { BUILT_SITE } from './offline-host.ts';
import { course } from './panels.ts';

test('no lesson needs more than its budget before it paints', () => {
  const weights = lessonsOf(course).map(({ url }) => ({ url, bytes: bytesBeforePaint(BUILT_SITE, url) }));
  expect(Math.min(...weights.map(({ bytes }) => bytes))).toBeGreaterThan(10_000);
  expect(weights.filter(({ bytes }) => bytes > PAINT_BUDGET)).toEqual([]);
});

// The scripts are the same on each, so the largest pages, with a figure open and without, stand for them all.
test('the heaviest shop lessons reach a verdict within the budget', async ({ browser, baseURL }) => {
  const weightOf = ({ lesson }) => bytesBeforePaint(BUILT_SITE, lesson.url);
  const heaviest = shopExercises(course).sort((a, b) => weightOf(b) - weightOf(a));
  for (const hasFigure of [true, false]) {
    const entry = heaviest.find(({ lesson }) => lesson!.examples.some(({ figure }) => figure) === hasFigure)!;
    const files = await filesToVerdict(browser, baseURL!, BUILT_SITE, entry);
    expect([...files.keys()].join()).toMatch(/codemirror[^]*\.wasm|\.wasm[^]*codemirror/);
    expect(totalOf(files), entry.lesson!.url).toBeLessThanOrEqual(VERDICT_BUDGET);
  }
});
