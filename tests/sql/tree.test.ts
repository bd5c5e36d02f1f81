import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadCourse } from '../../src/course/course.ts';
import { cleanSql } from '../../src/sql/clean.ts';
import { covers, Outline } from '../../src/sql/outline.ts';
import { cteOf } from '../../src/sql/queries.ts';
import { isQuery, isWrite, splitStatements } from '../../src/sql/tokens/statements.ts';
import { disagreements } from '../support/oracles.ts';
import { sqlSoup } from '../support/sql-soup.ts';

const course = loadCourse('content');
const scripts = [
  ...course.pages.flatMap(({ examples }) => examples.filter(({ notRun }) => !notRun).map(({ sql }) => sql)),
  ...course.exercises.flatMap(({ exercise }) => [
    ...[exercise.solution, exercise.starter, exercise.independent ?? '', exercise.query ?? '', ...exercise.right],
    ...exercise.wrong.map(({ answer }) => answer),
    ...(exercise.probes ?? []).map(({ given = '', sql }) => `${given};${sql}`),
  ]),
];

const RARE = {
  sqlite: [
    'SELECT offset, end, rows, left, like, by FROM t WHERE offset > 5 ORDER BY offset, end LIMIT 1 OFFSET 2',
    "SELECT CASE WHEN end > 1 THEN end ELSE - - 1 END end, 'a' 'b', a NOT NULL, a ISNULL, ?1, :a FROM main.t 'u' NOT INDEXED",
    "SELECT a IS NOT DISTINCT FROM b = c < d & e + f * g || h COLLATE nocase, a NOT LIKE b ESCAPE '!' IS 1, ~ a -> b",
    'SELECT NOT a BETWEEN b = 1 AND c AND d OR a = NOT b, (a, b) IN (VALUES (1, 2)), a IN () LIMIT 1, 2',
    'SELECT 1 FROM (a NATURAL LEFT OUTER JOIN (b) CROSS JOIN c), d ON 1 JOIN json_each(a.x) e USING (key)',
    'SELECT sum(rows) OVER (w ORDER BY range ROWS BETWEEN 1 + 1 PRECEDING AND CURRENT ROW EXCLUDE TIES) FROM t WINDOW w AS ()',
    'WITH a (b) AS NOT MATERIALIZED (SELECT 1) UPDATE OR IGNORE t AS u SET (a, b) = (1, 2), c = c + 1 FROM a WHERE 1 RETURNING *',
    'INSERT INTO t AS u (a) SELECT b FROM v WHERE 1 ON CONFLICT DO UPDATE SET a = excluded.a WHERE u.a > 1 RETURNING a x',
    'REPLACE INTO t DEFAULT VALUES',
  ],
  postgres: [
    "SELECT DISTINCT ON (a) a desc, a like, t . limit, - 2 ^ b::double precision, c[1:2][3], (d).e, f AT TIME ZONE 'UTC', $1, g ~* 'a' || h",
    "SELECT timestamp with time zone '2025-01-01', interval '1' day to hour, a::numeric(4, 1)[], U&'d', ARRAY[[1], [2]], ARRAY(SELECT 1)",
    "SELECT extract(year FROM a), substring(b FROM 1 FOR 2), position(c IN d), trim(BOTH 'x' FROM e), left(f, 1), g(h => 1)",
    "SELECT a IS NOT TRUE IS NULL, a = b IS UNKNOWN, a NOT BETWEEN SYMMETRIC 1 AND 2, a <> ALL (b), a NOT SIMILAR TO 'b', a<-1, a?|b",
    'SELECT percentile_cont(0.5) WITHIN GROUP (ORDER BY a) FILTER (WHERE b) FROM t GROUP BY GROUPING SETS ((a), ()), ROLLUP (b)',
    'SELECT 1 FROM a JOIN b JOIN c ON x ON y, LATERAL unnest(z) WITH ORDINALITY AS u (v, n), ONLY s.d TABLESAMPLE SYSTEM (1)',
    '((SELECT a FROM t ORDER BY a LIMIT ALL) UNION (TABLE u)) ORDER BY 1 OFFSET 1 ROW FETCH FIRST ROW WITH TIES',
    'SELECT FROM t WHERE a IN ((SELECT 1) UNION SELECT 2) FOR UPDATE SKIP LOCKED LIMIT 1',
    'WITH RECURSIVE n (i) AS (SELECT 1 UNION SELECT i FROM n) CYCLE i SET seen USING path, d AS (DELETE FROM t USING u RETURNING a) SELECT seen FROM n',
    'MERGE INTO t USING u ON t.a = u.a WHEN MATCHED AND b THEN UPDATE SET c = 1 WHEN NOT MATCHED THEN INSERT (a) VALUES (u.a)',
    'INSERT INTO t OVERRIDING SYSTEM VALUE VALUES (DEFAULT, 1) ON CONFLICT ON CONSTRAINT k DO NOTHING',
  ],
};

