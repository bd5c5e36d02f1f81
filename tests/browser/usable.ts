import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const AXE_FILE = createRequire(import.meta.resolve('@axe-core/playwright')).resolve('axe-core/axe.min.js');
const axeSource = readFileSync(AXE_FILE, 'utf8');

/** For each run, the builder would load axe twice and open a second page. Only a page with frames needs that. */
async function axeFor(page: Page) {
  if (page.frames().length > 1) return new AxeBuilder({ page, axeSource });
  if (await page.evaluate('typeof window.axe?.run !== "function"')) await page.evaluate(`${axeSource};void 0`);
  return new AxeBuilder({ page, axeSource: ';' }).setLegacyMode();
}

/** No axe violation in the elements that match `within`, apart from those that match `except`. */
export async function expectAccessible(page: Page, within = 'html', except?: string) {
  const axe = (await axeFor(page)).include(within).options({ resultTypes: ['violations'] });
  const { violations } = await (except ? axe.exclude(except) : axe).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

/** No axe violation, and nothing that scrolls the page sideways. */
export async function expectUsable(page: Page, within = 'html') {
  await expectAccessible(page, within);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}
