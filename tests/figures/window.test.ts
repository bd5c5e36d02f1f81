import { expect, test } from 'vitest';
import type { WindowModel } from '../../src/figures/window/window.ts';
import { figuresOf, line, pets, shop } from '../support/figures.ts';

const small = figuresOf(pets);
const large = figuresOf(shop);
const frames = ({ rows }: WindowModel) =>
  rows.map(({ frame }) => frame.map((run) => run.join('-')).join('+')).join(' ');

// In order, the ages are NULL, 3, 3, 5, 9 and 9.
test.each([
  ['', '1-6 1-6 1-6 1-6 1-6 1-6'],
  ['ORDER BY age', '1-1 1-3 1-3 1-4 1-6 1-6'],
  ['ORDER BY age DESC NULLS FIRST', '1-1 1-3 1-3 1-4 1-6 1-6'],
  ['ORDER BY age ROWS 1 PRECEDING', '1-1 1-2 2-3 3-4 4-5 5-6'],
  ['ORDER BY age RANGE 2 PRECEDING', '1-1 2-3 2-3 2-4 5-6 5-6'],
  ['ORDER BY age GROUPS BETWEEN 1 FOLLOWING AND 1 FOLLOWING', '2-3 4-4 4-4 5-6  '],
  ['ORDER BY age ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING EXCLUDE GROUP', '2-2 1-1 4-4 3-3+5-5 4-4 '],
  ['PARTITION BY kind ORDER BY age', '1-2 1-2 1-4 1-4 1-1 1-2'],
])('the frames of OVER (%s)', async (window, expected) => {
  const sql = `SELECT name, sum(age) OVER (${window}) FROM pets`;
  const [model] = await small.all('window', sql);
  expect(frames(model!)).toBe(expected);
  const drawn = model!.rows.map(({ cells, value }) => line([cells[0]!, value]));
  expect(drawn.sort()).toEqual((await small.rows(sql)).map(line).sort());
});

test('each call is a choice, a named window is spelt out, and ranking ignores the frame', async () => {
  const [rank, lag, last] = await small.all(
    'window',
    'SELECT rank() OVER w AS place, lag(name, 2) OVER w, last_value(name) OVER w FROM pets WINDOW w AS (ORDER BY age)',
  );
  expect(rank).toMatchObject({ call: 'rank() OVER (ORDER BY age)', name: 'place', usesFrame: false });
  expect(rank!.notes.join()).toContain('ignores the frame');
  expect(rank!.rows.map(({ peerCount }) => peerCount)).toEqual([1, 2, 2, 1, 2, 2]);
  expect(lag!.rows.map(({ reads }) => reads)).toEqual([undefined, undefined, 1, 2, 3, 4]);
  expect(last!.rows.map(({ reads }) => reads)).toEqual([1, 3, 3, 4, 6, 6]);
});

test('a long fraction is rounded, and marked as rounded', async () => {
  const [model] = await small.all('window', 'SELECT avg(age) OVER (ORDER BY age) FROM pets');
  expect(line(model!.rows.map(({ value }) => value))).toBe('NULL 3.0 3.0 ≈3.667 5.8 5.8');
});

test('a window over groups has one row for each', async () => {
  const [model] = await small.all('window', 'SELECT kind, sum(count(*)) OVER (ORDER BY kind) FROM pets GROUP BY 1');
  expect(model!.rows.map(({ cells, value }) => line([...cells, value]))).toEqual(['cat 4 4', 'dog 2 6']);
});

test('a window sees the rows that LIMIT cuts, and a long one is counted whole', async () => {
  const [model] = await large.all(
    'window',
    "SELECT *, count(*) FILTER (WHERE status = 'shipped') OVER () FROM orders LIMIT 2",
  );
  const total = (await large.rows('SELECT 1 FROM orders')).length;
  expect(model).toMatchObject({ total, rows: { length: 40, 0: { frame: [[1, total]] } } });
});

test.each([
  ['SELECT * FROM pets', /no window function/],
  ['SELECT rank() OVER () FROM pets WHERE 0', /No rows/],
  ['SELECT name FROM pets ORDER BY rank() OVER (ORDER BY age)', /select list/],
])('declines %s', async (sql, reason) => {
  expect(await small.draw('window', sql)).toMatchObject({ declined: expect.stringMatching(reason) });
});

test('floating-point dust is dropped without a mark', async () => {
  const [model] = await small.all('window', 'SELECT max(6.6 * 3) OVER () FROM pets');
  expect(line([model!.rows[0]!.value])).toBe('19.8');
});
