import { describe, expect, test } from 'vitest';
import { replays } from '../../scripts/bench/replay.ts';
import { compare, SCHEMA } from '../support/apiary.ts';

describe('right answers pass', () => {
  test.each([
    ['another name for a column', 'SELECT max(frames) FROM hive', 'SELECT max(frames) AS most FROM hive'],
    [
      'columns reordered, known by name',
      'SELECT town, count(*) FROM keeper GROUP BY town',
      'SELECT count(*) AS n, town FROM keeper GROUP BY 2',
    ],
    [
      'misleading names on columns in the right order',
      'SELECT name AS a, town AS b FROM keeper',
      'SELECT name AS b, town AS a FROM keeper',
    ],
    ['a float for an integer', 'SELECT frames FROM hive', 'SELECT frames / 1.0 FROM hive'],
    ['float noise', 'SELECT honey * 0.3 FROM hive', 'SELECT honey / 10 * 3 FROM hive'],
    [
      'the other side of a rounding boundary',
      'SELECT round(frames * 0.145, 2) FROM hive',
      'SELECT round(frames * 14.5) / 100 FROM hive',
    ],
    [
      'integers that have nothing between them',
      'SELECT id FROM hive WHERE frames < 9',
      'SELECT id FROM hive WHERE frames <= 8',
    ],
    ['a CHECK that makes a test needless', 'SELECT id FROM hive WHERE frames > 0', 'SELECT id FROM hive'],
    [
      'a foreign key that makes a join needless',
      'SELECT day FROM visit JOIN hive ON hive.id = hive_id',
      'SELECT day FROM visit',
    ],
    [
      'valid dates',
      "SELECT id FROM hive WHERE opened < '2025-03-01'",
      "SELECT id FROM hive WHERE opened <= '2025-02-28'",
    ],
    [
      'another row of a tie at a LIMIT',
      'SELECT label FROM hive ORDER BY frames LIMIT 2',
      'SELECT label FROM hive ORDER BY frames, id DESC LIMIT 2',
    ],
    [
      'the middle row of a tie',
      'SELECT id FROM hive ORDER BY frames LIMIT 1 OFFSET 1',
      'SELECT id FROM hive ORDER BY frames, label, id LIMIT 1 OFFSET 1',
    ],
    [
      'a tie at a LIMIT in a subquery',
      'SELECT (SELECT label FROM hive ORDER BY frames LIMIT 1)',
      'SELECT (SELECT label FROM hive ORDER BY frames, label DESC LIMIT 1)',
    ],
    [
      'NULLs at the other end of a LIMIT',
      'SELECT honey FROM hive ORDER BY honey LIMIT 1',
      'SELECT honey FROM hive ORDER BY honey NULLS LAST LIMIT 1',
    ],
    [
      'a tie inside row_number over a star',
      'SELECT label FROM (SELECT *, row_number() OVER (PARTITION BY keeper_id ORDER BY frames) AS n FROM hive) WHERE n = 1',
      'SELECT label FROM (SELECT label, row_number() OVER (PARTITION BY keeper_id ORDER BY frames, id DESC) AS n FROM hive) WHERE n = 1',
    ],
    [
      'a tie inside a named window',
      'SELECT id, lag(id) OVER w FROM hive WINDOW w AS (ORDER BY frames)',
      'SELECT id, lag(id) OVER (ORDER BY frames, label) FROM hive',
    ],
    [
      'another value for a bare column',
      'SELECT town, name FROM keeper GROUP BY town',
      'SELECT town, max(name) FROM keeper GROUP BY town',
    ],
    [
      'another row that holds the maximum',
      'SELECT label, max(frames) FROM hive GROUP BY keeper_id',
      'SELECT label, frames FROM (SELECT *, row_number() OVER (PARTITION BY keeper_id ORDER BY frames DESC, label) AS n FROM hive) WHERE n = 1',
    ],
    [
      'another order inside a list',
      'SELECT group_concat(name) FROM keeper',
      'SELECT group_concat(name ORDER BY town) FROM keeper',
    ],
    ['the last of several queries', 'SELECT name FROM keeper', 'SELECT 1; SELECT name FROM keeper'],
  ])('%s', async (_, reference, answer) => {
    expect(await compare(reference, answer)).toMatchObject({ verdict: 'correct' });
  });

  test.each([
    [
      'ties in another order',
      'SELECT label, frames FROM hive ORDER BY frames',
      'SELECT label, frames FROM hive ORDER BY frames, label DESC',
    ],
    [
      'ties on a key that is not selected',
      'SELECT label FROM hive ORDER BY frames DESC',
      'SELECT label FROM hive ORDER BY -frames, id DESC',
    ],
    [
      'NULLs at the other end',
      'SELECT name FROM keeper ORDER BY town',
      'SELECT name FROM keeper ORDER BY town NULLS LAST',
    ],
    ['NULLs in the middle', 'SELECT id FROM hive ORDER BY honey', 'SELECT id FROM hive ORDER BY coalesce(honey, 2)'],
    [
      'a set operation',
      'SELECT name, town FROM keeper UNION SELECT label, NULL FROM hive ORDER BY 1',
      'SELECT label, NULL FROM hive UNION SELECT name, town FROM keeper ORDER BY 1, 2 DESC',
    ],
  ])('in order: %s', async (_, reference, answer) => {
    expect(await compare(reference, answer, { ordered: true })).toMatchObject({ verdict: 'correct' });
  });

  test('a series that is long by design', async () => {
    const series = (test) =>
      `WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE ${test}) SELECT sum(i) FROM n`;
    expect((await compare(series('i < 20000'), series('i <= 19999'))).verdict).toBe('correct');
  });

  test('a cycle that makes the reference endless is no evidence', async () => {
    const chain = (step) => `WITH RECURSIVE up (id) AS (SELECT 1 UNION ALL ${step}) SELECT count(*) FROM up`;
    const verdict = await compare(
      chain('SELECT k.id FROM keeper k JOIN up ON k.mentor_id = up.id'),
      chain('SELECT k.id FROM up, keeper k WHERE up.id = k.mentor_id'),
      { trials: 30 },
    );
    expect(verdict.verdict).toBe('correct');
  });
});

