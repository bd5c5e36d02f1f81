import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { loadSqlite } from '../../src/engine/sqlite/engine.ts';
import { using } from '../../src/engine/using.ts';
import { bareColumns } from '../../src/sql/grouping.ts';
import { Outline } from '../../src/sql/outline.ts';
import { Resolver } from '../../src/sql/resolver.ts';

const shop = readFileSync('content/datasets/shop/schema.sql', 'utf8');
const views = 'CREATE VIEW people AS SELECT * FROM customers; CREATE VIEW pairs (a, b) AS SELECT 1, 2;';
const schema = await using((await loadSqlite()).open({ schema: shop + views, data: '' }), (opened) => opened.schema());

const JOINED = 'FROM customers c JOIN orders o ON o.customer_id = c.id';

test.each([
  ['SELECT name FROM customers', []],
  ['SELECT name, count(*) FROM customers', ['name']],
  ['SELECT name, city FROM customers GROUP BY city', ['name']],
  ['SELECT city FROM customers GROUP BY city HAVING name > email AND max(id) > 1', ['name', 'email']],
  ['SELECT c.city, "CITY" FROM customers c GROUP BY City', []],
  ['SELECT upper(city), name FROM customers GROUP BY 1', ['name']],
  ['SELECT upper(city) place, count(*) n FROM customers GROUP BY place HAVING n > 1', []],
  ['SELECT name AS city FROM customers GROUP BY city', ['name']],
  ['SELECT length(upper(c.city)) + 1, city FROM customers c GROUP BY (UPPER(city))', ['city']],
  [`SELECT c.name, o.status, o.id ${JOINED} GROUP BY c.id`, ['o.status', 'o.id']],
  ['SELECT quantity FROM order_lines GROUP BY order_id', ['quantity']],
  ['SELECT quantity FROM order_lines GROUP BY order_id, product_id', []],
  ['SELECT (SELECT count(*) + c.id + referred_by FROM orders) FROM customers c', []],
  ['SELECT sum(sum(id)) OVER (PARTITION BY name ORDER BY max(email)) FROM customers GROUP BY city', ['name']],
  ['SELECT sum(id) OVER () FROM customers GROUP BY city', ['id']],
  ['SELECT count(*) FILTER (WHERE id > 1), CAST(max(id) AS text) FROM customers', []],
  ['SELECT max(id, 1), count(*) FROM customers', ['id']],
  ['SELECT s.city FROM customers JOIN suppliers s USING (city) GROUP BY city', []],
  ['SELECT n FROM (SELECT id, name n FROM customers) GROUP BY id', ['n']],
  ['WITH customers AS (SELECT * FROM suppliers) SELECT country FROM customers GROUP BY id', ['country']],
  ['SELECT name, b FROM people, pairs GROUP BY id', ['name', 'b']],
])('%s has the bare columns %j', (sql, expected) => {
  const outline = new Outline(sql);
  const bare = outline.cores.flatMap((core) => bareColumns(new Resolver(outline, schema), core));
  expect(bare.map((reference) => outline.text(reference))).toEqual(expected);
});
