import type { Database, Engine } from '../../engine/engine.ts';
import { charged } from '../../engine/meter.ts';
import { using } from '../../engine/using.ts';
import type { EngineName, Task } from '../../core/exercise.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Place } from '../../core/outcome.ts';
import { code } from '../../core/words.ts';
import { placeOf, readScript } from '../../sql/script.ts';
import { isQuery, isTransactionControl, isWrite, type Statement } from '../../sql/tokens/statements.ts';
import { temporaryTableOf } from '../../sql/temporary-tables.ts';
import { findPhrase, namesOf } from '../../sql/tokens/tokens.ts';
import { otherAnswers } from '../compare/other-answers.ts';
import { disconnect } from '../search/change-comparator.ts';
import { writeInside } from './query-answer.ts';

/** A statement that uses the exercise's tables, and the transaction that the engine ran it in. */
interface Step {
  statement: Statement;
  /** `copies` fills a temporary table. What a plain read returns cannot reach a later statement. */
  does: 'reads' | 'copies' | 'writes';
  transaction: string;
  /** Such as `SERIALIZABLE` and `READ WRITE`. SQLite has neither. */
  level?: string;
  access?: string;
}

interface TransactionFault {
  /** Follows "The result is right, but". */
  complaint: string;
  place?: Place;
}

const LEVEL = /(?:^|ISOLATION LEVEL )(SERIALIZABLE|REPEATABLE READ|READ (?:UN)?COMMITTED)\b/;
const ACCESS = /\bREAD (?:ONLY|WRITE)$/;
const OPENS = /^(BEGIN|START TRANSACTION)\b/;

/** SQLite refuses BEGIN only inside a transaction. Asking ends `defer_foreign_keys`, so ask only where one may just have ended. */
async function isOutsideTransaction(database: Database): Promise<boolean> {
  return !((await attempt(database.execute('BEGIN'))) instanceof FailureError) && database.rollBack();
}

async function postgresTransaction(database: Database): Promise<Pick<Step, 'transaction' | 'level' | 'access'>> {
  const { rows } = await database.execute(
    `SELECT pg_catalog.txid_current()::text, pg_catalog.current_setting('transaction_isolation'), pg_catalog.current_setting('transaction_read_only')`,
  );
  const [transaction = '', level = '', readOnly] = (rows[0] ?? []).map(String);
  return { transaction, level: level.toUpperCase(), access: readOnly === 'on' ? 'READ ONLY' : 'READ WRITE' };
}

/** A setting, or the definition of an empty table, can hold the name of a table without using its rows. */
const usesRows = (statement: Statement): boolean =>
  isQuery(statement) ||
  isWrite(statement) ||
  ['SELECT', 'AS TABLE'].some((phrase) => findPhrase(statement.tokens, phrase).length > 0);

/** `ended` counts the transactions that are over. */
const TRANSACTION_NOW: Record<
  EngineName,
  (database: Database, ended: number) => ReturnType<typeof postgresTransaction>
> = {
  sqlite: async (_, ended) => ({ transaction: String(ended) }),
  postgres: postgresTransaction,
};

function stepsOf(engine: Engine, { dataset }: Task, script: string): Promise<Step[]> {
  const statements = readScript(script, engine.name);
  const temporary = statements.map(temporaryTableOf).filter(Boolean);
  return using(engine.open(dataset), async (database) => {
    const { tables, views } = await database.schema();
    const stored = [...tables, ...views].map(({ name }) => name.toLowerCase());
    const steps: Step[] = [];
    let ended = 0;
    let isOutside = true;
    try {
      for (const statement of statements) {
        if (isOutside) ended++;
        const used = namesOf(statement.tokens).filter((name) => stored.includes(name) || temporary.includes(name));
        if (usesRows(statement) && used.some((name) => stored.includes(name))) {
          const onlyReads = isQuery(statement) && !writeInside(statement, engine.name);
          const writes = (isWrite(statement) || isQuery(statement)) && !temporary.includes(used[0] ?? '');
          steps.push({
            statement,
            does: onlyReads ? 'reads' : writes ? 'writes' : 'copies',
            ...(await TRANSACTION_NOW[engine.name](database, ended)),
          });
        }
        await charged(() => database.execute(statement.sql));
        if (engine.name === 'sqlite' && isTransactionControl(statement))
          isOutside = await isOutsideTransaction(database);
      }
    } finally {
      await disconnect(database, statements);
    }
    return steps;
  });
}