describe('wrong answers are caught by a counterexample that replays', () => {
  test.each([
    [
      'folded arithmetic',
      'SELECT id FROM hive WHERE frames > 12 * 31',
      'SELECT id FROM hive WHERE frames >= 12 * 31',
      1,
    ],
    [
      'arithmetic on the column',
      'SELECT id FROM hive WHERE frames / 60.0 < 7',
      'SELECT id FROM hive WHERE frames / 60.0 <= 7',
      1,
    ],
    [
      'arithmetic behind an alias',
      'SELECT 1 FROM (SELECT frames * 12 AS n FROM hive) WHERE n > 6000',
      'SELECT 1 FROM (SELECT frames * 12 AS n FROM hive) WHERE n >= 6000',
      1,
    ],
    [
      'two patterns at once',
      "SELECT id FROM hive WHERE label LIKE 'Ab%' AND label LIKE '%yz'",
      'SELECT id FROM hive WHERE 0',
      1,
    ],
    [
      'a computed date',
      "SELECT id FROM hive WHERE opened > date('2025-07-01', '-45 days')",
      "SELECT id FROM hive WHERE opened >= date('2025-07-01', '-45 days')",
      1,
    ],
    [
      'a group on a count',
      'SELECT town FROM keeper GROUP BY town HAVING count(*) > 11',
      'SELECT town FROM keeper GROUP BY town HAVING count(*) >= 11',
      11,
    ],
    [
      'a group on a sum',
      'SELECT label FROM hive WHERE frames < 30 GROUP BY label HAVING sum(frames) > 80',
      'SELECT label FROM hive WHERE frames < 30 GROUP BY label HAVING sum(frames) >= 80',
      expect.any(Number),
    ],
    ['more rows than a LIMIT', 'SELECT id FROM keeper ORDER BY id LIMIT 20', 'SELECT id FROM keeper', 21],
    [
      'more rows than a frame',
      'SELECT sum(frames) OVER (ORDER BY id ROWS 6 PRECEDING) FROM hive',
      'SELECT sum(frames) OVER (ORDER BY id ROWS 7 PRECEDING) FROM hive',
      8,
    ],
    [
      'a row that refers to itself',
      'SELECT id FROM keeper WHERE mentor_id IS NOT NULL',
      'SELECT id FROM keeper WHERE mentor_id <> id',
      1,
    ],
    ['an empty database', 'SELECT count(*) FROM hive', 'SELECT sum(1) FROM hive', 0],
    [
      'the id of a parent that is not read',
      'SELECT stings FROM visit WHERE hive_id = 77',
      'SELECT DISTINCT stings FROM visit WHERE hive_id = 77',
      3,
    ],
    [
      'a RANGE',
      'SELECT count(*) OVER (ORDER BY frames RANGE 250 PRECEDING) FROM hive',
      'SELECT count(*) OVER (ORDER BY frames RANGE 251 PRECEDING) FROM hive',
      2,
    ],
  ])('%s', async (_, reference, answer, rows) => {
    const { verdict, counterexample } = await compare(reference, answer, { trials: 500 });
    expect(verdict).toBe('incorrect');
    expect(replays({ schema: SCHEMA, reference, answer }, counterexample.script)).toBe(true);
    expect(Object.values(counterexample.database).flat().length).toEqual(rows);
  });

  test('integers are exact past 2^53', async () => {
    expect((await compare('SELECT 9007199254740993', 'SELECT 9007199254740993 - 1')).verdict).toBe('incorrect');
  });

  test('NULLS LAST counts when the reference says it', async () => {
    const verdict = await compare(
      'SELECT town FROM keeper ORDER BY town NULLS LAST',
      'SELECT town FROM keeper ORDER BY town',
      { ordered: true },
    );
    expect(verdict.mistake.name).toBe('nulls-sorted-wrong');
  });

  test.each([
    ['a time of day', "time(at) >= '17:30:00'", "time(at) > '17:30:00'"],
    [
      'an anniversary',
      "date(at, '+2 years') <= '2025-07-01'",
      "julianday('2025-07-01') - julianday(date(at)) >= 2 * 365",
    ],
  ])('%s', async (_, right, wrong) => {
    const verdict = await compare(`SELECT at FROM call WHERE ${right}`, `SELECT at FROM call WHERE ${wrong}`, {
      schema: 'CREATE TABLE call (at TIMESTAMP)',
    });
    expect(verdict.verdict).toBe('incorrect');
  });

  test('tables that refer to each other', async () => {
    const schema = `CREATE TABLE team (id INTEGER PRIMARY KEY, lead INTEGER REFERENCES player (id));
      CREATE TABLE player (id INTEGER PRIMARY KEY, team INTEGER NOT NULL REFERENCES team (id));`;
    const [reference, answer] = ['SELECT id FROM team', 'SELECT id FROM team WHERE lead IS NULL'];
    const { counterexample } = await compare(reference, answer, { schema });
    expect(replays({ schema, reference, answer }, counterexample.script)).toBe(true);
  });

  test('a composite foreign key, a view and awkward names', async () => {
    const schema = `CREATE TABLE "order" ("group" TEXT, n INT, "it's" TEXT, PRIMARY KEY ("group", n));
      CREATE TABLE line (g TEXT NOT NULL, n INT NOT NULL, FOREIGN KEY (g, n) REFERENCES "order");
      CREATE VIEW joined AS SELECT * FROM line JOIN "order" o ON o."group" = g AND o.n = line.n;`;
    const [reference, answer] = ['SELECT g FROM joined', 'SELECT g FROM line JOIN "order" ON "group" = g'];
    const { counterexample } = await compare(reference, answer, { schema });
    expect(replays({ schema, reference, answer }, counterexample.script)).toBe(true);
  });
});

