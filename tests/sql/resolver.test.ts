import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { using } from '../../src/engine/using.ts';
import { windowCalls, windowText } from '../../src/sql/calls.ts';
import { bareColumns } from '../../src/sql/grouping.ts';
import { Outline } from '../../src/sql/outline.ts';
import { Resolver } from '../../src/sql/resolver.ts';
import { SCHEMA, sqlite } from '../support/apiary.ts';
import { sqlSoup } from '../support/sql-soup.ts';

const VIEWS = `CREATE VIEW local (number, who) AS SELECT id, name FROM keeper;
  CREATE VIEW nearby AS SELECT l.*, 1 AS one FROM local l`;
const schema = await using(sqlite.open({ schema: SCHEMA + VIEWS, data: '' }), (database) => database.schema());

/** What the name after the mark means: the aliases that own it or `item`, and the stored column that it comes from. */
function meaning(marked, dialect) {
  const outline = new Outline(marked.replace('»', ''), dialect);
  const reference = outline.find('column').find((column) => outline.place(column).from === marked.indexOf('»'));
  const resolver = new Resolver(outline, schema);
  const { owners, item } = resolver.meaningOf(reference);
  const origin = resolver.originOf(reference);
  return `${item ? 'item' : owners.map(({ alias }) => alias)} ${origin ? `${origin.table.name}.${origin.column}` : '-'}`;
}

test.each([
  ['SELECT »label FROM keeper k, hive h', 'h hive.label'],
  ['SELECT »id FROM keeper k JOIN hive h USING (id)', 'k,h keeper.id'],
  ['SELECT »nothing_like FROM keeper', ' -'],
  ['SELECT (SELECT »town FROM hive) FROM keeper', 'keeper keeper.town'],
  ['SELECT (SELECT »id FROM hive) FROM keeper', 'hive hive.id'],
  ['SELECT 1 FROM keeper, (SELECT »town FROM hive) x', ' -'],
  ['SELECT 1 FROM keeper, LATERAL (SELECT »town FROM hive) x', 'keeper keeper.town', 'postgres'],
  [
    'WITH a (n) AS (SELECT town FROM keeper), b AS (SELECT * FROM a) SELECT »n FROM (SELECT (n) FROM b) c',
    'c keeper.town',
  ],
  ['WITH hive AS (SELECT name AS label FROM keeper) SELECT »label FROM hive', 'hive keeper.name'],
  ['WITH hive AS (SELECT »label FROM hive) SELECT 1', 'hive hive.label', 'postgres'],
  ['WITH n (i) AS (SELECT id FROM hive UNION SELECT »i FROM n) SELECT 1', 'n -'],
  ['SELECT »who FROM nearby', 'nearby keeper.name'],
  ['SELECT »b FROM keeper AS k (a, b)', 'k keeper.name', 'postgres'],
  ['SELECT town AS name FROM keeper ORDER BY »name', 'item keeper.town'],
  ['SELECT town AS name FROM keeper ORDER BY upper(»name)', 'keeper keeper.name'],
  ['SELECT town AS name FROM keeper GROUP BY »name', 'keeper keeper.name'],
  ['SELECT town AS place FROM keeper WHERE »place = 1', 'item keeper.town'],
  ['SELECT town AS place FROM keeper WHERE »place = 1', ' -', 'postgres'],
  ['UPDATE hive SET honey = »frames FROM keeper', 'hive hive.frames'],
  ['DELETE FROM hive h USING keeper WHERE »town = label', 'keeper keeper.town', 'postgres'],
  ['INSERT INTO hive (frames) SELECT »id FROM keeper', 'keeper keeper.id'],
  ['INSERT INTO hive (frames) VALUES (1) ON CONFLICT DO UPDATE SET honey = »excluded.id', 'hive hive.id'],
])('%s means %s', (marked, expected, dialect = 'sqlite') => {
  expect(meaning(marked, dialect)).toBe(expected);
});

test('a window takes its parts from the named windows that it builds on', () => {
  const outline = new Outline(
    'SELECT sum(a) OVER (v ROWS 1 PRECEDING) FROM t WINDOW w AS (PARTITION BY b), v AS (w ORDER BY c)',
  );
  expect(windowCalls(outline).map((call) => windowText(outline, call))).toEqual([
    '(PARTITION BY b ORDER BY c ROWS 1 PRECEDING)',
  ]);
});

test('a chain of CTEs that doubles its columns at each step is not followed to its end', () => {
  const steps = Array.from({ length: 2000 }, (_, at) => `c${at + 1} AS (SELECT * FROM c${at} a, c${at} b)`);
  expect(meaning(`WITH c0 AS (SELECT id FROM hive), ${steps} SELECT »x.id FROM c2000 x`)).toBe('x -');
});

test.each(['sqlite', 'postgres'])('as %s, every owner of a name in any text is a source in that text', (dialect) => {
  const property = fc.property(sqlSoup, (sql) => {
    const outline = new Outline(sql, dialect);
    const resolver = new Resolver(outline, { tables: [{ ...schema.tables[0], name: 't' }], views: [] });
    for (const column of [...outline.find('column'), ...outline.cores.flatMap((core) => bareColumns(resolver, core))]) {
      resolver.originOf(column);
      for (const { source } of resolver.meaningOf(column).owners) expect(outline.nodes).toContain(source);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
