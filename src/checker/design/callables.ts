import type { Statement } from '../../sql/tokens/statements.ts';
import { nameOf, type Token } from '../../sql/tokens/tokens.ts';
import { plainName } from '../generate/integrity.ts';
import { definesQuery, unfolded } from './rules.ts';
import type { OpenDesign } from './subject.ts';

/** A view, a function, a procedure or a prepared statement that the reader was asked for. */
export interface Callable {
  name: string;
  types: string[];
  tokens: Token[];
  sqlFor: (list: string) => string;
  /** Its query, if it is just one. */
  query?: string;
  refresh?: string;
  writes: boolean;
}

const ROUTINES = `SELECT name, 'e', array_to_json(parameter_types::text[])::text FROM pg_prepared_statements WHERE from_sql
  UNION ALL SELECT oid::regproc::text, prokind::text, to_json(ARRAY(SELECT format_type(unnest(proargtypes), NULL)))::text FROM pg_proc
  WHERE oid >= 16384 AND prokind IN ('f', 'p') AND prorettype <> 'trigger'::regtype ORDER BY 1, 3`;

export const lastPart = (name: string): string => name.split('.').at(-1)?.replaceAll('"', '').toLowerCase() ?? '';

/** The query after AS in a definition. */
export function queryIn(statement: Statement): string | undefined {
  const start = statement.tokens.find(
    ({ key }, index) => ['SELECT', 'WITH'].includes(key) && statement.tokens[index - 1]?.key === 'AS',
  );
  return (
    start && statement.sql.slice(start.from - statement.from).replace(/\bWITH\s+(\w+\s+)?(DATA|CHECK\s+OPTION)$/i, '')
  );
}

export async function callablesOf({ database, script, brief, world }: OpenDesign): Promise<Callable[]> {
  const definitionOf = (name: string): Statement | undefined =>
    brief.spells(lastPart(name))
      ? script.findLast(
          (each) => definesQuery(each) && each.tokens.slice(1, 9).some((token) => nameOf(token) === lastPart(name)),
        )
      : undefined;
  const callables: Callable[] = [];
  for (const { name } of world.schema.views) {
    const definition = definitionOf(name);
    if (!definition) continue;
    const view = name.split('.').map(plainName).join('.');
    const named = (await database.compile(`SELECT * FROM ${view}`)).filter((column) => brief.names(column));
    const isStored = definition.tokens.some(({ key }) => key === 'MATERIALIZED');
    if (named.length === 0) continue;
    callables.push({
      name,
      types: [],
      tokens: definition.tokens,
      sqlFor: () => `SELECT ${named.map(plainName).join(', ')} FROM ${view}`,
      query: queryIn(definition),
      refresh: isStored ? `REFRESH MATERIALIZED VIEW ${view}` : undefined,
      writes: false,
    });
  }
  const hasRoutines = database.dialect === 'postgres' && script.some(definesQuery);
  for (const [routine, kind, types] of hasRoutines ? (await database.execute(ROUTINES)).rows : []) {
    const name = String(routine);
    const definition = definitionOf(name);
    if (!definition) continue;
    const tokens = unfolded(definition, 'postgres');
    const verb = kind === 'e' ? 'EXECUTE' : kind === 'p' ? 'CALL' : 'SELECT * FROM';
    callables.push({
      name,
      types: JSON.parse(String(types)) as string[],
      tokens,
      sqlFor: (list) => (kind === 'e' && !list ? `${verb} ${name}` : `${verb} ${name}(${list})`),
      query: kind === 'e' ? queryIn(definition) : undefined,
      writes: kind === 'p' || tokens.some(({ key }) => ['INSERT', 'UPDATE', 'DELETE', 'MERGE'].includes(key)),
    });
  }
  return callables.filter(({ tokens }) => !tokens.some(({ key }) => /RANDOM|UUID/.test(key)));
}