test('the number of columns counts even where both results are always empty', async () => {
  const { message } = await compare('SELECT id, name FROM keeper WHERE 1 = 0', 'SELECT id FROM keeper WHERE 1 = 0');
  expect(message).toBe('Your result has 1 column, and the expected one has 2.');
});

describe('errors', () => {
  const reference = 'SELECT name FROM keeper';

  test.each([
    ['nothing but a comment', '/* later */', 'empty'],
    ['a write before the query', 'UPDATE keeper SET town = NULL; SELECT name FROM keeper', 'refused'],
    ['a write behind WITH', 'WITH x AS (SELECT 1) DELETE FROM keeper', 'refused'],
    ['a misspelt keyword', 'SELCT name FROM keeper', 'sql'],
    [
      'an endless recursion',
      'WITH RECURSIVE n (i) AS (VALUES (1) UNION ALL SELECT i + 1 FROM n) SELECT min(i) FROM n',
      'timeout',
    ],
    ['a huge answer', `SELECT name FROM keeper ${'-- x\n'.repeat(30_000)}`, 'refused'],
    ['a deep answer', `SELECT ${'('.repeat(60)}1${')'.repeat(60)}`, 'refused'],
  ])('%s', async (_, answer, reason) => {
    expect(await compare(reference, answer)).toMatchObject({ verdict: 'error', reason });
  });

  test('a semicolon that cuts a query in two is marked', async () => {
    const { message, place } = await compare(reference, `${reference};\nWHERE id > 1;`);
    expect([message, place.from]).toEqual([expect.stringMatching(/^A semicolon ends a statement/), reference.length]);
  });

  test('a faulty schema or reference is not blamed on the answer', async () => {
    expect((await compare(reference, reference, { schema: 'CREATE TABEL x (a)' })).message).toMatch(
      /^The schema cannot be used/,
    );
    expect((await compare('SELECT nope FROM keeper', reference)).message).toMatch(/^The reference cannot be used/);
  });
});
