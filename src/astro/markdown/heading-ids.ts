import type { MarkdownHeading } from 'astro';
import type { HastPluginDefinition } from 'satteri';

/** Gives each heading the id that GitHub would, so that a link works in both places. It adds each to `headings`. */
export const headingIdsPlugin = (headings: MarkdownHeading[]): HastPluginDefinition => ({
  name: 'rowcraft-heading-ids',
  element: {
    filter: ['h2', 'h3', 'h4', 'h5', 'h6'],
    visit(node, context) {
      const text = context.textContent(node);
      const slug = text
        .toLowerCase()
        .replace(/[^\p{L}\p{N}_ -]/gu, '')
        .replaceAll(' ', '-');
      headings.push({ depth: Number(node.tagName[1]), slug, text });
      context.setProperty(node, 'id', slug);
    },
  },
});
