import type { MdastPluginDefinition } from 'satteri';

/** Authors write links from the site's root. This puts the base path, which ends in a slash, before them. */
export function rootLinksPlugin(base: string): MdastPluginDefinition {
  const prefixed = (url: string): string => url.replace(/^\/(?!\/)/, () => base);
  return {
    name: 'rowcraft-root-links',
    link: (node, context) => context.setField(node, 'url', prefixed(node.url)),
    definition: (node, context) => context.setField(node, 'url', prefixed(node.url)),
  };
}
