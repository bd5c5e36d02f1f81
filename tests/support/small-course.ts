import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';
import { stringify } from 'yaml';
import { APIARY } from './apiary.ts';

export const EXERCISE = {
  title: 'Big hives',
  dataset: 'apiary',
  prompt: 'Which hives have more than 9 frames?',
  solution: 'SELECT label FROM hive WHERE frames > 9',
  hints: ['Compare.'],
  discussion: 'Done.',
};

export const lessonWith = (body) => `---\ntitle: Hives\ndataset: apiary\n---\n\n${body}\n`;

/** Writes files, by path, into a new folder. An object is written as YAML. */
export function folderWith(files) {
  const root = mkdtempSync(join(inject('scratch'), 'files-'));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(
      join(root, path),
      typeof contents === 'string' || Buffer.isBuffer(contents) ? contents : stringify(contents),
    );
  }
  return root;
}

/** A content folder with one lesson that shows each of the exercises. */
export function courseWith(exercises, files = {}) {
  const { title, description, source, licence, domains, schema, data } = APIARY;
  return folderWith({
    'datasets/apiary/dataset.yaml': { title, description, source, licence, domains },
    'datasets/apiary/schema.sql': schema,
    'datasets/apiary/data.sql': data,
    'chapters/01-bees/01-hives.mdx': lessonWith(
      Object.keys(exercises)
        .map((id) => `<Exercise id="${id}" />`)
        .join('\n\n'),
    ),
    ...Object.fromEntries(
      Object.entries(exercises).map(([id, fields]) => [
        `chapters/01-bees/exercises/${id}.yaml`,
        { ...EXERCISE, ...fields },
      ]),
    ),
    ...files,
  });
}

export function rowcraft(...args) {
  // The process ends before it would gain from optimized WebAssembly.
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--liftoff-only', 'src/cli/main.ts', ...args], {
    encoding: 'utf8',
  });
  const lines = () =>
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { status, stdout, stderr, lines };
}
