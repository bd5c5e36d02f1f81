import type { AstroIntegration } from 'astro';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { writeRelease } from './write-release.ts';

/** Must come after every integration that writes or changes a built file. */
export const offlineIntegration = (base: string): AstroIntegration => ({
  name: 'rowcraft-offline',
  hooks: {
    'astro:build:done': async ({ dir, logger }) => {
      const folder = fileURLToPath(dir);
      await build({
        input: 'src/features/offline/worker/service-worker.ts',
        output: { file: join(folder, 'service-worker.js'), format: 'iife', minify: true },
      });
      await build({
        input: 'src/features/offline/repair.ts',
        output: { file: join(folder, 'repair.js'), format: 'es', minify: true },
      });
      logger.info(`Release ${await writeRelease(folder, base)}`);
    },
  },
});
