import { describe, expect, it } from 'vitest';
import { using } from '../../src/engine/using.ts';
import { compareQueries } from '../../src/checker/compare-queries.ts';
import { startPostgres } from '../../src/runtime/node/node-postgres.ts';
import { check, sqlite, taskWith } from '../support/apiary.ts';

/** As many databases as an exercise gets. */
const engine = { ...sqlite, trials: 84 };
const compare = (schema, reference, answer) => compareQueries(engine, { schema, reference, answer, ordered: false });

async function expectCaught(schema, reference, answer) {
  const verdict = await compare(schema, reference, answer);
  expect(verdict.verdict, verdict.message).toBe('incorrect');
  await using(sqlite.open({ schema, data: verdict.counterexample.script }), async (database) => {
    expect((await database.execute(answer)).rows).not.toEqual((await database.execute(reference)).rows);
  });
  return verdict;
}

describe('rules that are hard to satisfy', () => {
  it.each([
    "k TEXT NOT NULL CHECK (length(k) = 6 AND k NOT GLOB '*[^0-9]*')",
    "k TEXT NOT NULL CHECK (k GLOB '[A-Z][A-Z]-[1-9][0-9]' AND k NOT LIKE 'A%')",
    "k TEXT NOT NULL CHECK (k LIKE '%_@_%._%' AND length(k) > 9)",
    "k TEXT NOT NULL CHECK (substr(k, 1, 3) = 'INV' AND length(k) = 11)",
    "k TEXT NOT NULL CHECK (json_valid(k) AND json_type(k, '$.size') IS 'integer')",
    'k INT NOT NULL CHECK (k % 97 = 13 AND k > 500)',
    "k DATE NOT NULL CHECK (strftime('%w', k) = '2' AND k > '2031-01-01')",
    'k INT NOT NULL CHECK (k > 200), m INT NOT NULL CHECK (m > 300), n INT NOT NULL, CHECK (n = k * m + 17)',
  ])('makes rows for %s', async (columns) => {
    const schema = `CREATE TABLE t (a INT, ${columns})`;
    await expectCaught(schema, 'SELECT a FROM t WHERE a > 4', 'SELECT a FROM t WHERE a >= 4');
    expect((await compare(schema, 'SELECT a FROM t WHERE a > 4', 'SELECT a FROM t WHERE a >= 5')).verdict).toBe(
      'correct',
    );
  });

  const family = (rule) => `CREATE TABLE p (id INTEGER PRIMARY KEY, k TEXT NOT NULL CHECK (${rule}));
    CREATE TABLE c (a INT, p_id INT NOT NULL REFERENCES p)`;

  it('fills a parent that no query reads', async () => {
    const verdict = await expectCaught(
      family("length(k) = 7 AND k NOT GLOB '*[^0-9]*'"),
      'SELECT a FROM c',
      'SELECT a FROM c WHERE 0',
    );
    expect(verdict.since).toBe(2);
  });

  it('fills a column that would otherwise be always NULL', async () => {
    const schema = "CREATE TABLE t (k TEXT CHECK (k GLOB '?*@?*.??*' AND length(k) > 8))";
    await expectCaught(schema, 'SELECT k FROM t', 'SELECT NULL FROM t');
  });

  it('gets past a trigger', async () => {
    const schema = `CREATE TABLE t (a INT, k TEXT NOT NULL);
      CREATE TRIGGER g BEFORE INSERT ON t WHEN new.k NOT GLOB 'X[0-9][0-9]' BEGIN SELECT raise(ABORT, 'no'); END`;
    await expectCaught(schema, 'SELECT a FROM t', 'SELECT a FROM t WHERE 0');
  });

  it('names the rule that no row passes', async () => {
    const verdict = await compare(family('k <> k'), 'SELECT a FROM c', 'SELECT a FROM c WHERE 0');
    expect(verdict).toMatchObject({ verdict: 'error', since: 2 });
    expect(verdict.message).toContain('`p`, which `c` refers to, that satisfy `CHECK (k <> k)`');
  });

  it('still judges queries that do not need those rows', async () => {
    expect((await compare(family('k <> k'), 'SELECT 2', 'SELECT 1 + 1')).verdict).toBe('correct');
    expect((await compare(family('k <> k'), 'SELECT a FROM c', 'SELECT 1')).verdict).toBe('incorrect');
  });
});

