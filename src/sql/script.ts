import type { EngineName } from '../core/exercise.ts';
import { FailureError } from '../core/failure.ts';
import type { Place } from '../core/outcome.ts';
import { code, thousands } from '../core/words.ts';
import { cleanSql } from './clean.ts';
import { splitStatements, type Statement } from './tokens/statements.ts';
import { nameOf } from './tokens/tokens.ts';

export const MAX_SCRIPT_BYTES = 100_000;
export const MAX_NESTING = 50;

/** Other pragmas either outlive their database or remove a limit that protects the page. */
const HARMLESS_PRAGMAS = new Set(
  `analysis_limit auto_vacuum automatic_index case_sensitive_like collation_list compile_options database_list
  defer_foreign_keys encoding foreign_key_check foreign_key_list foreign_keys freelist_count function_list index_info
  index_list index_xinfo integrity_check optimize page_count page_size query_only quick_check recursive_triggers
  reverse_unordered_selects table_info table_list table_xinfo user_version`.split(/\s+/),
);

export const placeOf = ({ from, sql }: Statement): Place => ({ from, to: from + sql.length });

export const refusal = (message: string, statement?: Statement): FailureError =>
  new FailureError({ reason: 'refused', message, place: statement && placeOf(statement) });

function refuseDeepNesting(statement: Statement): void {
  const closers: string[] = [];
  for (const { key } of statement.tokens) {
    if (key === '(' || key === 'CASE') closers.push(key === '(' ? ')' : 'END');
    // SQLite lets a column be called `end`, so END closes only a CASE.
    if (key === closers.at(-1)) closers.pop();
    else if (key === ')') closers.length = Math.max(closers.lastIndexOf(')'), 0);
    if (closers.length > MAX_NESTING) {
      throw refusal(
        `This SQL is nested more than ${MAX_NESTING} levels deep, which is past Rowcraft's limit.`,
        statement,
      );
    }
  }
}

function refuseEscapes(statement: Statement): void {
  // SQLite acts on a PRAGMA as it reads it, so EXPLAIN does not make one harmless.
  const start = statement.tokens.findIndex(({ key }) => !['EXPLAIN', 'QUERY', 'PLAN'].includes(key));
  const [first, second, third, fourth] = statement.tokens.slice(start);
  const writesFile = first?.key === 'VACUUM' && statement.tokens.some(({ key }) => key === 'INTO');
  if (first?.key === 'ATTACH' || writesFile) {
    throw refusal(`${code(writesFile ? 'VACUUM INTO' : 'ATTACH')} works on files, and Rowcraft has none.`, statement);
  }
  const pragma = third?.key === '.' ? fourth : second;
  if (first?.key === 'PRAGMA' && pragma && !HARMLESS_PRAGMAS.has(nameOf(pragma))) {
    throw refusal(`${code(`PRAGMA ${pragma.text}`)} is not available in Rowcraft.`, statement);
  }
}

/** PGlite would wait for ever for the rows of COPY FROM STDIN. */
function refuseCopy(statement: Statement): void {
  if (statement.verb === 'COPY') throw refusal(`${code('COPY')} works on files, and Rowcraft has none.`, statement);
}

const REFUSALS: Record<EngineName, (statement: Statement) => void> = { sqlite: refuseEscapes, postgres: refuseCopy };

/** A reader's text as statements that are fit to run. Throws a `FailureError` for text that is not. */
export function readScript(text: string, dialect: EngineName, maxBytes = MAX_SCRIPT_BYTES): Statement[] {
  if (text.length > maxBytes || new TextEncoder().encode(text).length > maxBytes) {
    throw refusal(`This SQL is longer than ${thousands(maxBytes / 1000)} KB, which is past Rowcraft's limit.`);
  }
  // The engine would take a NUL for the end of the text, and silently run only what is before it.
  if (text.includes('\0')) throw refusal('This SQL holds a NUL character. Remove it, or type the text again.');
  const statements = splitStatements(cleanSql(text, dialect), dialect);
  if (statements.length === 0) throw new FailureError({ reason: 'empty', message: 'There is no SQL here yet.' });
  for (const statement of statements) {
    refuseDeepNesting(statement);
    REFUSALS[dialect](statement);
  }
  return statements;
}
