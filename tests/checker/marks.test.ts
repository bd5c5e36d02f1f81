import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nearMissesOf } from '../../src/checker/compare/near-misses.ts';
import { comparisonOf, firstMisplaced } from '../../src/checker/compare/rows.ts';
import type { Row } from '../../src/core/result.ts';

const rowsOf = (letters: string): Row[] => [...letters].map((letter) => [letter]);

describe('the first row out of order', () => {
  test.each([
    ['acbd', ['abcd'], 1],
    ['badc', ['abcd', 'bacd'], 2],
    ['bcda', ['abcd', 'cbad'], 2],
    ['abba', ['abab'], 2],
    ['bac', ['abc', 'cba'], undefined],
  ])('of %s, where %j are right, is at %s', (yours, orderings, index) =>
    expect(firstMisplaced(rowsOf(yours), orderings.map(rowsOf))).toBe(index),
  );

  test('is the first whose sort key is not that of its place', () => {
    const keys = fc.array(fc.nat(3), { maxLength: 9 });
    const property = fc.property(keys, (sortKeys) => {
      const ids = [...sortKeys.keys()];
      const sorted = (way: number) => ids.toSorted((a, b) => sortKeys[a]! - sortKeys[b]! || way * (a - b));
      const rows = (order: number[]) => order.map((id) => [id]);
      const wrong = sorted(1).findIndex((id, place) => sortKeys[id] !== sortKeys[place]);
      expect(firstMisplaced(rows(ids), [rows(sorted(1)), rows(sorted(-1))]) ?? -1).toBe(wrong);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('differing cells', () => {
  const result = (text: string) => {
    const rows = text.split('; ').map((row) => row.split(' '));
    return { columns: rows[0]!.map(String), rows };
  };
  const cells = (yours: string, expected: string) =>
    nearMissesOf(comparisonOf(result(yours), result(expected)))?.map(({ extra, missing, columns }) => [
      extra,
      missing,
      columns,
    ]);

  test('are those of rows that agree in the other columns, in any order', () =>
    expect(cells('5 ann x; 7 bob x', '70 bob x; 50 ann x')).toEqual([
      [0, 1, [0]],
      [1, 0, [0]],
    ]));

  test('are found by the first column when rows are also missing', () =>
    expect(cells('1 a 5; 2 b 6', '1 a 5; 2 b 0; 3 c 0')).toEqual([[0, 0, [2]]]));

  test('are not marked in rows that only share a common value', () =>
    expect(cells('1 paid; 2 paid', '1 paid; 3 paid')).toBeUndefined());

  test('are not marked where there is nothing to pair by', () => expect(cells('1', '2')).toBeUndefined());

  test('do not include a number that is only typed otherwise', () => {
    const [yours, expected] = [[[2n, 'a']], [[2, 'b']]].map((rows) => ({ columns: ['n', 't'], rows }));
    expect(nearMissesOf(comparisonOf(yours!, expected!))).toEqual([{ extra: 0, missing: 0, columns: [1] }]);
  });
});
