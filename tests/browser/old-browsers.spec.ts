import { expect, test, type Page } from '@playwright/test';
import { globSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { readHtml } from '../../src/astro/build/read-html.ts';
import { NotebookPage } from './notebook-page.ts';
import { BUILT_SITE } from './offline-host.ts';
import { openExercise, unshipped } from './panels.ts';
import { expectUsable } from './usable.ts';

/** By MDN's compatibility data, at least one of Chrome 114, Firefox 125 and Safari 17 lacks each of these. */
const NEWER_CALLS = [
  'AbortSignal.any',
  'Array.fromAsync',
  'Map.groupBy',
  'Math.sumPrecise',
  'Object.groupBy',
  'Promise.try',
  'Promise.withResolvers',
  'RegExp.escape',
  'URL.parse',
  'Uint8Array.fromBase64',
];
const NEWER_METHODS = [
  /\.(isSubsetOf|isSupersetOf|isDisjointFrom|symmetricDifference|getOrInsert|getOrInsertComputed|toBase64)\(/,
  /(\.(keys|values|entries)\(\)|\.matchAll\([^()]*\))\.(map|flatMap|filter|find|some|every|reduce|forEach|take|drop|toArray)\(/,
];

const notice = (page: Page) => page.getByRole('alert').filter({ hasText: 'Firefox 125' });
const without = (page: Page, features: string[]) =>
  page.addInitScript(features.map((name) => `delete ${name};`).join(''));
/** ESLint's parser, which throws on syntax that is newer than the version it is given. */
const { parse } = createRequire(import.meta.resolve('eslint'))('espree');

test('the built scripts use nothing that the oldest browsers are known to lack', () => {
  const files = globSync(['*.js', '_astro/*.js'], { cwd: BUILT_SITE });
  expect(files.length).toBeGreaterThan(50);
  for (const file of files) {
    const code = readFileSync(join(BUILT_SITE, file), 'utf8');
    const calls = NEWER_CALLS.filter((name) => code.includes(`${name}(`));
    const methods = NEWER_METHODS.flatMap((pattern) => pattern.exec(code)?.[0] ?? []);
    expect([...calls, ...methods], file).toEqual([]);
    expect(() => parse(code, { ecmaVersion: 2024, sourceType: 'module' }), file).not.toThrow();
  }
});

test('no script imports a worker’s own script, which WebKit would run a second time', () => {
  const files = globSync('_astro/*.js', { cwd: BUILT_SITE });
  const entries = files.filter((file) => /browser-(\w+-)?entry-/.test(file)).map((file) => `./${basename(file)}`);
  expect(entries.length).toBeGreaterThan(3);
  const importers = files.filter((file) => {
    const code = readFileSync(join(BUILT_SITE, file), 'utf8');
    return entries.some((entry) => code.includes(entry));
  });
  expect(importers).toEqual([]);
});

test('the notice is in the oldest syntax', () => {
  const { inlineScripts } = readHtml(readFileSync(join(BUILT_SITE, unshipped.url, 'index.html'), 'utf8'));
  const script = inlineScripts.find((code) => code.includes('too old'))!;
  expect(() => parse(script, { ecmaVersion: 3, sourceType: 'script' })).not.toThrow();
});

test('the notebook and a lesson work without newer calls, and show no notice', async ({ page }) => {
  await without(page, NEWER_CALLS);
  await (await NotebookPage.open(page)).expectRows('SELECT 6 * 7', ['42']);
  await (await openExercise(page, unshipped)).check(unshipped.solution, 'correct');
  await expect(notice(page)).toHaveCount(0);
});

test('an older browser is told so on every kind of page, and the network is not blamed', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await without(page, ['window.Worker', 'HTMLElement.prototype.showPopover']);
  for (const url of ['/', '/notebook/', `/embed/${unshipped.id}/`]) {
    await page.goto(url);
    await expect(notice(page)).toBeInViewport();
  }
  await expectUsable(page);
  const panel = await openExercise(page, unshipped);
  await expect(notice(page)).toHaveCount(1);
  await panel.run('SELECT 1');
  await expect(panel.root.getByRole('alert')).toContainText('This browser is too old');
  await expect(panel.root).not.toContainText('offline');
});
