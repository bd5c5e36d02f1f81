import { expect, test } from 'vitest';
import { figuresOf, line, lines, pets, shop } from '../support/figures.ts';

const small = figuresOf(pets);
const large = figuresOf(shop);
const stagesOf = async (sql: string, before?: string[]) => (await small.all('stages', sql, before))[0]!;
const counts = (stages: { keyword: string; count: number }[]) =>
  stages.map(({ keyword, count }) => `${keyword} ${count}`);

test('every clause is a step, in logical order', async () => {
  const stages = await stagesOf(`SELECT DISTINCT count(*) AS n FROM owners o LEFT JOIN pets p ON p.id = o.id
    WHERE o.id < 9 GROUP BY o.id, p.kind HAVING count(p.id) > 0 ORDER BY n DESC LIMIT 1`);
  expect(counts(stages).join()).toBe(
    'FROM 3,LEFT JOIN 6,WHERE 6,GROUP BY 4,HAVING 3,SELECT 3,DISTINCT 2,ORDER BY 2,LIMIT 1',
  );
  expect(lines(stages.at(-1)!.sheet)).toEqual(['3: kept', '1: cut']);
});

test('WHERE tells false from unknown, and shows only the columns in use', async () => {
  const [, where] = await stagesOf('SELECT name FROM pets WHERE age < 5 -- young');
  expect(where!.sheet.columns).toEqual(['name', 'age']);
  expect(lines(where!.sheet).slice(0, 4)).toEqual(['Rex 5: false', 'Tom 3: true', 'Kit 3: true', 'Moe NULL: unknown']);
  expect(where!.says).toContain('drops 3 where it is false and 1 where it is unknown');
});

test('a join marks the rows that it pads and drops', async () => {
  const [, join] = await stagesOf('SELECT o.name, p.name FROM owners o LEFT JOIN pets p USING (id)');
  expect(lines(join!.sheet).slice(-2)).toEqual(['3 Cy NULL NULL: padded', 'Moe NULL: no match']);
});

test.each(['kind', '1', 'sort', 'upper(kind)'])('GROUP BY %s groups the rows', async (key) => {
  const [, grouping] = await stagesOf(`SELECT kind AS sort, max(age) FROM pets GROUP BY ${key}`);
  expect(grouping!.groups!.map(({ size }) => size)).toEqual([4, 2]);
});

test('a column wins over an alias of the same name, as it does in the engine', async () => {
  const [, grouping] = await stagesOf('SELECT kind AS name, count(*) FROM pets GROUP BY name');
  expect(grouping!.count).toBe(5);
});

test('an aggregate over no rows has one empty group', async () => {
  const stages = await stagesOf('SELECT count(*) FROM pets WHERE age > 99');
  expect(counts(stages)).toEqual(['FROM 6', 'WHERE 0', 'One group 1', 'SELECT 1']);
  expect(stages[2]!.groups).toEqual([{ drawn: 0, size: 0 }]);
});

test('a sort key that is not selected is shown, and OFFSET skips', async () => {
  const { sheet } = (await stagesOf('SELECT name FROM owners ORDER BY -id LIMIT 1 OFFSET 1')).at(-1)!;
  expect(sheet.columns).toEqual(['name', '(-id)']);
  expect(lines(sheet)).toEqual(['Cy -3: skipped', 'Bo -2: kept', 'Ada -1: cut']);
});

test('set operations show what they merge and drop', async () => {
  const union = await stagesOf('SELECT id FROM owners UNION SELECT id FROM pets ORDER BY 1');
  expect(counts(union)).toEqual(['Query 1 3', 'Query 2 6', 'UNION 4', 'ORDER BY 4']);
  expect(union[2]!.groups!.map(({ size }) => size)).toEqual([1, 3, 4, 1]);
  const except = await stagesOf('SELECT id FROM owners EXCEPT SELECT id FROM pets');
  expect(lines(except[2]!.sheet)).toEqual(['3', '1: in both', '2: in both']);
});

test('CTEs and subqueries can be followed, but not a correlated one', async () => {
  const drawn = await small.draw(
    'stages',
    `WITH cats AS (SELECT * FROM pets WHERE kind = 'cat') SELECT * FROM cats c
    WHERE age > (SELECT avg(age) FROM cats) AND EXISTS (SELECT 1 FROM owners o WHERE o.id = c.id)`,
  );
  expect(drawn).toMatchObject({ choices: [{ label: 'Main query' }, { label: 'cats' }, { label: 'Subquery 1' }] });
});

test('earlier examples and earlier statements run first', async () => {
  const stages = await stagesOf('DELETE FROM owners WHERE id = 2; SELECT * FROM owners', [
    'DELETE FROM owners WHERE id = 1',
  ]);
  expect(lines(stages[0]!.sheet)).toEqual(['3 Cy']);
});

test('a long table is sampled, with rows of each kind', async () => {
  const [, where] = (await large.all('stages', 'SELECT id FROM orders WHERE id = 50'))[0]!;
  expect(where!.sheet.total).toBe((await large.rows('SELECT id FROM orders')).length);
  expect(where!.sheet.rows).toHaveLength(12);
  expect(lines(where!.sheet)).toContain('50: true');
});

test.each([
  'SELECT 1 + 1',
  'SELECT price_cents * 2 AS twice FROM products WHERE twice > 4000 ORDER BY twice + 1, id LIMIT 2, 3',
  'SELECT status, count(*) n FROM orders GROUP BY status HAVING n > 4 ORDER BY sum(shipping_cents)',
  'SELECT * FROM (SELECT id, name FROM suppliers) NATURAL JOIN (SELECT id, city FROM suppliers) ORDER BY 1',
  'SELECT "s"."name", j.value FROM suppliers "s", json_each(json_array(s.id, 0)) j WHERE s.id < 3 ORDER BY 1, 2',
  'SELECT s.name, c.name FROM suppliers s FULL JOIN customers c ON c.city = s.city ORDER BY 1 DESC, 2 LIMIT 5',
  'SELECT DISTINCT country COLLATE NOCASE FROM suppliers ORDER BY 1 LIMIT 4',
  'SELECT name, rank() OVER w FROM employees WINDOW w AS (ORDER BY department) ORDER BY 2, name COLLATE NOCASE LIMIT 4',
  'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 9) SELECT i FROM n WHERE i % 2 LIMIT 0',
])('the last step is the result of %s', async (sql) => {
  const last = (await large.all('stages', sql))[0]!.at(-1)!;
  const real = await large.rows(sql);
  const kept = last.sheet.rows.filter(({ tone }) => !tone).map(({ cells }) => line(cells.slice(0, real[0]?.length)));
  expect(last.count).toBe(real.length);
  expect(kept).toEqual(real.slice(0, kept.length).map(line));
});

test.each([
  ['SELECT name FROM', /rejects this SQL/],
  ['', /no SQL/],
  ['DELETE FROM pets', /shows a `SELECT`/],
  ['SELECT * FROM pets WHERE random() > 0', /other values each time/],
  ['SELECT * FROM owners o JOIN (pets a JOIN pets b) ON 1', /inside parentheses/],
  ['SELECT 1 FROM pets a, pets b, pets c, pets d, pets e, pets f', /more than 20,000 rows/],
  ['WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n', /20,000|recursion/],
])('declines %s', async (sql, reason) => {
  expect(await small.draw('stages', sql)).toMatchObject({ declined: expect.stringMatching(reason) });
});
