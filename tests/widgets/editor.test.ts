import { expect, test } from 'vitest';
import { suggestionsAt } from '../../src/widgets/editor/completion.ts';
import { SQL_SYNTAX } from '../../src/widgets/editor/sql-syntax.ts';

const tableOf = (name, ...columns) => ({ name, columns: columns.map((column) => ({ name: column })) });
const SCHEMA = { tables: [tableOf('hive', 'label', 'last seen'), tableOf('keeper', 'name')], views: [] };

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

const WIDER = {
  tables: [...SCHEMA.tables, { ...tableOf('farm.Field', 'Acres'), schema: 'farm' }],
  views: [{ name: 'tags', sql: 'CREATE VIEW tags AS SELECT label AS tag FROM hive' }],
};
const offered = (text, dialect) =>
  suggestionsAt(WIDER, text.replace('|', ''), text.indexOf('|'), true, dialect)
    .options.map(({ apply }) => apply)
    .join(' ')
    .replace('hive keeper farm tags', '…');

test.each([
  ['WITH Busy AS (SELECT label AS Code FROM hive) SELECT c| FROM busy', '… Busy Code'],
  ['WITH b (x) AS (SELECT label FROM hive) SELECT b.| FROM b', 'x'],
  ['SELECT s.| FROM (SELECT k.*, 1 AS one, 2 FROM keeper k, hive) s', 'name one'],
  ['SELECT t.| FROM tags t', 'tag'],
  ['SELECT | FROM keeper WHERE name IN (SELECT label FROM hive)', '… name'],
  ['SELECT 1 FROM keeper k WHERE EXISTS (SELECT 1 FROM tags WHERE |', '… k tag name'],
  ['SELECT 1 FROM keeper k, (SELECT | FROM tags)', '… tag'],
  ['SELECT h.| FROM keeper h; SELECT 1 FROM hive h', 'name'],
  ['SELECT h.name FROM keeper h UNION SELECT h.| FROM tags h', 'tag'],
  ['SELECT name AS who FROM keeper ORDER BY |', '… name who'],
  ['SELECT or| FROM keeper', '… name'],
  ['SELECT offset.| FROM keeper offset', 'name'],
  ['SELECT keeper.|', 'name'],
  ['UPDATE keeper SET |', '… name'],
  ['INSERT INTO keeper (|', '… name'],
  ['CREATE INDEX i ON keeper (|', '… name'],
  ['SELECT * FROM farm.|', 'Field'],
  ['SELECT f.| FROM farm.field f', 'Acres'],
])('in %s, the scope holds %s', (text, expected) => expect(offered(text, 'sqlite')).toBe(expected));

test.each([
  ['SELECT count(k.| FROM keeper k', 'name'],
  ["SELECT $$'$$, (ARRAY[k.|])[1] FROM keeper k", 'name'],
  ['SELECT 1 FROM keeper k, LATERAL (SELECT k.|) s', 'name'],
  ['SELECT s.| FROM (SELECT 1 AS One, 2 AS "Two", count(*)) s', 'one "Two" count'],
  ['SELECT f.| FROM farm."Field" f', '"Acres"'],
])('in PostgreSQL’s %s, the scope holds %s', (text, expected) => expect(offered(text, 'postgres')).toBe(expected));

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
