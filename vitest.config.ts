import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { globSync } from 'tinyglobby';
import { defineConfig } from 'vitest/config';
import './scripts/compile-cache.ts';

const TESTS = 'tests/**/*.test.ts';
/** These replace a module, a method or a global, so they share their modules with no other file. */
const mocking = globSync(TESTS).filter((file) => /\bvi\./.test(readFileSync(file, 'utf8')));

export default defineConfig({
  test: {
    // Vitest would leave a core free, which on a machine with two is half of it.
    maxWorkers: Math.max(availableParallelism() - 1, 2),
    testTimeout: 60_000,
    hookTimeout: 60_000,
    globalSetup: 'tests/support/scratch-folder.ts',
    projects: [
      // Loading the source and the engines anew for each file would take a third of the time.
      { extends: true, test: { name: 'shared', include: [TESTS], exclude: mocking, isolate: false } },
      { extends: true, test: { name: 'isolated', include: mocking } },
    ],
  },
});