function workIn(steps: Step[]): Step[] {
  // A copy that is made after the last write cannot affect the result.
  const lastWrite = steps.findLastIndex(({ does }) => does === 'writes');
  const work = steps.slice(0, lastWrite + 1 || undefined).filter(({ does }) => does !== 'reads');
  return work.length > 0 ? work : steps;
}

const writesIn = (steps: Step[]): Step[] => steps.filter(({ does }) => does === 'writes');
const strayIn = (steps: Step[]): Step | undefined =>
  steps.find(({ transaction }) => transaction !== steps[0]?.transaction);

function splitFault(yours: Step[], expected: Step[]): TransactionFault | undefined {
  const stray = strayIn(expected) ? undefined : strayIn(yours);
  return (
    stray && {
      complaint: `this exercise asks for one transaction, and your ${code(stray.statement.verb)} is not in the same transaction as the work before it.`,
      place: placeOf(stray.statement),
    }
  );
}

function modeFault(
  mode: 'level' | 'access',
  wanted: string,
  yours: Step[],
  expected: Step[],
): TransactionFault | undefined {
  const has = (step: Step): boolean => step[mode] === wanted;
  const asks = `this exercise asks for a ${code(wanted)} transaction`;
  // The solution uses the mode for only a part of its work, so the answer may too.
  if (!workIn(expected).every(has))
    return yours.some(has) ? undefined : { complaint: `${asks}, and none of your statements uses a table in one.` };
  const other = workIn(yours).find((step) => !has(step));
  if (!other) return splitFault(workIn(yours), workIn(expected));
  return {
    complaint: `${asks}, and your ${code(other.statement.verb)} ran as ${code(other[mode] ?? '')}. Set the mode in \`BEGIN\`, or directly after it, and do the work before \`COMMIT\`.`,
    place: placeOf(other.statement),
  };
}

/**
 * Asks the engine about the required `phrases` that describe a transaction. `settled` are those that need no keyword.
 * The solution shows what a phrase means here: one that is not true of the solution stays a mere keyword.
 */
export async function judgeTransactions(
  engine: Engine,
  task: Task,
  answer: string,
  phrases: string[],
): Promise<{ settled: string[]; fault?: TransactionFault }> {
  const describes = (phrase: string): boolean =>
    phrase.endsWith('ISOLATION LEVEL') || [LEVEL, ACCESS, OPENS].some((pattern) => pattern.test(phrase));
  if (!phrases.some(describes)) return { settled: [] };
  // A student's homework file has no solution, so this is left to the final marking.
  if (task.lock.sealed) return { settled: phrases.filter(describes) };
  const expected = await stepsOf(engine, task, task.exercise.solution);
  const yours = await stepsOf(engine, task, answer);
  const settled: string[] = [];
  let fault: TransactionFault | undefined;
  for (const phrase of phrases) {
    const modes = {
      level: phrase.endsWith('ISOLATION LEVEL') ? workIn(expected)[0]?.level : LEVEL.exec(phrase)?.[1],
      access: ACCESS.exec(phrase)?.[0],
    };
    for (const mode of ['level', 'access'] as const) {
      const wanted = modes[mode];
      if (!wanted || !expected.some((step) => step[mode] === wanted)) continue;
      settled.push(phrase);
      fault ??= modeFault(mode, wanted, yours, expected);
    }
  }
  if (fault || !phrases.some((phrase) => OPENS.test(phrase))) return { settled, fault };
  const split = splitFault(writesIn(yours), writesIn(expected));
  // A right answer with several transactions shows that the prompt allows them.
  for (const other of split ? otherAnswers(task.exercise) : [])
    if (strayIn(writesIn(await stepsOf(engine, task, other)))) return { settled };
  return { settled, fault: split };
}
