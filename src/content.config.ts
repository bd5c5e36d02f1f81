import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
import { glob, type Loader } from 'astro/loaders';
import { defineCollection } from 'astro:content';
import { pathToFileURL } from 'node:url';
import { CONTENT_DIR } from './astro/content/content-dir.ts';
import { slugOf } from './course/course.ts';

const pages = glob({
  base: pathToFileURL(`${CONTENT_DIR}/`),
  pattern: ['index.mdx', 'chapters/*/*.mdx'],
  generateId: ({ entry }) => entry.split('/').slice(-2).map(slugOf).join('/'),
});

/** Astro knows a page by its id and text, and would keep its old path after a rename or a change of CONTENT_DIR. */
const loader: Loader = {
  ...pages,
  load(context) {
    context.store.clear();
    return pages.load(context);
  },
};

export const collections = {
  docs: defineCollection({ loader, schema: docsSchema() }),
  // Starlight's own wording, where the course has other words for it.
  i18n: defineCollection({
    loader: () => [{ id: 'en', 'page.nextLink': 'Next lesson', 'page.previousLink': 'Previous lesson' }],
    schema: i18nSchema(),
  }),
};
