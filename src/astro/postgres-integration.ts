import type { AstroIntegration } from 'astro';
import { emptyDirectoryFile } from '../runtime/node/empty-directory.ts';

/** Gives browsers an empty data directory to fetch, so that they need not run `initdb`. */
export const postgresIntegration: AstroIntegration = {
  name: 'rowcraft-postgres',
  hooks: {
    'astro:config:setup': async ({ command, updateConfig }) => {
      if (command !== 'build' && command !== 'dev') return;
      const alias = [{ find: /^rowcraft:empty-directory/, replacement: await emptyDirectoryFile() }];
      updateConfig({ vite: { resolve: { alias } } });
    },
  },
};
