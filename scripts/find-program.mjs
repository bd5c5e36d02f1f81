import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** @type {(name: string) => string | undefined} */
export const findOnPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/**
 * A Chromium of the machine's own. The headless shell runs the tests in half the time. Without one,
 * Playwright uses the build that it downloads.
 * @type {() => string | undefined}
 */
export const findChromium = () =>
  process.env.CHROMIUM ||
  ['chromium-headless-shell', 'chromium', 'google-chrome', 'chromium-browser'].map(findOnPath).find(Boolean);
