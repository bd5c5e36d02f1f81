import { expect } from '@playwright/test';
import type { Panel } from './panels.ts';

/** Moves the page's clock on until a time limit has ended the panel's run. Call `page.clock.install` before the page opens. */
export async function skipToTimeLimit({ root }: Panel) {
  // Until then the engine is loading, and a jump would look like a stalled download.
  await expect(root).toContainText('Running…');
  await expect(async () => {
    await root.page().clock.fastForward(1000);
    expect(await root.textContent()).not.toContain('Running…');
  }).toPass({ intervals: [20], timeout: 60_000 });
}
