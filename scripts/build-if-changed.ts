// Builds the site unless dist/ was made from exactly these sources and settings.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { hashOfInputs } from './build-inputs.ts';

const STAMP = '.cache/build-stamp';
const HOME_PAGE = 'dist/index.html';

const inputs = hashOfInputs(process.cwd(), process.env);
// The page's time is in the stamp, so that a build made by other means is not taken for this one.
const stamp = (): string => `${inputs} ${statSync(HOME_PAGE).mtimeMs}`;

if (!existsSync(HOME_PAGE) || !existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp()) {
  const { status } = spawnSync('npx astro build', { stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
  mkdirSync('.cache', { recursive: true });
  writeFileSync(STAMP, stamp());
}
