// Builds the site unless dist/ was made from exactly these sources and settings.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, globSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';

const INPUTS = [
  '{src,content,public}/**/*',
  'docs/{instructors,notebook}.md',
  'astro.config.mjs',
  'package-lock.json',
  'tsconfig.json',
];
const SETTINGS = ['SITE_URL', 'BASE_PATH', 'CONTENT_DIR'];
const STAMP = '.cache/build-stamp';
const HOME_PAGE = 'dist/index.html';

function hashOfInputs(): string {
  const hash = createHash('sha256').update(SETTINGS.map((name) => process.env[name] ?? '').join());
  for (const path of globSync(INPUTS).sort()) {
    if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

const inputs = hashOfInputs();
// The page's time is in the stamp, so that a build made by other means is not taken for this one.
const stamp = (): string => `${inputs} ${statSync(HOME_PAGE).mtimeMs}`;

if (!existsSync(HOME_PAGE) || !existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== stamp()) {
  const { status } = spawnSync('npx astro build', { stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(status ?? 1);
  mkdirSync('.cache', { recursive: true });
  writeFileSync(STAMP, stamp());
}
