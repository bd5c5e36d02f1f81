import { expect, test } from 'vitest';
import { insertionOf } from '../../src/widgets/editor/key-spacing.ts';

/** `^` is the caret. */
function press(text: string, ...keys: string[]) {
  return keys.reduce((now, key) => {
    const [before, after] = now.split('^') as [string, string];
    const { back, forward, text } = insertionOf(key, before, after);
    return `${before.slice(0, before.length - back)}${text}^${after.slice(forward)}`;
  }, text);
}

test.each([
  ['^', ['SELECT', '*', 'FROM'], 'SELECT * FROM ^'],
  ['SELECT name^', [',', 'NULL', ',', 'NULL', ';'], 'SELECT name, NULL, NULL;^'],
  ['count^', ['(', '*', ')', 'AS'], 'count(*) AS ^'],
  ['id^', ['IN', '(', 'SELECT', 'NULL', ')'], 'id IN (SELECT NULL)^'],
  ['o^', ['.', '*', ','], 'o.*, ^'],
  ['a^', ['<', '='], 'a <= ^'],
  ['a^', ['<', '>'], 'a <> ^'],
  ['a !^', ['='], 'a != ^'],
  ['lead^days', ['_'], 'lead_^days'],
  ['SELECT^ city', ['DISTINCT'], 'SELECT DISTINCT ^city'],
  ['SELECT a\n^', ['FROM'], 'SELECT a\nFROM ^'],
  ['(\n  a\n  ^', [')'], '(\n  a\n  )^'],
  ['name^', ['LIKE', "'", '%', ',', '=', "'", 'OR'], "name LIKE '%,=' OR ^"],
  ["'it''s ^", [','], "'it''s ,^"],
  ["-- it's\na^", ['='], "-- it's\na = ^"],
  ['"a^', ['*'], '"a*^'],
])('%j, then %j', (text, keys, expected) => {
  expect(press(text, ...keys)).toBe(expected);
});
