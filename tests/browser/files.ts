import type { Locator } from '@playwright/test';
import { readFileSync } from 'node:fs';

/** For `setInputFiles`. */
export const upload = (name: string, contents: string | Buffer) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(contents),
});

/** Presses a button, and gives the file that it saves. */
export async function downloadFrom(button: Locator) {
  const started = button.page().waitForEvent('download');
  await button.click();
  const download = await started;
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: `${bytes}` };
}
