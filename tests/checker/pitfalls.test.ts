import { afterAll, expect, test, vi } from 'vitest';
import { pitfallNotes } from '../../src/checker/pitfalls/pitfall-notes.ts';
import { run } from '../../src/checker/run.ts';
import { Outline } from '../../src/sql/outline.ts';
import { APIARY, check, compare, sqlite, taskWith } from '../support/apiary.ts';
import { verdictFields } from '../../src/library/fields.ts';

const dataset = {
  ...APIARY,
  schema: `${APIARY.schema} CREATE TABLE diary (written TEXT, stamp DATETIME, done BOOLEAN);`,
  data: `${APIARY.data} INSERT INTO diary VALUES ('2025-05-01', 1746057600, 0);`,
};
const database = await sqlite.open(dataset);
afterAll(() => database.close());

async function pitfallsOf(sql) {
  const { failure, notes } = await run(sqlite, { dataset, sql });
  expect(failure).toBeNull();
  return notes.filter(({ isPitfall }) => isPitfall);
}

const HIVES = 'SELECT id FROM hive WHERE';
const KEEPERS = 'SELECT name FROM keeper WHERE';

test.each([
  [`${KEEPERS} «town = NULL»`, 'equals-null', '`IS NULL`'],
  [`SELECT 1; ${KEEPERS} «NULL <> town»`, 'equals-null', '`IS NOT NULL`'],
  ["SELECT CASE town «WHEN NULL» THEN '?' END FROM keeper", 'equals-null', 'never matches'],
  [`${KEEPERS} town IN ('Delft', «NULL»)`, 'equals-null', 'matches nothing'],
  [`${KEEPERS} town NOT IN ('Delft', «NULL»)`, 'not-in-with-null', 'never true'],
  [`${HIVES} «4 <= frames < 9»`, 'chained-comparison', 'evaluates `4 <= frames` first'],
  [`${HIVES} «id = keeper_id = frames»`, 'chained-comparison', 'with `frames`'],
  ['SELECT «count(frames > 9)» FROM hive', 'count-of-condition', 'is false'],
  ['SELECT «count(CASE WHEN frames > 9 THEN 1 ELSE 0 END)» FROM hive', 'count-of-condition', 'give `0`'],
  ['SELECT «count(iif(frames > 9, id, 0))» FROM hive', 'count-of-condition', 'give `0`'],
  [`${KEEPERS} town = 'Delft' OR «'Bergen'»`, 'incomplete-or', '`IN`'],
  [`${KEEPERS} town = 'Delft' AND «'Bergen'»`, 'incomplete-or', 'with `IN`'],
  [`${KEEPERS} town <> 'Delft' OR «'Bergen'»`, 'incomplete-or', 'with `NOT IN`'],
  [`${HIVES} frames > 2 AND «9»`, 'incomplete-or', 'on each side.'],
  [`${HIVES} frames = 2 OR «1»`, 'incomplete-or', 'stands alone'],
  [`${KEEPERS} «town = 'Delft' AND town = 'Bergen'»`, 'and-or-swapped', 'never true'],
  [`${KEEPERS} «town <> 'Delft' OR town <> 'Bergen'»`, 'and-or-swapped', 'every value'],
  ["UPDATE hive SET «honey = 5 AND label = 'a'»", 'and-in-set', 'only `honey`'],
  [`${HIVES} «frames BETWEEN 10 AND 9»`, 'reversed-range', 'lower end first'],
  [`${KEEPERS} EXISTS (SELECT 1 FROM hive h WHERE «h.id = id» AND keeper.id > 1)`, 'self-comparison', 'outer row'],
  [`${KEEPERS} «town = "town"»`, 'self-comparison', 'single quotes'],
  ['SELECT 1 FROM keeper k JOIN hive h ON «k.id = k.id»', 'self-comparison', 'another table'],
  [`${KEEPERS} NOT EXISTS «(SELECT 1 FROM hive WHERE frames > 9)»`, 'uncorrelated-subquery', 'every row'],
  ['DELETE FROM hive WHERE EXISTS «(SELECT 1 FROM visit)»', 'uncorrelated-subquery', 'every row'],
  ['SELECT (SELECT count(*) FROM hive WHERE keeper_id = «id») FROM keeper', 'uncorrelated-subquery', 'own table'],
  [`${HIVES} id IN (SELECT «id» FROM visit)`, 'outer-column-selected', 'from the outer query'],
  [`${HIVES} keeper_id = «(SELECT id FROM keeper WHERE town = 'Bergen')»`, 'many-row-subquery', 'use `IN`'],
  [`WITH k AS (SELECT id FROM keeper) ${HIVES} id > «(SELECT id FROM k)»`, 'many-row-subquery', 'one row'],
  ['SELECT «(SELECT label FROM hive WHERE keeper_id = k.id)» FROM keeper k', 'many-row-subquery', 'first row'],
  [`${HIVES} opened > «2025-03-10»`, 'unquoted-date', 'gives 2012'],
  ['SELECT «day - opened» FROM hive JOIN visit ON hive_id = id', 'date-arithmetic', '`day` is a date'],
  ["SELECT «date('now') - 30»", 'date-arithmetic', 'julianday'],
  ['SELECT «max(written) + 1» FROM diary', 'date-arithmetic', '`max(written)`'],
  [`${HIVES} «opened = 2025»`, 'date-format', '`2025`'],
  [`${HIVES} «opened < '2025'»`, 'date-format', "`'2025'`"],
  [`${HIVES} «opened = '2025-04'»`, 'date-format', 'whole date'],
  [`${HIVES} «opened > '20/04/2025'»`, 'date-format', 'YYYY-MM-DD'],
  [`${HIVES} «strftime('%Y', opened) = 2025»`, 'text-compared-with-number', 'gives text'],
])('%s', async (marked, name, wording) => {
  const place = { from: marked.indexOf('«'), to: marked.indexOf('»') - 1 };
  expect(await pitfallsOf(marked.replace(/[«»]/g, ''))).toEqual([
    { name, place, isPitfall: true, message: expect.stringContaining(wording) },
  ]);
});

