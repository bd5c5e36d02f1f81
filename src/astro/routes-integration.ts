import type { AstroIntegration } from 'astro';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';

const ROUTES = join(import.meta.dirname, 'routes');

/** Each file in `routes/` is served at its own path, as in Astro's `pages/`. */
export const routesIntegration: AstroIntegration = {
  name: 'rowcraft-routes',
  hooks: {
    'astro:config:setup': ({ injectRoute }) => {
      for (const file of globSync('**/*.{astro,ts}', { cwd: ROUTES })) {
        injectRoute({ pattern: `/${file.replace(/(\/index)?\.(astro|ts)$/, '')}`, entrypoint: join(ROUTES, file) });
      }
    },
  },
};
