import { expect, test } from '@playwright/test';
import {
  bytesBeforePaint,
  filesToVerdict,
  lessonsOf,
  otherPages,
  PAINT_BUDGET,
  shopExercises,
  totalOf,
  VERDICT_BUDGET,
} from '../../scripts/bench/page-weight.ts';
import { BUILT_SITE } from './offline-host.ts';
import { course } from './panels.ts';

test('no page needs more than its budget before it paints', () => {
  const others = otherPages(course, BUILT_SITE);
  expect(others).toEqual(expect.arrayContaining(['/practice/', '/homework/new/', '/notebook/', '/syllabus/']));
  const weights = [...lessonsOf(course).map(({ url }) => url), ...others].map((url) => ({
    url,
    bytes: bytesBeforePaint(BUILT_SITE, url),
  }));
  expect(Math.min(...weights.slice(0, -others.length).map(({ bytes }) => bytes))).toBeGreaterThan(10_000);
  expect(weights.filter(({ bytes }) => bytes > PAINT_BUDGET)).toEqual([]);
});

// `npm run bench -- weight` tries them all.
test('the heaviest shop lessons reach a verdict within the budget', async ({ browser, baseURL }) => {
  // This lesson's chart makes it heavier than its own bytes suggest.
  const entries = shopExercises(course, BUILT_SITE).filter(
    ({ lesson }, index) => index < 2 || lesson?.url === '/patterns/time-series/',
  );
  expect(entries).toHaveLength(3);
  for (const entry of entries) {
    const files = await filesToVerdict(browser, baseURL!, BUILT_SITE, entry);
    expect([...files.keys()].filter((path) => /codemirror|\.wasm$|browser-entry/.test(path))).toHaveLength(3);
    expect(totalOf(files), [...files].join('\n')).toBeLessThanOrEqual(VERDICT_BUDGET);
  }
});
