import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { stringify } from 'yaml';
import { APIARY } from './apiary.ts';

const scratch = mkdtempSync(join(tmpdir(), 'rowcraft-'));
afterAll(() => rmSync(scratch, { recursive: true }));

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
  const root = mkdtempSync(join(scratch, 'files-'));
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
  const { status, stdout, stderr } = spawnSync(process.execPath, ['src/cli/main.ts', ...args], { encoding: 'utf8' });
  const lines = () =>
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { status, stdout, stderr, lines };
}
