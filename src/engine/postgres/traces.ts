import type { Instance } from './instance.ts';

/** Every write takes a transaction id, even one that is rolled back. Only a sequence can move without. */
const WRITES = `SELECT pg_catalog.pg_current_snapshot()::text,
  ARRAY(SELECT pg_catalog.pg_sequence_last_value(seqrelid) FROM pg_catalog.pg_sequence ORDER BY seqrelid)::text`;

/** The same before and after only if nothing was written between. No transaction may be open. */
export const traceOfWrites = (instance: Instance): string => instance.runScript(WRITES).join();

const CATALOGS = `SELECT oid::regclass::text FROM pg_class
  WHERE relkind = 'r' AND relname <> 'pg_namespace' AND relnamespace::regnamespace::text IN ('pg_catalog', 'information_schema')
  ORDER BY oid`;

/** Schemas are renamed as databases take turns, so they are known by their contents. Empty temporary ones stay for good. */
const SCHEMAS = `SELECT (oid, nspname, nspowner, nspacl)::text FROM pg_catalog.pg_namespace WHERE nspname !~ '^pg_(toast_)?temp_' ORDER BY oid`;

/**
 * `max(xmin)`, which PostgreSQL lacks. A cast through text would double the time. An age counts back from the next
 * transaction id, but is the largest integer for the rows that `initdb` began with.
 */
const LATEST_VERSION = `pg_catalog.age('3'::xid) - nullif(min(pg_catalog.age(xmin)), 2147483647)`;

/**
 * Gives a function whose result is the same twice only if no row of any catalog was added, changed or removed between:
 * a row that is written gets a later `xmin` than any before it. Give it an instance that no reader has used.
 */
export function catalogTracer(clean: Instance): (instance: Instance) => string {
  const versions = clean
    .runScript(CATALOGS)
    .map(([catalog]) => `SELECT count(*), ${LATEST_VERSION} FROM ${String(catalog)}`);
  return (instance) => instance.runScript([...versions, SCHEMAS].join(';')).join(';');
}
