import type { EngineName } from '../core/exercise.ts';
import { attempt, FailureError } from '../core/failure.ts';
import type { Failure } from '../core/outcome.ts';
import { code } from '../core/words.ts';
import type { Database, DatasetScripts, Engine } from '../engine/engine.ts';
import { ENGINES } from '../engine/engines.ts';
import { using } from '../engine/using.ts';
import { Outline } from '../sql/outline.ts';
import { splitStatements, type Statement } from '../sql/tokens/statements.ts';
import { nameOf } from '../sql/tokens/tokens.ts';
import { explainError } from './explain/explain-error.ts';
import { Inquiry } from './explain/inquiry.ts';
import { foreignWordingsIn, type Wording } from './explain/schema-wordings.ts';
import { isSyntaxError, locate } from './explain/syntax.ts';

/** Why a schema or its data does not load, and where. */
export interface LoadFault {
  script: keyof DatasetScripts;
  line: number;
  /** The engine's own words. */
  message: string;
  /** What is wrong there and what to write, where that is known. */
  explanation?: string;
  /** Other wording of another dialect in the same script, each with its line, so that one edit can fix it all. */
  others: string[];
}

/** An engine notices a foreign word up to this many tokens after it. */
const REACH = 3;
const MAX_OTHERS = 6;
const MAX_STATEMENTS_READ = 300;
/** PGlite would wait for ever for these rows. */
const COPY_BLOCK = /^COPY\s[^;]*\sFROM\s+stdin\b/im;
const FROM_DUMP = 'To make a dataset from a dump, run `rowcraft dataset NAME FILE`.';

export const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

/** What only psql can run. */
function psqlFault({ verb, sql }: Statement): Pick<LoadFault, 'message' | 'explanation'> | undefined {
  const isCopy = verb === 'COPY';
  if (!isCopy && !sql.startsWith('\\')) return undefined;
  const message = `${code(isCopy ? 'COPY' : (sql.split(/\s/, 1)[0] ?? ''))} cannot be run here`;
  return {
    message,
    explanation: `${isCopy ? 'Write the rows as `INSERT` statements.' : 'Remove the line.'} ${FROM_DUMP}`,
  };
}

/** Where the first row stands that makes an INSERT of many rows fail in this way. */
async function failingRow(database: Database, { sql, verb }: Statement, message: string): Promise<number | undefined> {
  if (verb !== 'INSERT') return undefined;
  const outline = new Outline(sql, database.dialect);
  const rows = outline.cores.find(({ values }) => values)?.values?.items ?? [];
  const target = outline.cores[0]?.target?.table;
  const { tables } = await database.schema();
  const mayReferToLaterRow = tables.some(
    ({ name, foreignKeys }) => name.toLowerCase() === target && foreignKeys.some(({ table }) => table === name),
  );
  if (rows.length < 2 || (mayReferToLaterRow && /foreign key/i.test(message))) return undefined;
  await database.rollBack();
  const failsUpTo = async (last: number): Promise<boolean> => {
    await database.execute('BEGIN');
    const outcome = await attempt(database.execute(outline.text({ start: 0, end: rows[last]?.end ?? 0 })));
    await database.rollBack();
    return outcome instanceof FailureError && outcome.message === message;
  };
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (await failsUpTo(middle)) high = middle;
    else low = middle + 1;
  }
  const row = rows[low];
  return row && outline.place(row).from;
}

async function causeOf(
  database: Database,
  statement: Statement,
  failure: Failure,
): Promise<{ from: number; explanation?: string; wording?: Wording }> {
  const { message } = failure;
  const inquiry = new Inquiry(database, statement.sql, failure, { tables: [], views: [] });
  const isSyntax = isSyntaxError(message);
  const at = isSyntax ? await locate(inquiry) : inquiry.pointed;
  const wording = foreignWordingsIn(statement, database.dialect).findLast(({ start, end, text }) =>
    at === undefined
      ? message.toLowerCase().split(/\W+/).includes(text.toLowerCase().replace(/\W/g, ''))
      : start <= at && at < end + REACH,
  );
  if (wording) {
    const { from, fault, advice, suits } = wording;
    const choice =
      suits && ` Or, if the script is written for ${ENGINES[suits].title}, choose the engine ${code(suits)}.`;
    return { from, wording, explanation: `${fault} ${advice}${choice ?? ''}` };
  }
  const parent = /^relation "(.+)" does not exist/.exec(message)?.[1]?.toLowerCase();
  const reference = statement.tokens.find(
    (token, index, all) => all[index - 1]?.key === 'REFERENCES' && nameOf(token) === parent,
  );
  if (reference)
    return {
      from: reference.from,
      explanation: 'PostgreSQL needs a table to exist before a foreign key refers to it. Create that table first.',
    };
  const { explanation, place } = await explainError(database, statement.sql, failure);
  const row = isSyntax || at !== undefined ? undefined : await attempt(failingRow(database, statement, message));
  return { from: statement.from + (typeof row === 'number' ? row : (place?.from ?? 0)), explanation };
}

function otherWordings(database: Database, text: string, statements: Statement[], given?: Wording): string[] {
  const told = new Set([given?.fault]);
  return statements
    .slice(0, MAX_STATEMENTS_READ)
    .flatMap((statement) => (statement.verb === 'INSERT' ? [] : foreignWordingsIn(statement, database.dialect)))
    .filter(({ fault }) => !told.has(fault) && told.add(fault))
    .slice(0, MAX_OTHERS)
    .map(({ from, fault, advice }) => `Line ${lineAt(text, from)}: ${fault} ${advice}`);
}

/** Runs the scripts a statement at a time, to find the one that made the whole fail. */
export function locateLoadFault(
  engine: Engine,
  { failure: whole, ...scripts }: DatasetScripts & { failure: Failure },
): Promise<LoadFault> {
  return using(engine.open({ schema: '', data: '' }), async (database): Promise<LoadFault> => {
    for (const script of ['schema', 'data'] as const) {
      const text = scripts[script];
      const statements = splitStatements(text, engine.name);
      for (const [index, statement] of statements.entries()) {
        const refused = psqlFault(statement);
        if (refused) return { script, line: lineAt(text, statement.from), ...refused, others: [] };
        const outcome = await attempt(database.execute(statement.sql));
        if (!(outcome instanceof FailureError)) continue;
        const { message, failure } = outcome;
        // PostgreSQL runs a whole script as one transaction, in which a deferred key can wait for a later statement.
        if (/foreign key/i.test(message) && message !== whole.message) continue;
        const { from, explanation, wording } = await causeOf(database, statement, failure);
        const others = otherWordings(database, text, statements.slice(index), wording);
        return { script, line: lineAt(text, from), message, explanation, others };
      }
    }
    // Such as a statement that cannot be part of a transaction.
    const isSchemaSound =
      scripts.data !== '' && !((await attempt(engine.prepare({ ...scripts, data: '' }))) instanceof FailureError);
    return { script: isSchemaSound ? 'data' : 'schema', line: 1, message: whole.message, others: [] };
  });
}

/** Such a dataset must not be given to the engine. */
export const holdsCopyBlock = ({ schema, data }: DatasetScripts, dialect: EngineName): boolean =>
  [schema, data].some((text) => COPY_BLOCK.test(text) && splitStatements(text, dialect).some(psqlFault));
