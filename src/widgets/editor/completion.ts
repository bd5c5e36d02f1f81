import type { EngineName } from '../../core/exercise.ts';
import { nameParts, type Schema, type Table } from '../../core/schema.ts';
import { DIALECTS } from '../../sql/tokens/dialects.ts';
import { RESERVED } from '../../sql/keywords.ts';
import { contains, Outline } from '../../sql/outline.ts';
import { ctesInSight, selectItems } from '../../sql/queries.ts';
import { quoteName } from '../../sql/quote.ts';
import { Resolver, type Relation } from '../../sql/resolver.ts';
import { codeTokens, nameOf, namesOf, tokenize, unquoted } from '../../sql/tokens/tokens.ts';

export interface Suggestions {
  /** Where the word that they would replace starts. */
  from: number;
  options: { label: string; apply: string }[];
}

const PLAIN_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;
/** It stands for the word at the cursor, which may be missing, or so far be spelt like a keyword. */
const CURSOR = 'rowcraft_cursor';

/** The tree has names in lower case. This gives them as the text, or a view that it names, first spells them. */
function spellerOf({ outline: { tokens, dialect }, schema }: Resolver): (name: string) => string {
  const named = new Set(namesOf(tokens));
  const views = schema.views.filter(({ name }) => named.has(name.toLowerCase()));
  const spellings = new Map(
    [...views.flatMap(({ sql }) => codeTokens(sql, dialect)), ...tokens]
      .filter(({ kind }) => kind === 'quoted' || (kind === 'word' && dialect === 'sqlite'))
      .reverse()
      .map((token) => [nameOf(token), unquoted(token)]),
  );
  return (name) => spellings.get(name) ?? name;
}

const columnsOf = (tables: Table[]): string[] => tables.flatMap(({ columns }) => columns.map(({ name }) => name));

/** The names that can stand at a token. */
function namesAt(resolver: Resolver, index: number): string[] {
  const { outline, schema } = resolver;
  const spelt = spellerOf(resolver);
  const around = outline.around(index);
  const [node] = around;
  const cores = node ? resolver.coresAround(node) : [];
  const relations = cores.flatMap((core) => resolver.relationsOf(core)).filter(({ alias }) => alias !== CURSOR);
  const offeredBy = ({ columns }: Relation): string[] =>
    columns.map(
      ({ name, origin }) => origin?.table.columns.find((own) => own.name.toLowerCase() === name)?.name ?? spelt(name),
    );
  const stored = [...schema.tables, ...schema.views];

  if (outline.key(index - 1) === '.') {
    const before = nameOf(outline.token(index - 2));
    const [owner] =
      node?.kind === 'column' ? resolver.meaningOf(node).owners : relations.filter(({ alias }) => alias === before);
    if (owner) return offeredBy(owner);
    // FROM is often written after the select list.
    const unlisted = schema.tables.filter((table) => nameParts(table).at(-1)?.toLowerCase() === before);
    const inSchema = stored.filter(({ name }) => name.toLowerCase().startsWith(`${before}.`));
    return [...columnsOf(unlisted), ...inSchema.map(({ name }) => name.slice(before.length + 1))];
  }
  const queries = around.filter((outer) => outer.kind === 'query');
  const ctes = queries.flatMap((query) => ctesInSight(outline, query, node ?? query));
  const isSorting = queries[0]?.orderBy && contains(queries[0].orderBy, index);
  const named = new Set(namesOf(outline.tokens));
  const likely = schema.tables.filter(({ name }) => named.has(name.toLowerCase()));
  return [
    ...schema.tables.map((table) => table.schema ?? table.name),
    ...schema.views.map(({ name }) => name.split('.')[0] ?? name),
    ...ctes.map(({ name }) => spelt(name)),
    ...relations.flatMap(({ alias, source }) => (alias === source.table ? [] : spelt(alias))),
    // With no FROM yet, or in a statement that is no query, any table may be meant.
    ...(relations.length > 0 ? relations.flatMap(offeredBy) : columnsOf(likely.length > 0 ? likely : schema.tables)),
    ...(isSorting ? selectItems(cores[0]).map(({ alias = '' }) => spelt(alias)) : []),
  ];
}

function needsQuotes(name: string, dialect: EngineName): boolean {
  const key = name.toUpperCase();
  const wouldFold = dialect === 'postgres' && /[A-Z]/.test(name);
  return wouldFold || !PLAIN_NAME.test(name) || RESERVED.has(key) || DIALECTS[dialect].reserved.has(key);
}

/** Tables, aliases and columns for the word at `position`. Keywords are left to the reader, who is here to learn them. */
export function suggestionsAt(
  schema: Schema,
  text: string,
  position: number,
  isAsked: boolean,
  dialect: EngineName = 'sqlite',
): Suggestions | null {
  const token = tokenize(text, dialect).find(({ from, to }) => from < position && position <= to);
  const word = token?.kind === 'word' ? token : undefined;
  const isBetweenWords = !token || token.kind === 'space' || token.kind === 'symbol';
  if (!word && token?.key !== '.' && !(isAsked && isBetweenWords)) return null;
  const from = word?.from ?? position;
  const outline = new Outline(`${text.slice(0, from)}${CURSOR} ${text.slice(word?.to ?? position)}`, dialect);
  const index = outline.tokens.findIndex(({ to }) => to > from);
  const names = [...new Set(namesAt(new Resolver(outline, schema), index))].filter((name) => name && name !== CURSOR);
  const typed = text.slice(from, position).toLowerCase();
  if (names.some((name) => name.toLowerCase() === typed)) return null;
  return {
    from,
    options: names.map((label) => ({ label, apply: needsQuotes(label, dialect) ? quoteName(label) : label })),
  };
}
