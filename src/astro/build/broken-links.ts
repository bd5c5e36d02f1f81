import type { HtmlFacts } from './read-html.ts';

/** Stands for wherever the site will live. */
const ORIGIN = 'https://site.invalid';

/** A built site: what each file holds, by its path from the site's folder. Only HTML has facts. */
export type BuiltFiles = ReadonlyMap<string, Pick<HtmlFacts, 'ids' | 'addresses'> | undefined>;

function faultOf(files: BuiltFiles, base: string, { origin, pathname, hash }: URL): string | undefined {
  if (origin !== ORIGIN) return undefined;
  if (!pathname.startsWith(base)) return `is outside ${base}`;
  const path = decodeURIComponent(pathname.slice(base.length)).replace(/(^|\/)$/, '$1index.html');
  if (!files.has(path)) return files.has(`${path}/index.html`) ? 'lacks its last slash' : 'leads nowhere';
  const anchor = decodeURIComponent(hash.slice(1));
  // A hash with fields in it is data for the page's script.
  if (anchor === '' || anchor.includes('=') || files.get(path)?.ids.has(anchor) !== false) return undefined;
  return 'names no part of that page';
}

/** A sentence for each address within the site that leads to no file, or to no id in it. */
export function brokenLinks(files: BuiltFiles, base: string): string[] {
  const faults = new Map<string, string>();
  for (const [path, facts] of files) {
    for (const address of facts?.addresses ?? []) {
      const url = URL.parse(address, ORIGIN + base + path);
      const fault = url ? faultOf(files, base, url) : 'is no address';
      // A broken link in the sidebar is on every page, and is said once.
      if (fault && !faults.has(address)) faults.set(address, `${path}: the link ${address} ${fault}.`);
    }
  }
  return [...faults.values()];
}
