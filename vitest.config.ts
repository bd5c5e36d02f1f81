import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

// Tests start many processes and threads, and each would strip the types from the same source and compile it again.
process.env.NODE_COMPILE_CACHE ??= resolve('.cache', 'compiled');

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    // Vitest would leave a core free, which on a machine with two is half of it.
    maxWorkers: Math.max(availableParallelism() - 1, 2),
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
