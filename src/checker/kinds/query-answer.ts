import type { Database } from '../../engine/engine.ts';
import type { Note } from '../../core/outcome.ts';
import { code } from '../../core/words.ts';
import { outlineOf } from '../../sql/outline.ts';
import { readScript, refusal } from '../../sql/script.ts';
import { statementName } from '../../sql/statement-name.ts';
import { isQuery, isWrite, type Statement } from '../../sql/tokens/statements.ts';
import { explained, notesOn } from './statements.ts';

const STATEMENT_VERBS =
  /^(CREATE|DROP|ALTER|PRAGMA|VACUUM|ANALYZE|REINDEX|BEGIN|COMMIT|END|ROLLBACK|SAVEPOINT|RELEASE|EXPLAIN)$/;

/** PostgreSQL lets a SELECT write, through a CTE or with INTO. Gives the name of the form that does. */
export function writeInside({ sql, tokens }: Statement, dialect: Database['dialect']): string | undefined {
  const write = outlineOf(sql, dialect).cores.find(({ target }) => target);
  if (write) return `WITH … ${write.verb}`;
  return tokens.some(({ key }) => key === 'INTO') ? 'SELECT … INTO' : undefined;
}

/** Refuses a statement that the exercise does not take. A misspelt keyword gets the engine's error instead. */
export async function refuse(database: Database, statement: Statement, wanted: string): Promise<never> {
  if (!isWrite(statement) && !isQuery(statement) && !STATEMENT_VERBS.test(statement.verb)) {
    await explained(database, statement, () => database.compile(statement.sql));
  }
  const found = code((isQuery(statement) && writeInside(statement, database.dialect)) || statementName(statement));
  throw refusal(`This exercise asks for ${wanted}, so ${found} cannot be part of the answer.`, statement);
}

export interface QueryAnswer {
  statement: Statement;
  columns: string[];
  notes: Note[];
}

export async function compiledQuery(database: Database, statement: Statement): Promise<QueryAnswer> {
  const columns = await explained(database, statement, () => database.compile(statement.sql));
  if (writeInside(statement, database.dialect)) await refuse(database, statement, 'a query that only reads');
  return { statement, columns, notes: await notesOn(database, statement) };
}

/** The query that counts in a reader's text. Throws a `FailureError` if there is none that can run. */
export async function readQueryAnswer(database: Database, text: string): Promise<QueryAnswer> {
  const statements = readScript(text, database.dialect);
  for (const statement of statements)
    if (!isQuery(statement)) await refuse(database, statement, 'a query that only reads');
  const [last] = statements.slice(-1);
  if (!last) throw new Error('A script was read as having no statements.');
  const answer = await compiledQuery(database, last);
  if (statements.length > 1)
    answer.notes.push({
      name: 'several-queries',
      message: 'There are several queries here. The last one was checked.',
    });
  return answer;
}