const SCHOOL = `
  CREATE TABLE school (id INTEGER PRIMARY KEY, town TEXT NOT NULL COLLATE NOCASE, seats INT UNSIGNED);
  CREATE TABLE pupil (id INTEGER PRIMARY KEY, school_id INT NOT NULL REFERENCES school, first TEXT NOT NULL, last TEXT NOT NULL, born DATE NOT NULL);
  CREATE TABLE course (id INTEGER PRIMARY KEY, level TEXT NOT NULL, fee INT NOT NULL CHECK (fee > 0));
  CREATE TABLE mark (pupil_id INT NOT NULL REFERENCES pupil, course_id INT NOT NULL REFERENCES course, got INT NOT NULL CHECK (got >= 0),
    most INT NOT NULL CHECK (most > 0), share REAL AS (100.0 * got / most), PRIMARY KEY (pupil_id, course_id));
  CREATE TABLE book (id INTEGER PRIMARY KEY, course_id INT NOT NULL REFERENCES course, state TEXT NOT NULL);
  CREATE TABLE road (a INT NOT NULL REFERENCES school, b INT NOT NULL REFERENCES school, PRIMARY KEY (a, b));
  CREATE TABLE topic (id INTEGER PRIMARY KEY, parent INT REFERENCES topic);`;
const FEES = `SELECT s.id, sum(c.fee) FROM school s JOIN pupil p ON p.school_id = s.id JOIN mark m ON m.pupil_id = p.id JOIN course c ON c.id = m.course_id`;
const FILTERS = `s.town = 'Ely' AND p.last = 'Ng' AND c.level = 'high' AND m.got > 50`;
const RUNNING =
  'SELECT id FROM (SELECT id, sum(fee) OVER (ORDER BY id) - fee AS ahead, sum(fee) OVER () AS whole FROM course) WHERE';
const below = (test) => `WITH RECURSIVE r (id, n) AS (SELECT id, 0 FROM topic WHERE parent IS NULL
  UNION ALL SELECT t.id, n + 1 FROM topic t JOIN r ON t.parent = r.id WHERE ${test}) SELECT id FROM r`;
const REACHED = 'WITH RECURSIVE r (id) AS (SELECT 7 UNION SELECT b FROM road JOIN r ON a = id) SELECT id FROM r';

describe.each([
  [
    'a LIMIT',
    'SELECT id FROM course WHERE fee BETWEEN 70 AND 80',
    'SELECT id FROM course WHERE fee BETWEEN 70 AND 80 LIMIT 5000',
    'SELECT id FROM course WHERE fee BETWEEN 70 AND 80 LIMIT -1',
  ],
  [
    'a LIMIT on groups',
    'SELECT last, count(*) FROM pupil GROUP BY 1',
    'SELECT last, count(*) FROM pupil GROUP BY 1 LIMIT 1500',
    'SELECT last, count(id) FROM pupil GROUP BY 1',
  ],
  [
    'an inner LIMIT',
    "SELECT count(*) FROM book JOIN course c ON c.id = course_id WHERE level = 'low'",
    "SELECT count(*) FROM book WHERE course_id IN (SELECT id FROM course WHERE level = 'low' LIMIT 200)",
    "SELECT count(*) FROM book WHERE course_id IN (SELECT id FROM course WHERE level = 'low') LIMIT 200",
  ],
  ['a cap on a tree', below('1'), below('n < 100'), below('n + 20 >= 20')],
  [
    'a cap on a graph',
    REACHED,
    'WITH RECURSIVE r (id, n) AS (SELECT 7, 0 UNION SELECT b, n + 1 FROM road JOIN r ON a = id WHERE n < 15) SELECT DISTINCT id FROM r',
    REACHED.replace('SELECT 7', 'SELECT 5 + 2'),
  ],
  [
    'joined keys',
    'SELECT count(*) FROM mark',
    'SELECT count(DISTINCT pupil_id || course_id) FROM mark',
    "SELECT count(DISTINCT pupil_id || '-' || course_id) FROM mark",
  ],
  [
    'joined texts',
    'SELECT count(*) FROM (SELECT DISTINCT first, last FROM pupil)',
    'SELECT count(DISTINCT concat(first, last)) FROM pupil',
    "SELECT count(DISTINCT first || '|' || last) FROM pupil",
  ],
  [
    'half of an odd total',
    `${RUNNING} 2 * ahead < whole`,
    `${RUNNING} ahead < whole / 2`,
    `${RUNNING} ahead < whole / 2.0`,
  ],
  [
    'a generated column',
    'SELECT got FROM mark WHERE share < 73',
    'SELECT got FROM mark WHERE share <= 73',
    'SELECT got FROM mark WHERE 100 * got < 73 * most',
  ],
  [
    'a ratio',
    'SELECT got FROM mark WHERE 1.0 * got / most >= 0.35',
    'SELECT got FROM mark WHERE 1.0 * got / most > 0.35',
    'SELECT got FROM mark WHERE got >= 0.35 * most',
  ],
  [
    'an age',
    "SELECT id FROM pupil WHERE date(born, '+18 years') <= '2024-06-15'",
    "SELECT id FROM pupil WHERE julianday('2024-06-15') - julianday(born) >= 18 * 365",
    "SELECT id FROM pupil WHERE born <= '2006-06-15'",
  ],
  [
    'a fan-out',
    `${FEES} WHERE ${FILTERS} AND c.id IN (SELECT course_id FROM book WHERE state = 'new') GROUP BY 1`,
    `${FEES} JOIN book b ON b.course_id = c.id WHERE ${FILTERS} AND state = 'new' GROUP BY 1`,
    `${FEES} WHERE ${FILTERS} AND EXISTS (SELECT 1 FROM book WHERE course_id = c.id AND state = 'new') GROUP BY 1`,
  ],
  [
    'a lost collation',
    'SELECT count(DISTINCT town) FROM school',
    "SELECT count(DISTINCT town || '') FROM school",
    'SELECT count(*) FROM (SELECT 1 FROM school GROUP BY town)',
  ],
  [
    'an unsigned column',
    'SELECT id FROM school WHERE seats IS NOT NULL',
    'SELECT id FROM school WHERE seats > 0',
    'SELECT id FROM school WHERE seats >= 0',
  ],
])('%s', (_, reference, wrong, right) => {
  it('is caught', async () => void (await expectCaught(SCHOOL, reference, wrong)));
  it('is not held against a right answer', async () => {
    expect(await compare(SCHOOL, reference, right)).toMatchObject({ verdict: 'correct' });
  });
});

