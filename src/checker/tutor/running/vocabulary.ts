import { RESERVED } from '../../../sql/keywords.ts';
import type { Outline } from '../../../sql/outline.ts';
import { nameOf } from '../../../sql/tokens/tokens.ts';
import { words, type Inquiry } from '../../explain/inquiry.ts';
import { FUNCTIONS, OWN_FUNCTIONS } from '../../explain/names.ts';
import { KEYWORDS } from '../../explain/repairs.ts';

export const ALL_KEYWORDS: ReadonlySet<string> = new Set([
  ...KEYWORDS.filter((keyword) => !keyword.includes(' ')),
  ...RESERVED,
  ...words(`ADD COLUMN RENAME TO CONFLICT DO NOTHING CASCADE RESTRICT TRIGGER BEFORE AFTER EACH ROW FOR OF RANGE GROUPS FIRST LAST
  INTERVAL SAVEPOINT TRANSACTION ANALYZE GENERATED ALWAYS STORED IDENTITY STRICT WITHOUT TEMP TEMPORARY IF REPLACE MATERIALIZED
  FUNCTION RETURNS LANGUAGE INCLUDE WITHIN MATCHED MERGE INTEGER TEXT NUMERIC BOOLEAN`),
]);

/** The words that a reader may have meant to type, in capitals. */
export interface Vocabulary {
  /** With those that a solution writes in capitals, for the statements that no list here covers. */
  keywords: ReadonlySet<string>;
  /** What the schema, the statement and the engine define. */
  names: ReadonlySet<string>;
  /** Both, and every word of a solution. */
  all: ReadonlySet<string>;
}

export function vocabularyOf({ schema, outline, engine }: Inquiry, solutions: readonly Outline[]): Vocabulary {
  const theirs = solutions.flatMap(({ tokens }) => tokens.filter(({ kind }) => kind === 'word'));
  const keywords = new Set([
    ...ALL_KEYWORDS,
    ...theirs.flatMap(({ key, text }) => (key === text && key.length > 2 ? key : [])),
  ]);
  const defined = [
    ...schema.tables.flatMap((table) => [table, ...table.columns]),
    ...schema.views,
    ...outline.find('cte'),
  ].map(({ name }) => name);
  const aliases = outline.tokens
    .filter((_, index) => outline.key(index - 1) === 'AS' || outline.key(index + 1) === '.')
    .map(nameOf);
  // A qualifier that is used once may be the slip.
  const repeated = aliases.filter((alias) => outline.tokens.filter((token) => nameOf(token) === alias).length > 1);
  const names = new Set(
    [...defined, ...repeated, ...FUNCTIONS, ...OWN_FUNCTIONS[engine]].map((name) => name.toUpperCase()),
  );
  return { keywords, names, all: new Set([...keywords, ...names, ...theirs.map(({ key }) => key)]) };
}

/** Whether a word is read as a column or an alias. */
export const isReadAsName = (outline: Outline, index: number): boolean =>
  outline.around(index).some((node) => {
    if (node.kind === 'source') return node.aliasAt === index;
    return node.kind === 'column' || (node.kind === 'item' && node.alias !== undefined && node.end === index + 1);
  });
