import { expect, test } from 'vitest';
import { MISTAKES } from '../../src/checker/mistakes/catalogue.ts';
import { check, compare, taskWith } from '../support/apiary.ts';

const LEFT = 'FROM keeper k LEFT JOIN hive h ON h.keeper_id = k.id';
const INNER = 'FROM keeper k JOIN hive h ON h.keeper_id = k.id';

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

test('every name has a case', () => {
  expect([...new Set([...CASES.map(([name]) => name), 'wrong-column-names'])].sort()).toEqual(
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
])('nothing is claimed of %s', async (_, solution, answer) => {
  const verdict = await compare(solution, answer);
  expect([verdict.verdict, verdict.mistake]).toEqual(['incorrect', undefined]);
});

test('the mistake is marked in the text as typed', async () => {
  const answer = '-- who has no town?\nSELECT id FROM keeper WHERE town = NULL;';
  const { place } = await compare('SELECT id FROM keeper WHERE town IS NULL', answer);
  expect(answer.slice(place.from, place.to)).toBe('town = NULL');
});
