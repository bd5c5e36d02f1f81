import { AxeBuilder } from '@axe-core/playwright';
import { globSync } from 'node:fs';
import { SITE, withSite, type Site } from './site.ts';

const VIEWS = [
  { colorScheme: 'light', viewport: { width: 320, height: 800 } },
  { colorScheme: 'dark', viewport: { width: 1280, height: 800 } },
] as const;
/** They are all one page around a panel that its lesson has too. */
const EVERY_NTH_EMBED = 40;

async function faultsOf({ visit }: Site, url: string, view: (typeof VIEWS)[number]): Promise<string[]> {
  const page = await visit(url, view);
  const { violations } = await new AxeBuilder({ page }).options({ resultTypes: ['violations'] }).analyze();
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  await page.context().close();
  return [
    ...violations.map(({ id, nodes }) => `${id} (${nodes.length}): ${nodes[0]?.html.slice(0, 120)}`),
    ...(overflow > 0 ? [`scrolls ${overflow} px sideways`] : []),
  ].map((fault) => `  ${url}, ${view.colorScheme}: ${fault}`);
}

/** Every page, which is too slow for the tests. They try one of each kind, in each of its states. */
export function benchAccessibility(): Promise<void> {
  const urls = globSync('**/*.html', { cwd: SITE })
    .sort()
    .map((path) => `/${path.replaceAll('\\', '/').replace(/index\.html$/, '')}`)
    .filter((url, index) => !/^\/embed\/./.test(url) || index % EVERY_NTH_EMBED === 0);
  return withSite(async (site) => {
    let count = 0;
    for (const url of urls) {
      const faults = (await Promise.all(VIEWS.map((view) => faultsOf(site, url, view)))).flat();
      for (const fault of faults) console.log(fault);
      count += faults.length;
    }
    console.log(`${urls.length} pages, light at 320 px and dark at 1280 px: ${count} faults`);
  });
}
