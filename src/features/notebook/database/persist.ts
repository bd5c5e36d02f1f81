import type { EngineName } from '../../../core/exercise.ts';
import { isDecimal, valueText, type Value } from '../../../core/value.ts';
import { code } from '../../../core/words.ts';
import { quoteName } from '../../../sql/quote.ts';
import { refusal } from '../../../sql/script.ts';
import { DIALECTS } from '../../../sql/tokens/dialects.ts';
import { valueLiteral } from './bind.ts';
import type { KeptDatabase } from './kept-database.ts';
import { eachPage, type StoredRows } from '../model/stored-rows.ts';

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

/** Makes a result a table, or adds it to one. It is plain SQL, so it can be part of the reader's own transaction. */
export async function persist(kept: KeptDatabase, table: string, rows: StoredRows, append: boolean): Promise<void> {
  const { live } = kept;
  const { columns } = rows;
  if (columns.length === 0) throw refusal('This result has no columns, so it cannot be a table.');
  const repeated = columns.find((name, at) => columns.indexOf(name) !== at);
  if (repeated !== undefined)
    throw refusal(`This result has two columns named ${code(repeated)}, and a table cannot. Rename one with \`AS\`.`);
  const isNested = await live.inTransaction();
  const run = async (statement: string): Promise<void> => {
    if (isNested) kept.record(statement);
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
  await run(`CREATE TABLE ${append ? 'IF NOT EXISTS ' : ''}${quoteName(table)} (${definitions.join(', ')})`);
  for await (const page of eachPage(rows)) {
    const values = page.map((row) => `(${row.map(literal).join()})`).join();
    await run(`INSERT INTO ${quoteName(table)} (${columns.map(quoteName).join()}) VALUES ${values}`);
  }
}
