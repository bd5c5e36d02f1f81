import { expect, test } from 'vitest';
import { MISTAKES } from '../../src/checker/mistakes/catalogue.ts';
import { RULES } from '../../src/checker/mistakes/rules.ts';
import { Outline } from '../../src/sql/outline.ts';
import { Resolver } from '../../src/sql/resolver.ts';
import { APIARY, check, compare, sqlite, taskWith } from '../support/apiary.ts';

const LEFT = 'FROM keeper k LEFT JOIN hive h ON h.keeper_id = k.id';
const INNER = 'FROM keeper k JOIN hive h ON h.keeper_id = k.id';
const HIVES = 'SELECT id FROM hive WHERE';
const NO_HIVE = 'SELECT id FROM keeper k WHERE NOT EXISTS (SELECT 1 FROM hive WHERE keeper_id = k.id AND';
const RANKED = 'SELECT id, frames, rank() OVER (ORDER BY id) AS place FROM hive';

/** The name, a solution, and an answer with that one mistake. */
const CASES = [
  ['equals-null', 'SELECT id FROM keeper WHERE town IS NULL', 'SELECT id FROM keeper WHERE town = NULL'],
  ['null-in-expression', 'SELECT frames + coalesce(honey, 0) FROM hive', 'SELECT frames + honey FROM hive'],
  ['null-is-not-empty', 'SELECT id FROM keeper WHERE town IS NULL', "SELECT id FROM keeper WHERE town = ''"],
  [
    'inequality-drops-null',
    "SELECT id FROM keeper WHERE town IS NOT 'Delft'",
    "SELECT id FROM keeper WHERE town <> 'Delft'",
  ],
  [
    'comparison-drops-null',
    'SELECT id FROM hive WHERE honey < 3 OR honey IS NULL',
    'SELECT id FROM hive WHERE honey < 3',
  ],
  [
    'not-in-with-null',
    `SELECT k.id ${LEFT} WHERE h.id IS NULL`,
    'SELECT id FROM keeper WHERE id NOT IN (SELECT keeper_id FROM hive)',
  ],
  ['nulls-sorted-wrong', 'SELECT honey FROM hive ORDER BY honey NULLS LAST', 'SELECT honey FROM hive ORDER BY honey'],
  [
    'and-or-precedence',
    "SELECT id FROM hive WHERE label IN ('a', 'b') AND frames > 4",
    "SELECT id FROM hive WHERE label = 'a' OR label = 'b' AND frames > 4",
  ],
  [
    'and-or-swapped',
    "SELECT id FROM hive WHERE label IN ('a', 'b')",
    "SELECT id FROM hive WHERE label = 'a' AND label = 'b'",
  ],
  ['missing-condition', "SELECT id FROM hive WHERE label = 'a' AND frames > 4", 'SELECT id FROM hive WHERE frames > 4'],
  ['extra-condition', 'SELECT id FROM hive WHERE frames > 4', "SELECT id FROM hive WHERE label = 'a' AND frames > 4"],
  [
    'boundary-off-by-one',
    "SELECT id FROM hive WHERE opened < '2025-01-01'",
    "SELECT id FROM hive WHERE opened < '2024-12-31'",
  ],
  ['like-pattern', "SELECT id FROM hive WHERE label LIKE '%er'", "SELECT id FROM hive WHERE label LIKE '%er%'"],
  [
    'like-pattern',
    "SELECT id FROM hive WHERE label LIKE '%a%' OR label LIKE '%b%'",
    "SELECT id FROM hive WHERE label LIKE '%a' OR label LIKE '%b'",
  ],
  ['missing-comma', 'SELECT name, town FROM keeper', 'SELECT name town FROM keeper'],
  ['name-in-quotes', 'SELECT name, town FROM keeper', "SELECT name, 'town' FROM keeper"],
  [
    'name-in-quotes',
    'SELECT frames * 2 AS twice FROM hive ORDER BY twice',
    "SELECT frames * 2 AS twice FROM hive ORDER BY 'twice'",
  ],
  [
    'unquoted-date',
    "SELECT id FROM hive WHERE opened BETWEEN '2025-03-03' AND '2025-03-10'",
    'SELECT id FROM hive WHERE opened BETWEEN 2025-03-03 AND 2025-03-10',
  ],
  ['incomplete-or', "SELECT id FROM hive WHERE label IN ('a', 'b')", "SELECT id FROM hive WHERE label = 'a' OR 'b'"],
  ['nullable-as-no-match', `SELECT name ${LEFT} WHERE h.id IS NULL`, `SELECT name ${LEFT} WHERE h.honey IS NULL`],
  [
    'mirrored-pairs',
    'SELECT a.id, b.id FROM hive a JOIN hive b ON a.id < b.id',
    'SELECT a.id, b.id FROM hive a JOIN hive b ON a.id <> b.id',
  ],
  [
    'grouped-by-non-key',
    `SELECT h.id, count(*) OVER (PARTITION BY k.id) ${INNER}`,
    `SELECT h.id, count(*) OVER (PARTITION BY k.name) ${INNER}`,
  ],
  ['text-case', "SELECT id FROM keeper WHERE town = 'Delft'", "SELECT id FROM keeper WHERE town = 'delft'"],
  ['integer-division', 'SELECT frames / 4.0 FROM hive', 'SELECT frames / 4 FROM hive'],
  ['wrong-rounding', 'SELECT round(honey, 1) FROM hive', 'SELECT round(honey) FROM hive'],
  ['missing-order', 'SELECT label FROM hive ORDER BY frames', 'SELECT label FROM hive'],
  ['missing-order', 'SELECT id FROM hive ORDER BY id', 'SELECT id FROM hive'],
  ['wrong-order', 'SELECT label FROM hive ORDER BY frames DESC', 'SELECT label FROM hive ORDER BY frames'],
  ['missing-tie-breaker', 'SELECT label FROM hive ORDER BY frames, label', 'SELECT label FROM hive ORDER BY frames'],
  ['wrong-limit', 'SELECT id FROM hive ORDER BY id LIMIT 3', 'SELECT id FROM hive ORDER BY id LIMIT 2'],
  [
    'limit-drops-ties',
    'SELECT id FROM hive WHERE frames = (SELECT min(frames) FROM hive)',
    'SELECT id FROM hive ORDER BY frames LIMIT 1',
  ],
  ['needless-distinct', 'SELECT name FROM keeper', 'SELECT DISTINCT name FROM keeper'],
  ['missing-distinct', 'SELECT count(DISTINCT town) FROM keeper', 'SELECT count(town) FROM keeper'],
  ['wrong-columns', 'SELECT name FROM keeper', 'SELECT * FROM keeper'],
  ['hard-coded-values', 'SELECT count(*) FROM keeper', 'SELECT 3'],
  ['missing-join-condition', `SELECT name, label ${INNER}`, 'SELECT name, label FROM keeper, hive'],
  [
    'wrong-join-condition',
    `SELECT name, label ${INNER}`,
    'SELECT name, label FROM keeper k JOIN hive h ON h.id = k.id',
  ],
  ['inner-for-outer-join', `SELECT name, label ${LEFT}`, `SELECT name, label ${INNER}`],
  [
    'inner-for-outer-join',
    `SELECT k.id, count(h.id) ${LEFT} GROUP BY k.id`,
    `SELECT k.id, count(*) ${INNER} GROUP BY k.id`,
  ],
  [
    'wrong-side-kept',
    `SELECT name, label ${LEFT}`,
    'SELECT name, label FROM hive h LEFT JOIN keeper k ON h.keeper_id = k.id',
  ],
  ['outer-for-inner-join', `SELECT name, label ${INNER}`, `SELECT name, label ${LEFT}`],
  [
    'where-undoes-outer-join',
    `SELECT name, label ${LEFT} AND frames > 4`,
    `SELECT name, label ${LEFT} WHERE frames > 4`,
  ],
  ['filter-in-on', `SELECT name, label ${LEFT} WHERE town = 'a'`, `SELECT name, label ${LEFT} AND town = 'a'`],
  [
    'count-star-over-outer-join',
    `SELECT k.id, count(h.id) ${LEFT} GROUP BY k.id`,
    `SELECT k.id, count(*) ${LEFT} GROUP BY k.id`,
  ],
  [
    'fan-out',
    'SELECT sum(frames) FROM hive WHERE id IN (SELECT hive_id FROM visit)',
    'SELECT sum(frames) FROM hive JOIN visit ON hive_id = id',
  ],
  [
    'fan-out',
    'SELECT id, (SELECT count(*) FROM hive WHERE keeper_id = k.id), (SELECT count(*) FROM keeper WHERE mentor_id = k.id) FROM keeper k',
    `SELECT k.id, count(h.id), count(p.id) ${LEFT} LEFT JOIN keeper p ON p.mentor_id = k.id GROUP BY k.id`,
  ],
  ['count-skips-nulls', 'SELECT count(*) FROM keeper', 'SELECT count(town) FROM keeper'],
  ['count-includes-nulls', 'SELECT count(town) FROM keeper', 'SELECT count(*) FROM keeper'],
  ['aggregate-of-nothing', 'SELECT coalesce(sum(frames), 0) FROM hive', 'SELECT sum(frames) FROM hive'],
  [
    'wrong-aggregate',
    'SELECT keeper_id, sum(frames) FROM hive GROUP BY 1',
    'SELECT keeper_id, count(frames) FROM hive GROUP BY 1',
  ],
  [
    'grouped-by-non-key',
    `SELECT name, count(*) ${INNER} GROUP BY k.id`,
    `SELECT name, count(*) ${INNER} GROUP BY name`,
  ],
  ['missing-group-by', 'SELECT town, count(*) FROM keeper GROUP BY town', 'SELECT town, count(*) FROM keeper'],
  [
    'union-for-union-all',
    'SELECT name FROM keeper UNION ALL SELECT label FROM hive',
    'SELECT name FROM keeper UNION SELECT label FROM hive',
  ],
  [
    'union-all-for-union',
    'SELECT name FROM keeper UNION SELECT label FROM hive',
    'SELECT name FROM keeper UNION ALL SELECT label FROM hive',
  ],
  [
    'wrong-ranking-function',
    'SELECT id, rank() OVER (ORDER BY frames) FROM hive',
    'SELECT id, row_number() OVER (ORDER BY frames) FROM hive',
  ],
  [
    'default-frame',
    'SELECT id, sum(frames) OVER (ORDER BY opened, id) FROM hive',
    'SELECT id, sum(frames) OVER (ORDER BY opened) FROM hive',
  ],
  [
    'wrong-frame',
    'SELECT id, sum(frames) OVER (ORDER BY id ROWS 2 PRECEDING) FROM hive',
    'SELECT id, sum(frames) OVER (ORDER BY id ROWS 3 PRECEDING) FROM hive',
  ],
  [
    'missing-partition',
    'SELECT id, sum(frames) OVER (PARTITION BY keeper_id) FROM hive',
    'SELECT h.id, sum(h.frames) OVER () FROM hive h',
  ],
  ['chained-comparison', `${HIVES} frames >= 4 AND frames < 9`, `${HIVES} 4 <= frames < 9`],
  ['reversed-range', `${HIVES} frames BETWEEN 4 AND 9`, `${HIVES} frames BETWEEN 9 AND 4`],
  ['date-format', `${HIVES} opened = '2025-04-03'`, `${HIVES} opened = '03/04/2025'`],
  ['date-format', `${HIVES} opened LIKE '2024%' OR opened LIKE '2025%'`, `${HIVES} opened IN (2024, 2025)`],
  ['date-format', `${HIVES} opened BETWEEN '2024-01-01' AND '2025-12-31'`, `${HIVES} opened BETWEEN 2024 AND 2025`],
  ['date-arithmetic', "SELECT date(opened, '+7 days') FROM hive", 'SELECT opened + 7 FROM hive'],
  [
    'date-arithmetic',
    "SELECT julianday('2025-07-01') - julianday(opened) FROM hive",
    "SELECT '2025-07-01' - opened FROM hive",
  ],
  ['wrong-format-code', "SELECT strftime('%Y-%m', opened) FROM hive", "SELECT strftime('%Y-%M', opened) FROM hive"],
  ['wrong-format-code', 'SELECT substr(opened, 6, 2) FROM hive', "SELECT strftime('%M', opened) FROM hive"],
  ['text-compared-with-number', `${HIVES} strftime('%m', opened) = '03'`, `${HIVES} strftime('%m', opened) = 3`],
  ['count-of-condition', 'SELECT count(*) FROM hive WHERE frames > 4', 'SELECT count(frames > 4) FROM hive'],
  [
    'count-of-condition',
    'SELECT keeper_id, sum(frames > 4) FROM hive GROUP BY 1',
    'SELECT keeper_id, count(CASE WHEN frames > 4 THEN 1 ELSE 0 END) FROM hive GROUP BY 1',
  ],
  ['aggregate-skips-nulls', 'SELECT total(honey) / count(*) FROM hive', 'SELECT avg(honey) FROM hive'],
  ['needless-aggregate', 'SELECT id, frames + honey FROM hive', 'SELECT id, sum(frames + honey) FROM hive'],
  [
    'where-for-having',
    'SELECT keeper_id FROM hive GROUP BY 1 HAVING sum(frames) > 9',
    'SELECT keeper_id FROM hive WHERE frames > 9 GROUP BY 1',
  ],
  [
    'many-row-subquery',
    `${HIVES} keeper_id IN (SELECT id FROM keeper WHERE town = 'a')`,
    `${HIVES} keeper_id = (SELECT id FROM keeper WHERE town = 'a')`,
  ],
  [
    'uncorrelated-subquery',
    'SELECT id FROM keeper WHERE id IN (SELECT keeper_id FROM hive)',
    'SELECT id FROM keeper WHERE EXISTS (SELECT 1 FROM hive)',
  ],
  [
    'uncorrelated-subquery',
    `SELECT k.id, count(h.id) ${LEFT} GROUP BY k.id`,
    'SELECT id, (SELECT count(*) FROM hive WHERE keeper_id = id) FROM keeper',
  ],
  [
    'uncorrelated-subquery',
    'SELECT id FROM hive h WHERE frames = (SELECT max(frames) FROM hive WHERE label = h.label)',
    `${HIVES} frames = (SELECT max(frames) FROM hive)`,
  ],
  [
    'missing-condition',
    `${HIVES} label = 'a' AND frames = (SELECT max(frames) FROM hive WHERE label = 'a')`,
    `${HIVES} frames = (SELECT max(frames) FROM hive WHERE label = 'a')`,
  ],
  ['null-escapes-exclusion', `${NO_HIVE} coalesce(honey, 0) < 3)`, `${NO_HIVE} honey < 3)`],
  [
    'some-for-every',
    `${NO_HIVE} frames < 5) AND id IN (SELECT keeper_id FROM hive)`,
    `SELECT DISTINCT k.id ${INNER} WHERE frames >= 5`,
  ],
  [
    'lag-lead-swapped',
    'SELECT id, lag(label) OVER (ORDER BY id) FROM hive',
    'SELECT id, lead(label) OVER (ORDER BY id) FROM hive',
  ],
  [
    'wrong-order',
    'SELECT id, lag(label) OVER (ORDER BY id) FROM hive',
    'SELECT id, lag(label) OVER (ORDER BY id DESC) FROM hive',
  ],
  ['filter-before-window', `SELECT id, frames, place FROM (${RANKED}) WHERE frames > 4`, `${RANKED} WHERE frames > 4`],
  ['filter-after-window', `${RANKED} WHERE frames > 4`, `SELECT id, frames, place FROM (${RANKED}) WHERE frames > 4`],
  [
    'limit-is-not-per-group',
    'SELECT id FROM (SELECT id, row_number() OVER (PARTITION BY label ORDER BY id) AS n FROM hive) WHERE n = 1',
    'SELECT id FROM hive ORDER BY label, id LIMIT 1',
  ],
  ['wrong-limit', 'SELECT id FROM hive ORDER BY frames, id LIMIT 3', 'SELECT id FROM hive ORDER BY frames, id LIMIT 2'],
  ['extra-condition', `${HIVES} frames > 4`, `${HIVES} frames > 4 AND (label = 'a' OR label = 'b')`],
  [
    'extra-condition',
    'SELECT label FROM hive GROUP BY 1',
    'SELECT label FROM hive GROUP BY 1 HAVING count(DISTINCT honey) > 0',
  ],
  [
    'where-undoes-outer-join',
    `SELECT k.id ${LEFT} AND frames > 4 AND label = 'a' WHERE h.id IS NULL`,
    `SELECT k.id ${LEFT} WHERE h.id IS NULL AND frames > 4 AND label = 'a'`,
  ],
  ['missing-condition', 'SELECT label FROM hive GROUP BY 1 HAVING count(*) > 2', 'SELECT label FROM hive GROUP BY 1'],
];

