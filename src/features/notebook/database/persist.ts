import type { EngineName } from '../../../core/exercise.ts';
import { attempt, FailureError } from '../../../core/failure.ts';
import type { Failure } from '../../../core/outcome.ts';
import { isDecimal, valueText, type Value } from '../../../core/value.ts';
import { code } from '../../../core/words.ts';
import { quoteName } from '../../../sql/quote.ts';
import { DIALECTS } from '../../../sql/tokens/dialects.ts';
import { valueLiteral } from './bind.ts';
import type { KeptDatabase } from './kept-database.ts';
import type { LiveDatabase } from './live-database.ts';
import type { IfTableExists } from '../model/local-database.ts';
import { eachPage, type StoredRows } from '../model/stored-rows.ts';
import { refused } from '../model/refusal.ts';

/** Among the numbers, each holds those before it. */
const TYPES = {
  integer: { sqlite: 'INTEGER', postgres: 'bigint' },
  decimal: { sqlite: 'NUMERIC', postgres: 'numeric' },
  real: { sqlite: 'REAL', postgres: 'double precision' },
  boolean: { sqlite: 'BOOLEAN', postgres: 'boolean' },
  blob: { sqlite: 'BLOB', postgres: 'bytea' },
  text: { sqlite: 'TEXT', postgres: 'text' },
  mixed: { sqlite: '', postgres: 'text' },
} satisfies Record<string, Record<EngineName, string>>;
type Kind = keyof typeof TYPES;

const NUMBERS: Kind[] = ['integer', 'decimal', 'real'];

function kindOf(value: NonNullable<Value>): Kind {
  if (typeof value === 'object') return isDecimal(value) ? 'decimal' : 'blob';
  if (typeof value === 'bigint') return 'integer';
  return typeof value === 'number' ? 'real' : typeof value === 'string' ? 'text' : 'boolean';
}

function widened(a: Kind | undefined, b: Kind): Kind {
  if (a === undefined || a === b) return b;
  if (!NUMBERS.includes(a) || !NUMBERS.includes(b)) return 'mixed';
  return NUMBERS.indexOf(a) > NUMBERS.indexOf(b) ? a : b;
}

async function kindsOf(rows: StoredRows): Promise<Kind[]> {
  const kinds: (Kind | undefined)[] = rows.columns.map(() => undefined);
  for await (const page of eachPage(rows))
    for (const row of page)
      for (const [at, value] of row.entries()) if (value !== null) kinds[at] = widened(kinds[at], kindOf(value));
  return kinds.map((kind) => kind ?? 'mixed');
}

async function writeTable(
  live: LiveDatabase,
  table: string,
  rows: StoredRows,
  ifExists: IfTableExists,
): Promise<string[]> {
  const { columns } = rows;
  if (columns.length === 0) throw refused('This result has no columns, so it cannot be a table.');
  const repeated = columns.find((name, at) => columns.indexOf(name) !== at);
  if (repeated !== undefined)
    throw refused(`This result has two columns named ${code(repeated)}, and a table cannot. Rename one with \`AS\`.`);
  const statements: string[] = [];
  const run = async (statement: string): Promise<void> => {
    statements.push(statement);
    await live.execute(statement);
  };
  const kinds = await kindsOf(rows);
  const definitions = kinds.map((kind, at) => `${quoteName(columns[at] ?? '')} ${TYPES[kind][live.dialect]}`.trim());
  // PostgreSQL reads text as its column's type, so that a date can be added to a column of dates.
  const literal = (value: Value): string =>
    valueLiteral(
      DIALECTS[live.dialect].isTyped && value !== null && !(value instanceof Uint8Array) ? valueText(value) : value,
      live.dialect,
    );
  if (ifExists === 'replace') await run(`DROP TABLE IF EXISTS ${quoteName(table)}`);
  await run(
    `CREATE TABLE ${ifExists === 'append' ? 'IF NOT EXISTS ' : ''}${quoteName(table)} (${definitions.join(', ')})`,
  );
  for await (const page of eachPage(rows)) {
    const values = page.map((row) => `(${row.map(literal).join()})`).join();
    await run(`INSERT INTO ${quoteName(table)} (${columns.map(quoteName).join()}) VALUES ${values}`);
  }
  return statements;
}

/** Makes a result a table, or adds it to one. Inside the reader's own transaction it gives its failure, as to throw would end that. */
export async function persist(
  kept: KeptDatabase,
  table: string,
  rows: StoredRows,
  ifExists: IfTableExists,
): Promise<Failure | undefined> {
  const { live } = kept;
  if (!(await live.inTransaction())) return void (await writeTable(live, table, rows, ifExists));
  const begun = await attempt(live.execute('SAVEPOINT rowcraft_persist'));
  if (begun instanceof FailureError) return begun.failure;
  const written = await attempt(writeTable(live, table, rows, ifExists));
  if (written instanceof FailureError) await live.execute('ROLLBACK TO rowcraft_persist');
  else for (const statement of written) kept.record(statement);
  await live.execute('RELEASE rowcraft_persist');
  return written instanceof FailureError ? written.failure : undefined;
}
