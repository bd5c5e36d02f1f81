import { shown, type Finding, type Inquiry } from './inquiry.ts';

/** `(VALUES …) AS v (a, b)`, which is standard SQL that SQLite lacks. */
export function explainValuesAlias({ outline, message, pointed }: Inquiry): Finding | undefined {
  if (outline.dialect !== 'sqlite' || !message.startsWith('near "("')) return undefined;
  for (const open of outline.all()) {
    if (outline.key(open) !== '(' || outline.key(open + 1) !== 'VALUES') continue;
    const close = outline.partner(open);
    const alias = close + (outline.key(close + 1) === 'AS' ? 2 : 1);
    const list = alias + 1;
    if (close < open || outline.key(list) !== '(' || (pointed ?? list) !== list) continue;
    const end = outline.partner(list) + 1;
    if (end <= list) continue;
    const heading = shown(outline.text({ start: alias, end })).slice(1, -1);
    return {
      mark: { start: list, end },
      explanation: `SQLite cannot name columns after an alias. Name them in a CTE, \`WITH ${heading} AS (VALUES …)\`, and put ${shown(outline.token(alias).text)} in \`FROM\`.`,
    };
  }
  return undefined;
}
