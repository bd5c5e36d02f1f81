import { expect, test } from 'vitest';
import { suggestionsAt } from '../../src/components/editor/completion.ts';
import { SQL_SYNTAX } from '../../src/components/editor/sql-syntax.ts';

const tableOf = (name, ...columns) => ({ name, columns: columns.map((column) => ({ name: column })) });
const SCHEMA = { tables: [tableOf('hive', 'label', 'last seen'), tableOf('keeper', 'name')] };

test.each([
  ['SELECT h.| FROM hive AS h', ['label', '"last seen"']],
  ['SELECT K.n| FROM hive, keeper k', ['name']],
  ['SELECT l| FROM hive h WHERE 1', ['hive', 'keeper', 'h', 'label', '"last seen"']],
  ['SELECT n|', ['hive', 'keeper', 'label', '"last seen"', 'name']],
  ['SELECT x.| FROM hive', []],
  ['SELECT label| FROM hive', undefined],
  ["SELECT 'la|", undefined],
  ['SELECT 1 -- la|', undefined],
  ['SELECT |', undefined],
])('suggestions in %s', (text, expected) => {
  const found = suggestionsAt(SCHEMA, text.replace('|', ''), text.indexOf('|'), false);
  expect(found?.options.map(({ apply }) => apply)).toEqual(expected);
});

test('a keyword is coloured, but not as a column or inside quotes', () => {
  const sql = `select t.order, count(1), "from", 'as' -- or`;
  expect(SQL_SYNTAX.tokens(sql).map((token) => `${sql.slice(token.from, token.to)} ${token.class}`)).toEqual([
    'select sql-keyword',
    'count sql-function',
    '1 sql-number',
    "'as' sql-string",
    '-- or sql-comment',
  ]);
});
