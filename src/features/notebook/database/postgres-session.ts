import { quoteText } from '../../../sql/quote.ts';
import { textRows, type LiveDatabase } from './live-database.ts';

const TEMPORARY = 'pg_class t WHERE relnamespace = pg_my_temp_schema()';
const OWN_COLUMNS = 'attrelid = t.oid AND attnum > 0 AND NOT attisdropped';

const COLUMN = `format('%I %s', attname, format_type(atttypid, atttypmod)) || CASE
  WHEN attidentity <> '' THEN format(' GENERATED %s AS IDENTITY', CASE attidentity WHEN 'a' THEN 'ALWAYS' ELSE 'BY DEFAULT' END)
  WHEN attgenerated <> '' THEN format(' GENERATED ALWAYS AS (%s) STORED', pg_get_expr(adbin, adrelid))
  ELSE coalesce(' DEFAULT ' || pg_get_expr(adbin, adrelid), '') END`;

/** Each is a query that gives statements. These come before the rows. */
const DEFINITIONS = [
  `SELECT format('CREATE TEMP SEQUENCE %I', relname) FROM ${TEMPORARY} AND relkind = 'S'
    AND NOT EXISTS (SELECT FROM pg_depend WHERE objid = t.oid AND deptype = 'i')`,
  `SELECT format('CREATE TEMP TABLE %I (%s)', relname, (SELECT string_agg(${COLUMN}, ', ' ORDER BY attnum)
    FROM pg_attribute LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum WHERE ${OWN_COLUMNS}))
    FROM ${TEMPORARY} AND relkind = 'r' ORDER BY t.oid`,
];

/** A snapshot is opened as after a crash, which empties unlogged tables too. */
const UNSAVED_TABLES = `SELECT t.oid::regclass, (SELECT string_agg(quote_ident(attname), ', ' ORDER BY attnum)
  FROM pg_attribute WHERE ${OWN_COLUMNS} AND attgenerated = '')
  FROM pg_class t WHERE relkind = 'r' AND (relpersistence = 'u' OR relnamespace = pg_my_temp_schema()) ORDER BY t.oid`;

const AFTER_ROWS = [
  `SELECT format('SELECT setval(%L, %s)', t.oid::regclass, pg_sequence_last_value(t.oid)) FROM ${TEMPORARY}
    AND CASE relkind WHEN 'S' THEN pg_sequence_last_value(t.oid) IS NOT NULL END`,
  `SELECT format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))
    FROM pg_constraint WHERE connamespace = pg_my_temp_schema() ORDER BY contype = 'f', oid`,
  `SELECT pg_get_indexdef(t.oid) FROM ${TEMPORARY} AND relkind = 'i'
    AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = t.oid AND contype <> 'f')`,
  `SELECT format('CREATE TEMP VIEW %I AS %s', relname, pg_get_viewdef(t.oid)) FROM ${TEMPORARY} AND relkind = 'v' ORDER BY t.oid`,
  'SELECT statement FROM pg_prepared_statements WHERE from_sql ORDER BY prepare_time',
];

const SETTINGS = `SELECT format('SELECT set_config(%L, %L, false)', name, setting) FROM pg_settings WHERE source = 'session'`;

/** Statements that bring back PostgreSQL's settings, temporary objects and role. */
export async function postgresSession(database: LiveDatabase): Promise<string[]> {
  const statementsFrom = async (queries: string[]): Promise<string[]> => {
    const statements: string[] = [];
    for (const query of queries) statements.push(...(await textRows(database, query)).flat());
    return statements;
  };
  const [role = ''] = await statementsFrom([`SELECT format('SET ROLE %L', current_setting('role'))`]);
  // The reader's role may not be allowed to read every table.
  await database.execute('RESET ROLE');
  try {
    const script = await statementsFrom([SETTINGS, ...DEFINITIONS]);
    for (const [table, columns] of await textRows(database, UNSAVED_TABLES)) {
      const [rows = ''] = await statementsFrom([`SELECT coalesce(array_agg(t.*), '{}') FROM ONLY ${table} t`]);
      if (rows === '{}') continue;
      script.push(
        `INSERT INTO ${table} (${columns}) OVERRIDING SYSTEM VALUE SELECT ${columns} FROM unnest(${quoteText(rows)}::${table}[])`,
      );
    }
    return [...script, ...(await statementsFrom(AFTER_ROWS)), role];
  } finally {
    await database.execute(role);
  }
}
