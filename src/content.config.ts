import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
import { glob } from 'astro/loaders';
import { defineCollection } from 'astro:content';
import { pathToFileURL } from 'node:url';
import { CONTENT_DIR } from './components/site/content-dir.ts';
import { slugOf } from './course/course.ts';

const loader = glob({
  base: pathToFileURL(`${CONTENT_DIR}/`),
  pattern: ['index.mdx', 'chapters/*/*.mdx'],
  generateId: ({ entry }) => entry.split('/').slice(-2).map(slugOf).join('/'),
});

export const collections = {
  docs: defineCollection({ loader, schema: docsSchema() }),
  // Starlight's own wording, where the course has other words for it.
  i18n: defineCollection({
    loader: () => [{ id: 'en', 'page.nextLink': 'Next lesson', 'page.previousLink': 'Previous lesson' }],
    schema: i18nSchema(),
  }),
};
