import { needsOf } from './manifest.ts';
import type { Release } from './release.ts';
import { BASE, urlOf } from './scope.ts';

const AT_ONCE = 4;

/** The binaries of the engines that this reader has run. */
async function storedBinaries({ manifest }: Release): Promise<string[]> {
  const binaries = Object.values(manifest.engineScripts);
  const found = await Promise.all(binaries.map((path) => caches.match(urlOf(path))));
  return binaries.filter((_, index) => found[index]);
}

/**
 * Stores those of `paths` that are pages or files of the release. A page is stored after all that it needs, so a
 * stored page always works. Stops at the first failure, or if `onSaved` throws; what was stored by then stays.
 */
export async function save(release: Release, paths: readonly string[], onSaved?: () => void): Promise<void> {
  const { manifest } = release;
  const binaries = await storedBinaries(release);
  const started = new Map<string, Promise<void>>();

  async function saveIfMissing(path: string): Promise<void> {
    if (!(await release.stored(path))) await release.store(path, await release.obtain(path));
  }

  async function saveFile(path: string): Promise<void> {
    if (!started.has(path)) started.set(path, saveIfMissing(path));
    await started.get(path);
  }

  async function savePage(path: string): Promise<void> {
    const stored = await release.stored(path);
    const page = stored ?? (await release.obtain(path));
    await Promise.all(needsOf(await page.clone().text(), manifest, BASE, binaries).map(saveFile));
    if (!stored) await release.store(path, page);
  }

  const waiting = [...paths];
  async function takeTurns(): Promise<void> {
    try {
      for (let path = waiting.shift(); path !== undefined; path = waiting.shift()) {
        if (manifest.pages.includes(path)) await savePage(path);
        else if (path in manifest.files) await saveFile(path);
        onSaved?.();
      }
    } finally {
      waiting.length = 0;
    }
  }

  const outcomes = await Promise.allSettled(Array.from({ length: AT_ONCE }, takeTurns));
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}
