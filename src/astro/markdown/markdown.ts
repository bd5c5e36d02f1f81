import type { MarkdownHeading } from 'astro';
import { markdownToHtml, type HastPluginDefinition, type MdastPluginDefinition } from 'satteri';
import { href } from '../../runtime/downloads/href.ts';
import { focusableTablesPlugin } from './focusable-tables.ts';
import { headingIdsPlugin } from './heading-ids.ts';
import { highlightSql } from './highlight.ts';
import { rootLinksPlugin } from './root-links.ts';

const sqlBlocks: MdastPluginDefinition = {
  name: 'rowcraft-sql-blocks',
  code: (node) => (node.lang?.toLowerCase() === 'sql' ? { type: 'html', value: highlightSql(node.value) } : undefined),
};

async function htmlOf(markdown: string, ...plugins: HastPluginDefinition[]): Promise<string> {
  // Quotes stay straight, because a prompt's 'shipped' is meant to be copied into SQL.
  const mdastPlugins = [sqlBlocks, rootLinksPlugin(href('/'))];
  const features = { gfm: true, smartPunctuation: false };
  return (await markdownToHtml(markdown, { mdastPlugins, hastPlugins: [focusableTablesPlugin, ...plugins], features }))
    .html;
}

/** An author's prompt, hint or discussion as HTML. Its SQL is highlighted, not run. */
export const renderMarkdown = (markdown: string): Promise<string> => htmlOf(markdown);

/** As `renderMarkdown`, for a whole page, whose headings can be linked to. */
export async function renderPage(markdown: string): Promise<{ html: string; headings: MarkdownHeading[] }> {
  const headings: MarkdownHeading[] = [];
  return { html: await htmlOf(markdown, headingIdsPlugin(headings)), headings };
}
