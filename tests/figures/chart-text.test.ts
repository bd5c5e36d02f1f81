import { expect, test } from 'vitest';
import { fitted, widthOf, wrapped } from '../../src/figures/chart/draw/text.ts';

const TEN = widthOf(['0123456789']);

test.each([
  ['North West England', ['North West', 'England']],
  ['Llanfairpwllgwyngyll station', ['Llanfairpw', 'llgwyngyll', 'station']],
  ['東京都千代田区', ['東京都千代', '田区']],
  ['🍎🍎🍎🍎🍎🍎', ['🍎🍎🍎🍎🍎', '🍎']],
  ['a\u0000b', ['a b']],
  ['', []],
])('the label %j wraps as %j', (label, lines) => expect(wrapped(label, TEN)).toEqual(lines));

test('a label with no room still ends', () => expect(wrapped('abc', 0)).toEqual(['a', 'b', 'c']));

test('text is cut only when it does not fit', () => {
  expect(['0123456789', '0123456789a'].map((text) => fitted(text, TEN))).toEqual(['0123456789', '012345678…']);
});
