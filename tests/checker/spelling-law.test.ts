import { expect, test } from 'vitest';
import { loadCourse, taskOf } from '../../src/course/course.ts';
import { check, compare, sqlite } from '../support/apiary.ts';
import { RESPELLINGS, respelled } from '../support/respellings.ts';

const course = loadCourse('content');
const NO_SCHEMA = { tables: [], views: [] };

test('parentheses, aliases, the order of conditions and the sides of a comparison change no mistake’s name', async () => {
  const found = [];
  for (const entry of course.exercises.filter(
    ({ exercise }) => exercise.engine === 'sqlite' && exercise.kind !== 'tune',
  )) {
    for (const { answer, mistake } of entry.exercise.wrong.filter(({ mistake }) => mistake)) {
      const text = Object.keys(RESPELLINGS).reduce((sql, way) => respelled(way, sql, 'sqlite', NO_SCHEMA), answer);
      const verdict = await check(taskOf(course, entry), text, { ...sqlite, trials: 120 });
      found.push({ text, mistake, verdict: verdict.verdict, given: verdict.mistake?.name });
    }
  }
  expect(found.length).toBeGreaterThan(200);
  expect(found.filter(({ mistake, verdict, given }) => verdict !== 'incorrect' || given !== mistake)).toEqual([]);
}, 300_000);

test('the respellings do what they say', () => {
  const sql = 'SELECT hive.id FROM hive WHERE frames < 3 AND honey = 1';
  expect(Object.keys(RESPELLINGS).map((way) => respelled(way, sql, 'sqlite', NO_SCHEMA).replace(/\s+/g, ' '))).toEqual([
    'SELECT hive.id FROM hive WHERE (((frames) < (3)) AND ((honey) = (1)))',
    'SELECT hive.id FROM hive WHERE honey = 1 AND frames < 3',
    'SELECT hive.id FROM hive WHERE 3 > frames AND 1 = honey',
    'SELECT s5.id FROM hive AS s5 WHERE frames < 3 AND honey = 1',
  ]);
});

const SPANS = 'CREATE TABLE span (id INTEGER PRIMARY KEY, offset INT NOT NULL, end INT NOT NULL, window INT NOT NULL)';

test.each(['offset', 'end', 'window'])('a column called %s is a column like any other', async (name) => {
  const options = { schema: SPANS, ordered: true };
  const sorted = `SELECT id FROM span ORDER BY ${name}`;
  expect((await compare(`${sorted} LIMIT 2`, `${sorted}, id DESC LIMIT 2`, options)).verdict).toBe('correct');
  const filtered = (word) => `SELECT id FROM span WHERE ${name} > 2 ${word} id < 4 ORDER BY id`;
  expect((await compare(filtered('AND'), filtered('OR'), options)).mistake.name).toBe('and-or-swapped');
});

test.each([
  [
    'SELECT k.name, count(*) FROM keeper k JOIN hive h ON h.keeper_id = k.id GROUP BY k.id',
    'WITH people AS (SELECT id AS number, name FROM keeper) SELECT name, count(*) FROM people JOIN hive ON keeper_id = number GROUP BY name',
    'grouped-by-non-key',
  ],
  [
    'SELECT label, name FROM hive JOIN keeper ON keeper.id = keeper_id WHERE frames > 4',
    'SELECT label, name FROM hive, (SELECT * FROM keeper) k WHERE frames > 4 AND k.id = hive.id',
    'wrong-join-condition',
  ],
  [
    'SELECT a.id FROM keeper a JOIN keeper b ON b.id = a.mentor_id WHERE a.town <> b.town',
    'SELECT pupil.id FROM keeper mentor JOIN keeper pupil ON mentor.id = pupil.mentor_id',
    'missing-condition',
  ],
])('names are followed through aliases, CTEs and subqueries: %s', async (solution, answer, mistake) => {
  expect((await compare(solution, answer)).mistake?.name).toBe(mistake);
});
