import { nameParts, type Schema, type Table } from '../../model/schema.ts';
import { quoteName } from '../../sql/quote.ts';
import { nameOf, tokenize, type Token } from '../../sql/tokens.ts';
import { RESERVED } from '../../sql/keywords.ts';

export interface Suggestions {
  /** Where the word that they would replace starts. */
  from: number;
  options: { label: string; apply: string }[];
}

const PLAIN_NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;

/** The tables that the text names, by their own names and by their aliases. */
function tablesInReach(tables: readonly Table[], tokens: readonly Token[]): Map<string, Table> {
  const reached = new Map<string, Table>();
  const called = (wanted: string): Table | undefined => tables.find(({ name }) => name.toLowerCase() === wanted);
  for (const [index, token] of tokens.entries()) {
    const schema = tokens[index - 1]?.key === '.' ? nameOf(tokens[index - 2]) : '';
    const table = called(`${schema}.${nameOf(token)}`) ?? called(nameOf(token));
    if (!table) continue;
    reached.set(nameOf(token), table);
    const alias = tokens[index + (tokens[index + 1]?.key === 'AS' ? 2 : 1)];
    if (alias && nameOf(alias) && !RESERVED.has(alias.key)) reached.set(nameOf(alias), table);
  }
  return reached;
}

const columnsOf = (tables: Iterable<Table>): string[] =>
  [...tables].flatMap(({ columns }) => columns.map(({ name }) => name));

/** Tables, aliases and columns for the word at `position`. Keywords are left to the reader, who is here to learn them. */
export function suggestionsAt(
  { tables }: Schema,
  text: string,
  position: number,
  isAsked: boolean,
): Suggestions | null {
  const all = tokenize(text);
  const index = all.findIndex(({ from, to }) => from < position && position <= to);
  const token = all[index];
  const word = token?.kind === 'word' ? token : undefined;
  const isQualified = all[word ? index - 1 : index]?.key === '.';
  const isBetweenWords = !token || token.kind === 'space' || token.kind === 'symbol';
  if (!word && !isQualified && !(isAsked && isBetweenWords)) return null;
  const others = all.filter((other) => other !== word && other.kind !== 'space' && other.kind !== 'comment');
  const reached = tablesInReach(tables, others);
  const before = nameOf(all[word ? index - 2 : index - 1]);
  const qualifier = reached.get(before);
  const inSchema = tables
    .filter(({ schema }) => schema?.toLowerCase() === before)
    .flatMap((table) => nameParts(table).slice(1));
  const aliases = [...reached].flatMap(([name, table]) => (name === table.name.toLowerCase() ? [] : name));
  const names = isQualified
    ? qualifier
      ? columnsOf([qualifier])
      : inSchema
    : [
        ...tables.map(({ name, schema }) => schema ?? name),
        ...aliases,
        ...columnsOf(reached.size > 0 ? reached.values() : tables),
      ];
  const from = word?.from ?? position;
  const typed = text.slice(from, position).toLowerCase();
  if (names.some((name) => name.toLowerCase() === typed)) return null;
  const options = [...new Set(names)].map((label) => ({
    label,
    apply: PLAIN_NAME.test(label) && !RESERVED.has(label.toUpperCase()) ? label : quoteName(label),
  }));
  return { from, options };
}
