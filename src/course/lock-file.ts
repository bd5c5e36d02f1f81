import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { lockSchema, type Lock } from '../core/lock.ts';
import { writeWhole } from './write-whole.ts';
import { readText } from './yaml-file.ts';

/** Raise it when the content check finds a new kind of fault. Such a fault is only a warning until a lock file is updated. */
export const CHECKS_EDITION = 3;

export const lockFileOf = (exerciseFile: string): string => exerciseFile.replace(/\.yaml$/, '.lock.json');

/** Undefined when the file is missing or damaged: either way, it must be made again. */
export function readLock(file: string): Lock | undefined {
  if (!existsSync(file)) return undefined;
  try {
    return lockSchema.parse(JSON.parse(readText(file)));
  } catch {
    return undefined;
  }
}

const lines = (items: readonly unknown[], indent: string): string =>
  items.length === 0 ? '[]' : `[\n${items.map((item) => `${indent}  ${JSON.stringify(item)}`).join(',\n')}\n${indent}]`;

/** One row or witness to a line, so that a diff shows what changed. */
export function writeLock(file: string, { version, expected, witnesses }: Lock): void {
  const result =
    expected &&
    `{\n    "columns": ${JSON.stringify(expected.columns)},\n    "rows": ${lines(expected.rows, '    ')}\n  }`;
  writeWhole(
    file,
    `{\n  "version": ${version},\n  "checks": ${CHECKS_EDITION},\n  "expected": ${result},\n  "witnesses": ${lines(witnesses, '  ')}\n}\n`,
  );
}

export const strayLockFiles = (root: string): string[] =>
  globSync('chapters/*/exercises/*.lock.json', { cwd: root })
    .map((name) => join(root, name))
    .filter((file) => !existsSync(file.replace(/\.lock\.json$/, '.yaml')));
