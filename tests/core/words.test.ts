import { expect, test } from 'vitest';
import { counted, thousands } from '../../src/core/words.ts';

test.each([0, 7, 999, 1000, 12_345, 100_000, 1_234_567, -4321, 1234.125])('writes %d as English does', (count) => {
  expect(thousands(count)).toBe(count.toLocaleString('en'));
});

test('counts one thing in the singular', () => {
  expect([0, 1, 1200].map((count) => counted(count, 'row'))).toEqual(['0 rows', '1 row', '1,200 rows']);
});
