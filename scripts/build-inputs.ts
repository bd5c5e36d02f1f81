import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';

const SOURCES = [
  '{src,public}/**',
  'docs/{instructors,notebook}.md',
  'astro.config.mjs',
  'package{,-lock}.json',
  'tsconfig.json',
  '.env*',
];
const SETTINGS = ['SITE_URL', 'BASE_PATH', 'NODE_ENV'];

const filesIn = (cwd: string, patterns: string[]): string[] =>
  globSync(patterns, { cwd, dot: true, absolute: true, ignore: ['**/{.git,node_modules}/**'] }).sort();

/** Changes with the name or the bytes of any file that a build reads, and with its settings. */
export function hashOfInputs(root: string, env: NodeJS.ProcessEnv): string {
  const hash = createHash('sha256').update(JSON.stringify(SETTINGS.map((name) => env[name] ?? '')));
  for (const path of [...filesIn(root, SOURCES), ...filesIn(resolve(root, env.CONTENT_DIR || 'content'), ['**'])]) {
    const bytes = readFileSync(path);
    hash.update(`${path} ${bytes.length} `).update(bytes);
  }
  return hash.digest('hex');
}