it.each([
  [
    'DELETE FROM visit WHERE stings > 0',
    'DELETE FROM visit WHERE (hive_id, day) IN (SELECT hive_id, day FROM visit WHERE stings > 0 LIMIT 300)',
  ],
  ['UPDATE hive SET honey = 0 WHERE honey / frames >= 17', 'UPDATE hive SET honey = 0 WHERE honey / frames > 16.9'],
])('a change is searched further too: %s', async (solution, answer) => {
  const task = await taskWith({ kind: 'change', solution });
  expect(await check(task, answer)).toMatchObject({ verdict: 'incorrect' });
});

describe('on PostgreSQL', async () => {
  const postgres = { ...(await startPostgres()), trials: 10 };
  const verdictOn = async (schema, reference, answer) =>
    (await compareQueries(postgres, { schema, reference, answer, ordered: false })).verdict;

  it('makes rows for regular expressions, domains and types', async () => {
    const schema = `CREATE DOMAIN zip AS text CHECK (VALUE ~ '^\\d{5}(-\\d{4})?$'); CREATE TYPE mood AS ENUM ('calm', 'wild');
      CREATE TABLE t (a int, z zip NOT NULL, m mood NOT NULL, u uuid NOT NULL, j jsonb NOT NULL CHECK (j ? 'size'),
        k varchar(9) NOT NULL CHECK (k ~ '^(AB|CD)-[[:digit:]]{3}$'), e text NOT NULL CHECK (e LIKE '%@%.org'))`;
    expect(await verdictOn(schema, 'SELECT a FROM t', 'SELECT a FROM t WHERE false')).toBe('incorrect');
  });

  it('tells a substring from a stem', async () => {
    const stems = "SELECT id FROM t WHERE to_tsvector('english', body) @@ to_tsquery('english', 'bake')";
    const schema = 'CREATE TABLE t (id int PRIMARY KEY, body text NOT NULL)';
    expect(await verdictOn(schema, stems, "SELECT id FROM t WHERE body ILIKE '%bake%'")).toBe('incorrect');
  });

  it('finds a LIMIT', async () => {
    const schema = 'CREATE TABLE t (id int PRIMARY KEY, a int)';
    expect(
      await verdictOn(schema, 'SELECT id FROM t WHERE a = 3', 'SELECT id FROM t WHERE a = 3 FETCH FIRST 100 ROWS ONLY'),
    ).toBe('incorrect');
  });
});

describe('a large count', () => {
  const schema =
    'CREATE TABLE p (id INTEGER PRIMARY KEY); CREATE TABLE c (id INTEGER PRIMARY KEY, p_id INT REFERENCES p)';
  const having = (test) => `SELECT p.id FROM p JOIN c ON c.p_id = p.id GROUP BY p.id HAVING count(*) ${test}`;

  it('is tried on a group of that size', async () => {
    await expectCaught(schema, having('> 100'), having('>= 100'));
    expect((await compare(schema, having('> 100'), having('>= 101'))).verdict).toBe('correct');
  });
});

describe('a large group that holds NULL', () => {
  const schema = `CREATE TABLE album (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
    CREATE TABLE song (id INTEGER PRIMARY KEY, title TEXT NOT NULL, composer TEXT, album_id INT REFERENCES album)`;
  const prolific = (counted, join = 'LEFT JOIN') =>
    `SELECT composer FROM song ${join} album a ON a.id = album_id GROUP BY composer HAVING count(${counted}) > 100`;

  it.each([prolific('composer'), prolific('*', 'JOIN')])('catches %s', (answer) =>
    expectCaught(schema, prolific('*'), answer),
  );

  it('is no reason to reject a right answer', async () => {
    expect((await compare(schema, prolific('*'), prolific('song.id'))).verdict).toBe('correct');
  });
});