test.each(CASES)('%s: %s', async (name, solution, answer) => {
  const verdict = await compare(solution, answer, { ordered: /ORDER BY [^)]*$/.test(solution) });
  expect([verdict.verdict, verdict.mistake?.name]).toEqual(['incorrect', name]);
});

test('wrong-column-names', async () => {
  const task = await taskWith({ solution: 'SELECT name AS keeper FROM keeper', names: true });
  expect((await check(task, 'SELECT name FROM keeper')).mistake.name).toBe('wrong-column-names');
  expect((await check(task, 'SELECT name AS "KEEPER" FROM keeper')).verdict).toBe('correct');
});

test('and-in-set', async () => {
  const task = await taskWith({ kind: 'change', solution: "UPDATE hive SET honey = 5, label = 'a' WHERE id = 1" });
  const { mistake } = await check(task, "UPDATE hive SET honey = 5 AND label = 'a' WHERE id = 1");
  expect(mistake.name).toBe('and-in-set');
});

test('every name has a case', () => {
  expect([...new Set([...CASES.map(([name]) => name), 'wrong-column-names', 'and-in-set'])].sort()).toEqual(
    Object.keys(MISTAKES).sort(),
  );
});

test.each([
  [
    'NOT IN over a column with no NULLs',
    'SELECT id FROM hive',
    'SELECT id + 1 FROM hive WHERE id NOT IN (SELECT -hive_id FROM visit)',
  ],
  ['a division that is not the fault', 'SELECT frames FROM hive', 'SELECT frames * 4 / 2 FROM hive'],
  ['a LIMIT with no tie at it', 'SELECT label FROM hive', 'SELECT upper(label) || id FROM hive ORDER BY id LIMIT 50'],
  [
    'an alternative too many',
    "SELECT count(*) FROM hive WHERE label = 'a'",
    "SELECT count(*) FROM hive WHERE label = 'a' OR frames > 4",
  ],
  ['a test too many that lets rows through', `${NO_HIVE} frames > 4)`, `${NO_HIVE} frames > 4 AND label = 'a')`],
  [
    'a `<>` that pairs no rows',
    'SELECT a.id FROM hive a, hive b WHERE a.frames < 4',
    'SELECT a.id FROM hive a, hive b WHERE a.frames <> 4',
  ],
  ['a test for NULL that is not wanted', `${HIVES} honey > 4`, `${HIVES} honey > 4 OR honey IS NULL`],
  ['a window that is not wanted', 'SELECT id, frames FROM hive', 'SELECT id, sum(frames) OVER () FROM hive'],
])('nothing is claimed of %s', async (_, solution, answer) => {
  const verdict = await compare(solution, answer);
  expect([verdict.verdict, verdict.mistake]).toEqual(['incorrect', undefined]);
});

