import type { EngineName } from '../../../core/exercise.ts';
import { code, listed } from '../../../core/words.ts';
import { Outline } from '../../../sql/outline.ts';
import { cteOf } from '../../../sql/queries.ts';
import { isQuery, isWrite, splitStatements, type Statement } from '../../../sql/tokens/statements.ts';
import { refused } from '../model/refusal.ts';
import { isName } from '../syntax/python.ts';
import type { Output } from '../model/output.ts';
import { replaced, type Replacement, type Substituted } from '../model/replaced.ts';

/** A query that JupySQL's `--save` has named. Later queries read it as a CTE. */
export interface Snippet {
  sql: string;
  /** The snippets that it reads. */
  uses: string[];
}

type Snippets = Map<string, Snippet>;

const hasCtes = ({ tokens }: Statement): boolean => tokens[0]?.key === 'WITH';

export function snippetNamed(snippets: Snippets, name: string): Snippet {
  const snippet = snippets.get(name);
  if (snippet) return snippet;
  throw refused(
    `No saved query is called ${code(name)}.`,
    snippets.size > 0
      ? `You can use ${listed([...snippets.keys()].map(code), 'or')}.`
      : `Save one first, as with ${code(`%%sql --save ${name}`)}.`,
  );
}

/** As in JupySQL, the name must be written in the same case. */
function snippetsReadBy(snippets: Snippets, { sql }: Statement, dialect: EngineName): string[] {
  const outline = new Outline(sql, dialect);
  const tables = outline
    .find('source')
    .filter((source) => source.table && !source.hasSchema && !cteOf(outline, source));
  const names = tables.map(({ item }) => outline.token(item.start).text.replace(/^["`[]|["`\]]$/g, ''));
  return [...new Set(names)].filter((name) => snippets.has(name));
}

/** With all that they read, each after those that it needs. */
export function withDependencies(snippets: Snippets, names: readonly string[]): string[] {
  const seen = new Set<string>();
  const visit = (name: string): string[] => {
    if (seen.has(name)) return [];
    seen.add(name);
    return [...snippetNamed(snippets, name).uses.flatMap(visit), name];
  };
  return names.flatMap(visit);
}

export function withClause(snippets: Snippets, names: readonly string[]): string {
  const ctes = withDependencies(snippets, names).map((name) => `${name} AS (${snippetNamed(snippets, name).sql})`);
  return ctes.length > 0 ? `WITH ${ctes.join(',\n')}\n` : '';
}

/** What `--save` would keep. `given` are the snippets that `--with` names, and without any they are inferred. */
export function snippetOf(
  snippets: Snippets,
  name: string,
  sql: string,
  dialect: EngineName,
  given: readonly string[],
): Snippet {
  if (!isName(name))
    throw refused(`${code(name)} cannot name a saved query.`, 'Use only letters, digits and underscores.');
  if (withDependencies(snippets, given).includes(name))
    throw refused(`${code(name)} cannot be saved with a query that reads it.`, 'Save it under another name.');
  const statements = splitStatements(sql, dialect);
  const inferred = statements.flatMap((one) => (hasCtes(one) ? [] : snippetsReadBy(snippets, one, dialect)));
  return {
    sql: statements.map((statement) => statement.sql).join(';\n'),
    uses: given.length > 0 ? [...given] : inferred.filter((other) => other !== name),
  };
}

/** The snippets that a cell's SQL is to read. */
export interface SnippetUse {
  /** Those that `--with` names. */
  given: readonly string[];
  /** The name that `--save` gives it, which in its own SQL still means a table. */
  own?: string;
}

/** Puts a WITH clause before each statement that reads saved queries. As in JupySQL, only a plain query has them inferred. */
export function withSnippets(
  { snippets, outputs }: { snippets: Snippets; outputs: Output[] },
  sql: string,
  dialect: EngineName,
  { given, own }: SnippetUse,
): Substituted {
  const edits = (snippets.size > 0 ? splitStatements(sql, dialect) : []).flatMap((statement): Replacement[] => {
    const read = snippetsReadBy(snippets, statement, dialect).filter((name) => name !== own);
    const names = given.length > 0 ? given : read;
    if (names.length === 0) return [];
    if (given.length > 0 && hasCtes(statement))
      throw refused(
        `${code('--with')} cannot be used on a query that has its own ${code('WITH')}.`,
        'Save its CTEs with `--save` too, or write them all in the query.',
      );
    const takesThem = !hasCtes(statement) && (isQuery(statement) || (given.length > 0 && isWrite(statement)));
    const which = listed(names.map(code));
    const message = takesThem
      ? `This reads the saved ${names.length > 1 ? 'queries' : 'query'} ${which}.`
      : `Saved queries are added only to a ${code('SELECT')} that has no ${code('WITH')}, so here ${which} can only mean a table.`;
    if (takesThem ? given.length === 0 : read.length > 0) outputs.push({ kind: 'note', message });
    return takesThem ? [{ from: statement.from, to: statement.from, text: withClause(snippets, names) }] : [];
  });
  return replaced(sql, edits);
}
