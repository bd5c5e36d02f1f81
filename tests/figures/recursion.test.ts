import { expect, test } from 'vitest';
import { figuresOf, line, lines, shop } from '../support/figures.ts';

const { all, draw, rows } = figuresOf(shop);
const counting = (step: string) => `WITH RECURSIVE n (i) AS (SELECT 1 ${step}) SELECT i FROM n`;
const modelOf = async (sql: string) => (await all('recursion', sql))[0]!;

test('each round holds one level of a tree', async () => {
  const sql = `WITH RECURSIVE staff AS (SELECT * FROM employees), tree AS (
      SELECT id, 0 AS depth FROM staff WHERE manager_id IS NULL
      UNION ALL SELECT s.id, depth + 1 FROM tree JOIN staff s ON s.manager_id = tree.id
    ), whole AS (SELECT * FROM tree) SELECT * FROM whole`;
  const { rounds, ending } = await modelOf(sql);
  const real = await rows(sql);
  expect(ending).toBe('empty');
  expect(rounds.length).toBeGreaterThan(3);
  for (const [depth, { added }] of rounds.entries()) {
    expect(lines(added).sort()).toEqual(
      real
        .filter((row) => Number(row[1]) === depth)
        .map(line)
        .sort(),
    );
  }
});

test('UNION drops repeats, within a round and across rounds', async () => {
  const { rounds } = await modelOf(counting('UNION SELECT i % 2 + 1 FROM n, (SELECT 1 UNION SELECT 2)'));
  expect(rounds.map(({ made }) => lines(made))).toEqual([['1'], ['2', '2: repeat'], ['1: repeat', '1: repeat']]);
});

test('a long recursion is told from an endless one', async () => {
  const long = await modelOf(counting('UNION ALL SELECT i + 1 FROM n WHERE i < 365'));
  expect(long).toMatchObject({ ending: 'cap', total: 365, isTotalKnown: true });
  const endless = await modelOf(counting('UNION ALL SELECT i + 1 FROM n'));
  expect(endless).toMatchObject({ ending: 'cap', isTotalKnown: false, rounds: { length: 41 } });
});

test('a LIMIT inside the CTE ends it', async () => {
  const { rounds, ending } = await modelOf(counting('UNION ALL SELECT i + 1 FROM n LIMIT 2'));
  expect(ending).toBe('limit');
  expect(rounds.map(({ made }) => lines(made))).toEqual([['1'], ['2'], ['3: past LIMIT']]);
});

test.each([
  ['WITH a AS (SELECT 1) SELECT * FROM a', /no recursive CTE/],
  [counting('UNION ALL SELECT i + 1 FROM n ORDER BY 1 LIMIT 3'), /round by round/],
])('declines %s', async (sql, reason) => {
  expect(await draw('recursion', sql)).toMatchObject({ declined: expect.stringMatching(reason) });
});