test.each([
  ['extra-condition', `${HIVES} (frames > 4) AND label = 'a'`, `${HIVES} label = 'a'`],
  ['extra-condition', `${HIVES} frames > 4 ORDER BY id`, 'SELECT id FROM hive ORDER BY id'],
  ['equals-null', `${HIVES} honey <> NULL`, `${HIVES} honey IS NOT NULL`],
  ['comparison-drops-null', `${HIVES} honey < 3 AND id > 1`, `${HIVES} ( honey < 3 OR honey IS NULL) AND id > 1`],
  ['where-undoes-outer-join', `SELECT 1 ${LEFT} WHERE frames > 4`, `SELECT 1 ${LEFT} AND frames > 4`],
  [
    'missing-join-condition',
    'SELECT 1 FROM keeper k, hive',
    'SELECT 1 FROM keeper k, hive WHERE hive.keeper_id = k.id',
  ],
])('a repair of %s is written as a reader would write it', async (name, sql, fixed) => {
  const database = await sqlite.open(APIARY);
  const answer = new Outline(sql);
  const names = new Resolver(answer, await database.schema());
  await database.close();
  const rule = RULES.find((candidate) => candidate.name === name);
  const [{ edits }] = rule.repairs({ answer, names, solution: answer, solutionNames: names });
  expect(answer.edited(edits).replace(/\s+/g, ' ').trim()).toBe(fixed);
});

test('the mistake is marked in the text as typed', async () => {
  const answer = '-- who has no town?\nSELECT id FROM keeper WHERE town = NULL;';
  const { place } = await compare('SELECT id FROM keeper WHERE town IS NULL', answer);
  expect(answer.slice(place.from, place.to)).toBe('town = NULL');
});
