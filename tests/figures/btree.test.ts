import { afterAll, describe, expect, test } from 'vitest';
import { loadDatasets } from '../../src/course/datasets.ts';
import { using } from '../../src/engine/using.ts';
import { readIndexPage, readVarint } from '../../src/figures/btree/file-format.ts';
import { pathOf } from '../../src/figures/btree/path.ts';
import { search } from '../../src/figures/btree/search.ts';
import { indexTree } from '../../src/figures/btree/tree.ts';
import { sqlite } from '../support/apiary.ts';

test.each([
  [[0x7f], 127n],
  [[0x81, 0x00], 128n],
  [[0x81, 0x80, 0x01], 16_385n],
  [Array(9).fill(0xff), -1n],
])('the varint %j', (bytes, value) => {
  expect(readVarint(new DataView(Uint8Array.from([...bytes, 0xff]).buffer), 0)).toEqual({ value, end: bytes.length });
});

const withIndexOf = (values, work) =>
  using(
    sqlite.open({
      schema: 'CREATE TABLE t (v); CREATE INDEX i ON t (v)',
      data: `INSERT INTO t VALUES (${values.join('), (')})`,
    }),
    work,
  );

test('records of every serial type read as the engine reads them', async () => {
  const integers = [0, 1, -1, 127, -300, 70_000, -(2 ** 30), 2 ** 40, '-9223372036854775807'];
  await withIndexOf([...integers, 'NULL', 1.5, "''", `'thé${'x'.repeat(200)}'`, "x'00ff'"], async (database) => {
    const { rows } = await database.execute('SELECT v, rowid FROM t ORDER BY v');
    const file = database.bytes();
    expect(readIndexPage(file, 3)).toEqual({ number: 3, records: rows, children: [] });
    expect(() => readIndexPage(file, 2)).toThrow('not a page of an index');
  });
});

test('an entry that overflows its page is refused, not misread', () =>
  withIndexOf(['zeroblob(2000)'], async (database) => {
    expect(() => readIndexPage(database.bytes(), 3)).toThrow('overflow');
  }));

const SMALL_PAGES = {
  schema: 'PRAGMA page_size = 512; CREATE TABLE orders (id INTEGER PRIMARY KEY, customer_id INTEGER)',
  data: `WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 9000)
    INSERT INTO orders SELECT i, i * i % 9973 FROM n`,
};

describe.each([
  { name: 'shop-large', dataset: loadDatasets('content', []).get('shop-large'), depth: 2 },
  { name: 'small pages', dataset: SMALL_PAGES, depth: 3 },
])('an index of $name', async ({ dataset, depth }) => {
  const tree = await indexTree(sqlite, { dataset, table: 'orders', column: 'customer_id' });
  const database = await sqlite.open(dataset);
  await database.execute('CREATE INDEX by_customer ON orders (customer_id)');
  afterAll(() => database.close());
  const select = (low, high) =>
    `SELECT customer_id, id FROM orders WHERE customer_id BETWEEN ${low} AND ${high} ORDER BY 1, 2`;
  const rootKeys = tree.levels[0][0].keys;
  const ranges = [
    [-5, 0],
    [0, 20_000],
    [20_000, 20_000],
    [50, 40],
    ...rootKeys.map((key) => [key, key]),
    ...Array.from({ length: 200 }, (_, n) => [n * 49, n * 49 + (n % 2) * n]),
  ];

  test('lookups and ranges find the rows that the engine finds', async () => {
    expect(tree.levels).toHaveLength(depth);
    for (const [low, high] of ranges) {
      const { rows } = await database.execute(select(low, high));
      const found = search(tree, low, high).matches.map(({ key, rowid }) => `${key},${rowid}`);
      expect(found.join(' ')).toBe(rows.join(' '));
    }
  }, 60_000);

  test('an opened page accounts for each of its entries', () => {
    for (const [low, high] of ranges) {
      for (const { slots, entries, matches } of pathOf(tree, low, high).levels.flatMap(({ opened }) => opened)) {
        const size = (some) => some.reduce((sum, { kind, count }) => sum + (count ?? Number(kind === 'entry')), 0);
        expect(size(slots)).toBe(entries);
        expect(size(slots.filter(({ role, areMatches }) => role === 'match' || areMatches))).toBe(matches);
      }
    }
  });

  // The engine's counter knows only pages of the usual size.
  if (tree.pageSize !== 4096) return;
  test('a search reads the pages that the engine reads, but for the file’s first', async () => {
    for (const [low, high] of [...ranges.slice(0, 12), ...ranges.slice(-12)]) {
      expect(search(tree, low, high).visits.length + 1, `${low} to ${high}`).toBe(
        (await database.measure(select(low, high))).pages,
      );
    }
  }, 60_000);
});
