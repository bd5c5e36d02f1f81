import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { afterAll, expect, test, vi } from 'vitest';
import { loadSqlite } from '../../src/engine/sqlite/engine.ts';
import { Outline } from '../../src/sql/outline.ts';
import { portabilityNotes } from '../../src/checker/portability/portability-notes.ts';

const schema = readFileSync('content/datasets/shop/schema.sql', 'utf8');
const database = await (await loadSqlite()).open({ schema, data: '' });
const postgres = await PGlite.create();
await postgres.exec(schema);
const notesOn = (sql) => portabilityNotes(database, new Outline(sql));
afterAll(() => Promise.all([database.close(), postgres.close()]));

const JOINED = 'FROM customers c JOIN orders o ON o.customer_id = c.id';

test.each([
  ['SELECT «name», count(*) FROM customers GROUP BY city', 'bare-column', '`name` is neither in `GROUP BY`'],
  [`SELECT c.name, «o.status» ${JOINED} GROUP BY c.id`, 'bare-column', 'one row of the group'],
  ['SELECT city FROM customers GROUP BY city HAVING «id» > 1', 'bare-column', '`id`'],
  ['SELECT «*» FROM customers GROUP BY city', 'bare-column', '`*` includes a column'],
  [`SELECT c.*, «o.*» ${JOINED} GROUP BY c.id`, 'bare-column', '`o.*` includes a column'],
  ['SELECT "name" FROM customers WHERE city = «"Oslo"»', 'double-quoted-text', "write `'Oslo'`"],
  ['SELECT "city" FROM customers UNION SELECT «"city"» FROM orders', 'double-quoted-text', "write `'city'`"],
  ['UPDATE customers SET city = «"it\'s"»', 'double-quoted-text', "write `'it''s'`"],
  ['SELECT id * 2 AS twice FROM orders WHERE «twice» > 4', 'alias-in-where', 'lets `WHERE` use it'],
  ['SELECT count(*) n FROM orders GROUP BY status HAVING «n» > 4', 'alias-in-having', 'lets `HAVING` use it'],
  ['SELECT n FROM (SELECT count(*) n FROM orders HAVING «n» > 4) AS x', 'alias-in-having', 'Repeat the expression'],
  ['SELECT 1 FROM customers c «JOIN orders o» WHERE c.id = o.customer_id', 'join-without-on', '`CROSS JOIN`'],
  ['SELECT 1 FROM customers «LEFT JOIN orders»', 'join-without-on', 'has no `ON`'],
])('PostgreSQL refuses %s', async (marked, name, wording) => {
  const sql = marked.replace(/[«»]/g, '');
  await database.compile(sql);
  await expect(postgres.exec(sql)).rejects.toThrow();
  const place = { from: marked.indexOf('«'), to: marked.indexOf('»') - 1 };
  expect(await notesOn(sql)).toEqual([{ name, message: expect.stringContaining(wording), place }]);
});

test.each([
  `SELECT c.*, count(*) ${JOINED} GROUP BY c.id`,
  'SELECT * FROM order_lines GROUP BY order_id, product_id',
  'SELECT * FROM (SELECT city, name FROM customers) AS x GROUP BY 1, 2',
  'SELECT upper(city) AS place, count(*) FROM customers GROUP BY place ORDER BY place',
  'SELECT city, sum(count(*)) OVER (ORDER BY city) FROM customers GROUP BY 1',
  'SELECT name, (SELECT count(*) + c.id FROM orders) FROM customers c',
  'SELECT "name" AS "Full name" FROM "customers" AS "c" WHERE "c"."id" > 1 ORDER BY "Full name"',
  'WITH "x"("y") AS (SELECT 1) SELECT "y" FROM "x"',
  `SELECT 'say "hello"' -- "so"`,
  "SELECT upper(city) AS city FROM customers WHERE city = 'Oslo'",
  "SELECT (SELECT status AS city FROM orders WHERE city = 'Oslo' LIMIT 1) FROM customers",
  'SELECT n + 1 AS n FROM (SELECT id AS n FROM orders) AS x WHERE n > 1',
  `SELECT key AS value FROM json_each('{}') WHERE value IS NULL`,
  'SELECT 1 FROM customers CROSS JOIN orders, products NATURAL JOIN categories JOIN suppliers USING (name)',
  'SELECT 1 FROM customers c JOIN (orders o JOIN order_lines l ON l.order_id = o.id) ON o.customer_id = c.id',
])('there is no note on %s', async (sql) => {
  await database.compile(sql);
  await postgres.exec(sql);
  expect(await notesOn(sql)).toEqual([]);
});

test('a repeated slip is noted once', async () => {
  const notes = await notesOn('SELECT "a", "b" FROM orders JOIN products JOIN suppliers');
  expect(notes.map(({ name }) => name)).toEqual(['double-quoted-text', 'join-without-on']);
});

test('an ordinary query is judged from its text alone', async () => {
  const spies = [vi.spyOn(database, 'schema'), vi.spyOn(database, 'compile')];
  await notesOn(`SELECT c.city, count(*) AS n ${JOINED} GROUP BY c.city HAVING max(o.id) > 1`);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});
