import { satteri } from '@astrojs/markdown-satteri';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { minifySync } from 'rolldown/utils';
import { finishingIntegration } from './src/astro/build/integration.ts';
import { offlineIntegration } from './src/features/offline/integration.ts';
import { CONTENT_DIR } from './src/astro/content/content-dir.ts';
import { focusableTablesPlugin } from './src/astro/markdown/focusable-tables.ts';
import { courseIntegration } from './src/astro/course-integration.ts';
import { postgresIntegration } from './src/astro/postgres-integration.ts';
import { routesIntegration } from './src/astro/routes-integration.ts';
import { lessonPlugin } from './src/astro/markdown/lesson-plugin.ts';
import { rootLinksPlugin } from './src/astro/markdown/root-links.ts';
import { sidebarOf } from './src/astro/sidebar.ts';
import { loadCourse } from './src/course/course.ts';

const base = `/${process.env.BASE_PATH ?? ''}/`.replace(/\/+/g, '/');
const course = loadCourse(CONTENT_DIR);

/** PGlite links its extensions with eval, which is not ours to change. */
const QUIET = { checks: { eval: false } };

/** @type {(...paths: string[]) => RegExp} */
const anyOf = (...paths) => new RegExp(paths.join('|').replaceAll('/', String.raw`[\\/]`));

/** As thirty small files, these would compress much worse. The first is what every page's own scripts need. */
const CHUNKS = [
  {
    name: 'page-parts',
    test: anyOf(
      'preload-helper',
      'widgets/page/idle',
      'runtime/downloads/(href|page-release|retried-import|download-advice)',
    ),
  },
  { name: 'saved-work', test: anyOf('features/progress/saved-work') },
  {
    name: 'panel-parts',
    test: anyOf(
      'node_modules/preact/',
      'widgets/results/',
      'figures/parts/(Cell|Message|Radios|Chosen)',
      'widgets/editor/(SqlEditor|editor-code|typed-early|vocabulary)',
      'widgets/panel/',
      'widgets/page/(?!save-file|use-observed)',
      'widgets/figure/(Figures|draw)',
      'widgets/exercise/(Table|Schema)Entry',
      'widgets/verdict/(CounterexampleView|Probes)',
      'features/progress/views/StorageRisk',
      'features/site/(site-host|site-data|browser-runner)',
      'core/(kinds|progress-changes)',
      'engine/(engines|postgres/size)',
      'src/sql/(quote|clean|tokens/statements)',
    ),
    minShareCount: 2,
  },
];

export default defineConfig({
  site: process.env.SITE_URL || undefined,
  base,
  // Astro remembers pages between builds, and would take those of another content folder for duplicates.
  cacheDir: `node_modules/.astro/${hash('sha256', CONTENT_DIR).slice(0, 8)}`,
  // A lesson that moves leaves an entry here, such as '/joins/old/': `${base}joins/new/`.
  redirects: {},
  // A page mostly waits for its examples to run. With many at once, the pool is kept busy and changes dataset less often.
  build: { concurrency: 32 },
  prefetch: false,
  devToolbar: { enabled: false },
  markdown: {
    processor: satteri({ mdastPlugins: [lessonPlugin, rootLinksPlugin(base)], hastPlugins: [focusableTablesPlugin] }),
    shikiConfig: { theme: 'css-variables' },
  },
  integrations: [
    courseIntegration(course),
    routesIntegration,
    postgresIntegration,
    preact(),
    starlight({
      title: 'Rowcraft',
      description: 'An SQL course that runs in your browser, with a checker that judges what a query means.',
      sidebar: sidebarOf(course),
      markdown: { processedDirs: [CONTENT_DIR] },
      tableOfContents: false,
      expressiveCode: false,
      disable404Route: true,
      customCss: ['./src/astro/theme/index.css'],
      components: {
        Banner: './src/astro/components/Banner.astro',
        Footer: './src/astro/components/Footer.astro',
        Hero: './src/astro/components/Hero.astro',
        PageTitle: './src/astro/components/PageTitle.astro',
        Search: './src/astro/search/Search.astro',
        SiteTitle: './src/astro/components/SiteTitle.astro',
        SocialIcons: './src/astro/components/SiteLinks.astro',
      },
      head: ['blocked-storage', 'early-input'].map((name) => ({
        tag: 'script',
        content: minifySync(`${name}.js`, readFileSync(`src/astro/head/${name}.js`, 'utf8')).code,
      })),
    }),
    finishingIntegration(base),
    offlineIntegration(base),
  ],
  vite: {
    worker: { format: 'es', rolldownOptions: QUIET },
    build: { rolldownOptions: QUIET },
    environments: { client: { build: { rolldownOptions: { output: { codeSplitting: { groups: CHUNKS } } } } } },
    // Vite does not look inside workers, and would reload the page on finding these at the first run.
    optimizeDeps: {
      include: ['sql.js', 'fastest-levenshtein', '@ruby/wasm-wasi/dist/browser'],
      exclude: ['@electric-sql/pglite'],
    },
  },
});
