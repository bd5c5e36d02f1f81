import { splitStatements, type Statement } from '../../../sql/tokens/statements.ts';
import { nameOf } from '../../../sql/tokens/tokens.ts';
import type { Part } from './dumper.ts';
import { createTable } from './table-sql.ts';

const USUAL_SEARCH_PATH = 'public';

/** About the server, its users or the rows. The checker makes the schema many times in one database, as its only user. */
const NO_DEFINITION = [
  /^(BEGIN|START|COMMIT|END|ABORT|ROLLBACK|SAVEPOINT|RELEASE|LOCK|DISCARD|SHOW|EXPLAIN|CHECKPOINT|VALUES|TABLE)\b/,
  /^(VACUUM|ANALYZE|CLUSTER|REINDEX|REFRESH|GRANT|REVOKE|SECURITY|REASSIGN)\b/,
  /^(CREATE|ALTER|DROP|COMMENT ON) (ROLE|USER|GROUP|POLICY|PUBLICATION|SUBSCRIPTION|EVENT|SYSTEM|DEFAULT PRIVILEGES)\b/,
  /^COMMENT ON (EXTENSION|SCHEMA PUBLIC)\b|^CREATE SCHEMA (IF NOT EXISTS )?PUBLIC$|^DROP SCHEMA (IF EXISTS )?PUBLIC\b/,
  /^ALTER .* OWNER TO \S+$/,
  /^(RE)?SET (?!(SESSION |LOCAL )?(SEARCH_PATH|SCHEMA)\b)/,
];
const IDLE_CALL = /^SELECT (PG_CATALOG \. )?(SETVAL|NEXTVAL|LO_\w+|LOWRITE|PG_RESTORE_\w+|SET_CONFIG) \(/;

const wordsOf = ({ tokens }: Statement): string => tokens.map(({ key, text }) => key || text).join(' ');

/** A query or a block is kept only if it may make something. */
function defines(statement: Statement): boolean {
  const { verb, sql } = statement;
  const words = wordsOf(statement);
  if (NO_DEFINITION.some((pattern) => pattern.test(words))) return false;
  if (verb === 'DO') return /\b(CREATE|ALTER|DROP)\b/i.test(sql);
  if (verb === 'SELECT')
    return (
      / INTO /.test(words) || (/^SELECT [\w .]+ \(/.test(words) && !/ FROM /.test(words) && !IDLE_CALL.test(words))
    );
  return ['CREATE', 'ALTER', 'DROP', 'COMMENT', 'SET', 'RESET', 'CALL'].includes(verb);
}

const KIND_WORDS =
  /^(DROP|IF|EXISTS|CASCADE|RESTRICT|TABLE|VIEW|MATERIALIZED|INDEX|SEQUENCE|SCHEMA|TYPE|DOMAIN|FUNCTION|PUBLIC)$/;
const namesIn = ({ tokens }: Statement): string[] =>
  tokens.filter(({ key, text }) => /^["\p{L}_]/u.test(text) && !KIND_WORDS.test(key)).map(nameOf);

/** Where the checker makes the schema, the dataset's own tables are on the search path. A DROP of what the script has not made would find them. */
const dropsUnmade = (statement: Statement, made: ReadonlySet<string>): boolean =>
  /^(DROP .*IF EXISTS|ALTER TABLE IF EXISTS) /.test(wordsOf(statement)) && !made.has(namesIn(statement)[0] ?? '');

/** A schema with no name takes its owner's. */
const withoutOwner = (sql: string): string =>
  sql
    .replace(/^(CREATE\s+SCHEMA\s+(?:IF\s+NOT\s+EXISTS\s+)?)AUTHORIZATION\s+/i, '$1')
    .replace(/^(CREATE\s+SCHEMA\s+(?:IF\s+NOT\s+EXISTS\s+)?(?:"[^"]+"|\S+))\s+AUTHORIZATION\s+(?:"[^"]+"|\S+)/i, '$1');

function definitionsIn(texts: readonly string[], made: Set<string>): string[] {
  const kept: string[] = [];
  let committed = 0;
  for (const statement of texts.flatMap((text) => splitStatements(text, 'postgres'))) {
    const words = wordsOf(statement);
    if (/^(BEGIN|START)\b/.test(words)) committed = kept.length;
    else if (/^(ROLLBACK|ABORT)\b(?!.* TO )/.test(words)) kept.length = committed;
    if (!defines(statement) || dropsUnmade(statement, made)) continue;
    if (statement.verb !== 'DROP') for (const name of namesIn(statement).slice(0, 6)) made.add(name);
    // The script runs as one transaction.
    kept.push(withoutOwner(statement.sql).replace(/^((?:CREATE|DROP)\s+(?:UNIQUE\s+)?INDEX\s+)CONCURRENTLY\s+/i, '$1'));
  }
  return kept;
}

/** PostgreSQL keeps no text of its definitions, so those that the files ran are run again, without the rows. */
export function postgresDefinitions(parts: readonly Part[]): string[] {
  const made = new Set<string>();
  const statements = parts.flatMap((part) => {
    if ('table' in part) {
      made.add(part.table.name);
      return createTable(part.table);
    }
    const own = definitionsIn(part.definitions, made);
    if (own.length > 0 && part.searchPath !== USUAL_SEARCH_PATH) own.unshift(`SET search_path = ${part.searchPath}`);
    const setsPath = own.some((sql) => /^SET\b/i.test(sql));
    return setsPath ? [...own, 'RESET search_path'] : own;
  });
  // A dump makes its functions before the tables that they read.
  const hasFunctions = statements.some((sql) => /^CREATE\s+(OR\s+REPLACE\s+)?(FUNCTION|PROCEDURE)\b/i.test(sql));
  return hasFunctions ? ['SET check_function_bodies = off', ...statements, 'RESET check_function_bodies'] : statements;
}
