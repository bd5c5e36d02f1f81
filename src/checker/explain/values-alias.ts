import type { Finding, Inquiry } from './inquiry.ts';
import { shown } from './shown.ts';

/** `(VALUES …) AS v (a, b)`, which is standard SQL that SQLite lacks. */
export function explainValuesAlias({ outline, message, pointed }: Inquiry): Finding | undefined {
  if (outline.dialect !== 'sqlite' || !message.startsWith('near "("')) return undefined;
  for (const { query, columnNames, aliasAt: alias, item } of outline.find('source')) {
    if (!query?.cores[0]?.values || !columnNames || alias === undefined) continue;
    const [list, end] = [alias + 1, item.end];
    if ((pointed ?? list) !== list || outline.partner(list) === list) continue;
    const heading = shown(outline.text({ start: alias, end })).slice(1, -1);
    return {
      mark: { start: list, end },
      explanation: `SQLite cannot name columns after an alias. Name them in a CTE, \`WITH ${heading} AS (VALUES …)\`, and put ${shown(outline.token(alias).text)} in \`FROM\`.`,
    };
  }
  return undefined;
}
