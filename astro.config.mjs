import { satteri } from '@astrojs/markdown-satteri';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { minifySync } from 'rolldown/utils';
import { finishingIntegration } from './src/components/build/integration.ts';
import { offlineIntegration } from './src/components/offline/integration.ts';
import { CONTENT_DIR } from './src/components/site/content-dir.ts';
import { focusableTablesPlugin } from './src/components/site/focusable-tables.ts';
import { courseIntegration } from './src/components/site/integration.ts';
import { lessonPlugin } from './src/components/site/lesson-plugin.ts';
import { rootLinksPlugin } from './src/components/site/root-links.ts';
import { sidebarOf } from './src/components/site/sidebar.ts';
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
      'components/site/href',
      'components/running/idle',
      'components/offline/(page-release|retried-import|download-advice)',
    ),
  },
  { name: 'saved-work', test: anyOf('components/progress/saved-work') },
  {
    name: 'panel-parts',
    test: anyOf(
      'node_modules/preact/',
      'components/results/',
      'components/editor/(SqlEditor|editor-code|typed-early|vocabulary)',
      'components/running/(?!save-file)',
      'components/figures/(Figures|Radios|Chosen)',
      'components/exercise/TableEntry',
      'components/verdict/CounterexampleView',
      'components/site/adopt-styles',
      'src/progress/changes',
      'src/sql/quote',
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
  prefetch: false,
  devToolbar: { enabled: false },
  markdown: {
    processor: satteri({ mdastPlugins: [lessonPlugin, rootLinksPlugin(base)], hastPlugins: [focusableTablesPlugin] }),
    shikiConfig: { theme: 'css-variables' },
  },
  integrations: [
    courseIntegration(course),
    preact(),
    starlight({
      title: 'Rowcraft',
      description: 'An SQL course that runs in your browser, with a checker that judges what a query means.',
      sidebar: sidebarOf(course),
      markdown: { processedDirs: [CONTENT_DIR] },
      tableOfContents: false,
      expressiveCode: false,
      disable404Route: true,
      customCss: ['./src/components/styles/index.css'],
      components: {
        Banner: './src/components/site/Banner.astro',
        Footer: './src/components/site/Footer.astro',
        Hero: './src/components/site/Hero.astro',
        PageTitle: './src/components/site/PageTitle.astro',
        Search: './src/components/search/Search.astro',
        SiteTitle: './src/components/site/SiteTitle.astro',
        SocialIcons: './src/components/site/SiteLinks.astro',
      },
      head: ['blocked-storage', 'early-input'].map((name) => ({
        tag: 'script',
        content: minifySync(`${name}.js`, readFileSync(`src/components/site/${name}.js`, 'utf8')).code,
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
