import { attempt, FailureError } from '../../core/failure.ts';
import type { Failure, Note, Place } from '../../core/outcome.ts';
import { code } from '../../core/words.ts';
import type { Database } from '../../engine/engine.ts';
import { Outline } from '../../sql/outline.ts';
import { quoteText } from '../../sql/quote.ts';
import { placeOf, readScript, refusal } from '../../sql/script.ts';
import { isQuery, isTransactionControl, isWrite, type Statement } from '../../sql/tokens/statements.ts';
import { namesOf } from '../../sql/tokens/tokens.ts';
import type { World } from '../generate/world.ts';
import { refuse, writeInside } from '../kinds/query-answer.ts';
import { explained } from '../kinds/statements.ts';
import { OPEN_TRANSACTION } from '../search/change-comparator.ts';
import { SHOWN_ROWS } from '../compare/shown.ts';
import { brokenForeignKey } from './broken-rule.ts';

interface Changed {
  notes: Note[];
  /** The engine refused a row. */
  broken?: { says: string; place: Place };
}

const WANTED = 'changes to rows, with every constraint in force';

const BROKEN_CHECK = /^CHECK constraint failed|violates check constraint/;

const CONSTRAINTS: [RegExp, string][] = [
  [/^NOT NULL constraint failed|violates not-null constraint/, 'a `NOT NULL` constraint'],
  [/^UNIQUE constraint failed|violates unique constraint/, 'a primary key or a `UNIQUE` constraint'],
  [/^FOREIGN KEY constraint failed|violates .*foreign key constraint/, 'a foreign key'],
  [BROKEN_CHECK, 'a `CHECK` constraint'],
  [/violates exclusion constraint/, 'an exclusion constraint'],
  [
    /^datatype mismatch|^cannot store \w+ value|^invalid input (syntax|value) for|^date\/time field value out of range|^value too long for type/,
    'the type of its column',
  ],
];

async function admit(database: Database, { schema }: World, statement: Statement): Promise<void> {
  const isReading = isQuery(statement) && writeInside(statement, database.dialect) !== 'SELECT … INTO';
  if (!isWrite(statement) && !isReading && !isTransactionControl(statement)) await refuse(database, statement, WANTED);
  const refused = (what: string): FailureError =>
    refusal(`This exercise asks for ${WANTED}, so ${what} cannot be part of the answer.`, statement);
  if (namesOf(statement.tokens).includes('set_config')) throw refused(code('set_config'));
  for (const { target } of new Outline(statement.sql, database.dialect).cores) {
    if (!target || schema.tables.some(({ name }) => name.toLowerCase() === target.table)) continue;
    // A misspelt name gets the engine's error instead.
    await explained(database, statement, () => database.compile(statement.sql));
    throw refused(`a change to ${code(target.table)}`);
  }
}

/** SQLite does not say which foreign key failed, so the statement runs again with the test put off. */
async function whichForeignKey(database: Database, world: World, { sql }: Statement): Promise<string | undefined> {
  await database.execute('SAVEPOINT rowcraft_keys');
  await database.execute('PRAGMA defer_foreign_keys = ON');
  await attempt(database.execute(sql));
  return brokenForeignKey(database, world);
}

/** PostgreSQL gives only the name of a constraint. */
async function definitionIn(database: Database, message: string): Promise<string | undefined> {
  await database.rollBack();
  const [, name] = /constraint "([^"]+)"/.exec(message) ?? [];
  if (!name) return undefined;
  const { rows } = await database.execute(
    `SELECT conrelid::regclass::text, pg_get_constraintdef(oid) FROM pg_constraint WHERE conname = ${quoteText(name)}`,
  );
  const [table, definition] = rows.length === 1 ? rows.flat().map(String) : [];
  return table && definition && `The table ${code(table)} has ${code(definition)}.`;
}

async function constraintBroken(
  database: Database,
  world: World,
  statement: Statement,
  { message, explanation, place }: Failure,
): Promise<Changed['broken']> {
  const [, constraint] = CONSTRAINTS.find(([pattern]) => pattern.test(message)) ?? [];
  if (!constraint) return undefined;
  const isSqliteKey = message.startsWith('FOREIGN KEY');
  // The explanation of a CHECK only repeats the database's message.
  const meaning = BROKEN_CHECK.test(message) ? undefined : explanation;
  const says =
    (isSqliteKey && (await whichForeignKey(database, world, statement))) ||
    [
      `A row breaks ${constraint}.`,
      (database.dialect === 'postgres' && (await definitionIn(database, message))) || meaning,
      `(The database says: ${message})`,
    ]
      .filter(Boolean)
      .join(' ');
  return { says, place: place ?? placeOf(statement) };
}

/** Runs the reader's statements, up to the first that breaks a constraint. Any other error is thrown. */
export async function applyChanges(database: Database, world: World, text: string): Promise<Changed> {
  const statements = readScript(text, database.dialect);
  for (const statement of statements) await admit(database, world, statement);
  for (const statement of statements) {
    const outcome = await attempt(explained(database, statement, () => database.execute(statement.sql, SHOWN_ROWS)));
    if (!(outcome instanceof FailureError)) continue;
    const broken = await constraintBroken(database, world, statement, outcome.failure);
    await database.rollBack();
    if (broken) return { notes: [], broken };
    throw outcome;
  }
  return { notes: (await database.rollBack()) ? [OPEN_TRANSACTION] : [] };
}
