import type { Row } from '../../core/result.ts';
import type { ForeignKey, Schema, Table } from '../../core/schema.ts';
import { Outline } from '../../sql/outline.ts';
import { quoteText } from '../../sql/quote.ts';
import { findPhrase } from '../../sql/tokens/tokens.ts';
import type { Database } from '../engine.ts';

async function pragma(database: Database, name: string, of: string, columns: string, rest = ''): Promise<Row[]> {
  return (await database.execute(`SELECT ${columns} FROM pragma_${name}(${quoteText(of)}) ${rest}`)).rows;
}

async function uniqueIndexes(database: Database, table: string): Promise<string[][]> {
  const uniques: string[][] = [];
  for (const [index] of await pragma(database, 'index_list', table, 'name', 'WHERE "unique" AND NOT partial')) {
    const names = (await pragma(database, 'index_info', String(index), 'name')).flat();
    if (!names.includes(null)) uniques.push(names.map(String));
  }
  return uniques;
}

async function foreignKeys(database: Database, table: string): Promise<ForeignKey[]> {
  const parts = await pragma(database, 'foreign_key_list', table, 'id, "table", "from", "to"', 'ORDER BY id DESC, seq');
  const keys = new Map<unknown, ForeignKey>();
  for (const [id, parent, from, to] of parts) {
    const key = keys.get(id) ?? { table: String(parent), columns: [], references: [] };
    key.columns.push(String(from));
    if (to !== null) key.references.push(String(to));
    keys.set(id, key);
  }
  return [...keys.values()];
}

async function readTable(database: Database, name: string, sql: string): Promise<Table> {
  const info = await pragma(database, 'table_xinfo', name, 'name, type, "notnull", pk, hidden', 'WHERE hidden <> 1');
  const keyRows = info.filter((row) => row[3] !== 0n).sort((a, b) => Number(a[3]) - Number(b[3]));
  const primaryKey = keyRows.map(([column]) => String(column));
  const indexed = await uniqueIndexes(database, name);
  const isRowid = primaryKey.length > 0 && !indexed.some((columns) => columns.join() === primaryKey.join());
  const outline = new Outline(sql);
  return {
    name,
    columns: info.map(([column, type, notNull, key, hidden]) => ({
      name: String(column),
      type: String(type),
      // SQLite lets NULL into some primary keys. No other engine does, and no reader expects it.
      notNull: notNull !== 0n || key !== 0n,
      computed: hidden !== 0n,
    })),
    primaryKey,
    generatedKey: isRowid ? primaryKey.join() : null,
    uniques: isRowid ? [primaryKey, ...indexed] : indexed,
    foreignKeys: await foreignKeys(database, name),
    checks: findPhrase(outline.tokens, 'CHECK (').map((index) => outline.text(outline.inside(index + 1))),
  };
}

/** A foreign key may spell its parent in another case, and may leave out the parent's columns. */
function resolved(key: ForeignKey, tables: readonly Table[]): ForeignKey[] {
  const same = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();
  const parent = tables.find(({ name }) => same(name, key.table));
  if (!parent) return [];
  const named = key.references.map((column) => parent.columns.find(({ name }) => same(name, column))?.name ?? column);
  return [{ columns: key.columns, table: parent.name, references: named.length > 0 ? named : parent.primaryKey }];
}

export async function readSchema(database: Database): Promise<Schema> {
  const { rows } = await database.execute(
    "SELECT type, name, sql FROM sqlite_schema WHERE name NOT LIKE 'sqlite!_%' ESCAPE '!' ORDER BY rowid",
  );
  const schema: Schema = { tables: [], views: [] };
  for (const [type, name, sql] of rows) {
    if (type === 'table') schema.tables.push(await readTable(database, String(name), String(sql)));
    if (type === 'view') schema.views.push({ name: String(name), sql: String(sql) });
  }
  for (const table of schema.tables)
    table.foreignKeys = table.foreignKeys.flatMap((key) => resolved(key, schema.tables));
  return schema;
}