test.each([
  'UPDATE keeper SET town = NULL WHERE town IS NOT NULL',
  'SELECT CASE WHEN frames > 9 THEN NULL ELSE 1 END FROM hive',
  `${HIVES} (frames > 9) = (honey > 3) AND frames > 9 = 1 AND id = 1 = TRUE`,
  'SELECT count(frames > 9 OR NULL), count(DISTINCT frames > 9), count(CASE WHEN frames > 9 THEN 1 END) FROM hive',
  'SELECT count(CASE WHEN frames > 9 THEN NULL ELSE 0 END), count(CASE WHEN id = 1 THEN honey ELSE frames END) FROM hive',
  `${HIVES} 0 OR frames = 2 AND 1`,
  `${HIVES} frames = 2 AND frames = 2.0 AND label <> 'a' AND label <> 'b'`,
  'UPDATE diary SET done = done AND stamp = 2',
  "INSERT INTO visit VALUES (1, '2025-05-01', 3) ON CONFLICT DO UPDATE SET stings = 3 WHERE excluded.stings > stings",
  `${KEEPERS} EXISTS (SELECT 1 FROM hive WHERE keeper_id = keeper.id)`,
  `${KEEPERS} EXISTS (SELECT name FROM hive WHERE label = name)`,
  `${KEEPERS} id IN (SELECT keeper_id FROM hive WHERE frames = honey)`,
  `${HIVES} EXISTS (SELECT 1 FROM keeper WHERE id = 2)`,
  'SELECT EXISTS (SELECT 1 FROM hive)',
  "UPDATE hive SET honey = 0 WHERE label = 'Lime' AND EXISTS (SELECT 1 FROM visit WHERE stings > 1)",
  `${HIVES} id = 3 AND NOT EXISTS (SELECT 1 FROM visit WHERE hive_id = 3)`,
  `${KEEPERS} town = town`,
  'SELECT id FROM hive UNION ALL SELECT id FROM keeper WHERE NOT EXISTS (SELECT 1 FROM hive)',
  `${HIVES} keeper_id = (SELECT id FROM keeper WHERE name = 'Ida')`,
  `${HIVES} frames = (SELECT max(frames) FROM hive) OR id = (SELECT id FROM hive ORDER BY honey LIMIT 1)`,
  'SELECT (SELECT name FROM keeper k WHERE k.id = h.keeper_id) FROM hive h',
  'WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT (SELECT i FROM n WHERE i = 7)',
  "SELECT julianday(opened) - julianday('2024-01-01'), opened + 0, 2025 - 10 - 10 FROM hive",
  "SELECT stamp + 60 FROM diary WHERE written >= '2025' AND written < 2026",
  `${HIVES} opened >= '2025-04' AND date(opened) >= '2025' AND strftime('%Y', opened) = '2025' AND frames < 2025`,
])('nothing is said of %s', async (sql) => {
  expect(await pitfallsOf(sql)).toEqual([]);
});

test('a plain query asks nothing of the database', async () => {
  const spy = vi.spyOn(database, 'execute');
  await pitfallNotes(new Outline(`${HIVES} frames > 4 AND label = 'a' ORDER BY id`), [database]);
  expect(spy).not.toHaveBeenCalled();
});

test('on PostgreSQL only what holds there is said', async () => {
  const sql = "SELECT date('2025-01-01') - 3, (SELECT id FROM hive) FROM keeper WHERE town <> NULL";
  expect((await pitfallNotes(new Outline(sql, 'postgres'), [])).map(({ name }) => name)).toEqual(['equals-null']);
});

test('a check notes the pitfalls of a wrong answer, at their places as typed', async () => {
  const task = await taskWith({ solution: 'SELECT label FROM hive WHERE frames > 9' });
  const answer = '-- mine\nSELECT label FROM hive WHERE honey <> NULL AND id = (SELECT id FROM keeper)';
  const { notes } = await check(task, answer);
  expect(notes.map(({ place }) => answer.slice(place.from, place.to))).toEqual([
    'honey <> NULL',
    '(SELECT id FROM keeper)',
  ]);
});

test('a note that repeats the named mistake is left out of the message', async () => {
  const verdict = await compare(`${KEEPERS} town IS NULL`, `${KEEPERS} town = NULL`);
  expect(verdict.notes.map(({ name }) => name)).toEqual(['equals-null']);
  expect(verdictFields(verdict).message).not.toContain('Note:');
});
