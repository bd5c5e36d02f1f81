import type { HastPluginDefinition } from 'satteri';

/** A wide table scrolls sideways on a phone, and what scrolls must be within a keyboard's reach. */
export const focusableTablesPlugin: HastPluginDefinition = {
  name: 'rowcraft-focusable-tables',
  element: { filter: ['table'], visit: (node, context) => context.setProperty(node, 'tabIndex', 0) },
};
