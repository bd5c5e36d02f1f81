import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';

/** Vitest's global set-up: a folder for the tests' files, which goes when the run ends. */
export default function setup(project: TestProject) {
  const scratch = mkdtempSync(join(tmpdir(), 'rowcraft-'));
  project.provide('scratch', scratch);
  return () => rmSync(scratch, { recursive: true });
}
