import type { AstroIntegration } from 'astro';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import type { ExerciseFile } from '../../widgets/host.ts';
import { brokenLinks } from './broken-links.ts';
import { withPolicy } from './content-policy.ts';
import { readHtml, type HtmlFacts } from './read-html.ts';

function finish(folder: string, path: string): HtmlFacts | undefined {
  const read = (): string => readFileSync(join(folder, path), 'utf8');
  if (path.startsWith('data/exercises/'))
    return readHtml(Object.values((JSON.parse(read()) as ExerciseFile).html).join());
  if (!path.endsWith('.html')) return undefined;
  const html = read();
  const facts = readHtml(html);
  writeFileSync(join(folder, path), withPolicy(html, facts.inlineScripts));
  return facts;
}

/** Gives each built page its Content-Security-Policy, and stops a build that has a broken link. */
export const finishingIntegration = (base: string): AstroIntegration => ({
  name: 'rowcraft-finish',
  hooks: {
    'astro:build:done': ({ dir }) => {
      const folder = fileURLToPath(dir);
      const files = new Map(globSync('**', { cwd: folder }).map((path) => [path, finish(folder, path)]));
      const faults = brokenLinks(files, base);
      if (faults.length > 0) throw new Error(`${faults.join('\n')}\nMend each link where it is written in content/.`);
    },
  },
});