describe.each(['sqlite', 'postgres'] as const)('as %s', (dialect) => {
  test('the tree of every query and write in the course agrees with the engine’s grammar', () => {
    const statements = scripts.flatMap((script) => splitStatements(cleanSql(script, dialect), dialect));
    const texts = new Set(statements.filter((each) => isQuery(each) || isWrite(each)).map(({ sql }) => sql));
    const compared = [...texts].map((sql) => [sql, disagreements(sql, dialect)]).filter(([, found]) => found);
    expect(compared.length).toBeGreaterThan(2000);
    expect(compared.filter(([, found]) => found.length > 0)).toEqual([]);
  });

  test.each(RARE[dialect])('and so does that of %s', (sql) => {
    expect(disagreements(sql, dialect)).toEqual([]);
  });

  test('any text has a tree, whose nodes lie inside the text and each other', () => {
    const property = fc.property(sqlSoup, (sql) => {
      const outline = new Outline(sql, dialect);
      const open = [outline.whole];
      for (const node of outline.nodes) {
        while (open.length > 1 && open.at(-1).end <= node.start) open.pop();
        expect(node.start <= node.end && covers(open.at(-1), node)).toBe(true);
        open.push(node);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  test.each(['(', '(SELECT ', 'NOT ', '1 + ', 'f(', 'CASE WHEN ', '1 FROM (', 'a FROM a JOIN ', '(WITH a AS '])(
    'twenty thousand of "%s" overflow no stack, and make no more nodes than their length warrants',
    (piece) => {
      for (const closers of ['', ')'.repeat(20_000)]) {
        const outline = new Outline(`SELECT ${piece.repeat(20_000)} 1 ${closers}`, dialect);
        expect(outline.nodes.length).toBeLessThan(3 * outline.tokens.length);
      }
    },
  );
});

test('reading goes on after what does not fit', () => {
  const outline = new Outline('SELECT a, , c. FROM t u ? JOIN v ON u.x = WHERE (b AND GROUP BY d');
  const [core] = outline.cores;
  expect(core.select.items.map((item) => outline.text(item))).toEqual(['a', '', 'c.']);
  expect(core.from.items.map(({ alias }) => alias)).toEqual(['u', 'v']);
  expect([core.where, core.groupBy].map((clause) => outline.text(clause))).toEqual(['(b AND', 'd']);
});

test('a call that is not closed yet leaves FROM to its query', () => {
  const [core] = new Outline('SELECT count(u.a FROM t u', 'postgres').cores;
  expect(core.from.items.map(({ alias }) => alias)).toEqual(['u']);
});

test('a table after its schema is no CTE, and a source knows where its alias stands', () => {
  const outline = new Outline('WITH t AS (SELECT 1) SELECT * FROM main.T, t AS "U"');
  const sources = outline.find('source');
  expect(sources.map((source) => cteOf(outline, source)?.name)).toEqual([undefined, 't']);
  expect(sources.map(({ aliasAt }) => outline.token(aliasAt).text)).toEqual(['T', '"U"']);
});

test('a frame says what it excludes', () => {
  const [frame] = new Outline('SELECT sum(a) OVER (ROWS 1 PRECEDING EXCLUDE NO OTHERS)').find('frame');
  expect(frame.exclusion).toBe('NO OTHERS');
});
