import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { findingsOf } from '../../../../src/checker/tutor/findings/findings.ts';
import { valueText } from '../../../../src/core/value.ts';
import { sqlite } from '../../../support/apiary.ts';
import { MEADOW, problemWith } from '../../../support/findings.ts';

const JOINS = ['JOIN', 'LEFT JOIN', 'RIGHT JOIN', 'FULL JOIN'];
const ONS = ['h.keeper_id = k.id', 'h.id = k.id', 'h.keeper_id = k.mentor_id'];
const TESTS = [
  "k.town = 'Bergen'",
  "k.town <> 'Delft'",
  "k.town = 'Oslo'",
  'k.mentor_id IS NULL',
  'h.id IS NULL',
  'h.frames > 9',
  'h.frames > 0',
  'h.honey <= 4',
  'h.frames > 12 OR k.id < 2',
  "h.label LIKE '%e%'",
];

const queries = fc
  .record({
    join: fc.constantFrom(...JOINS),
    on: fc.constantFrom(...ONS),
    tests: fc.shuffledSubarray(TESTS, { maxLength: 3 }),
    isInCte: fc.boolean(),
  })
  .map(({ join, on, tests, isInCte }) => {
    const from = `FROM keeper k ${join} hive h ON ${on}`;
    const where = tests.length > 0 ? `WHERE ${tests.map((one) => `(${one})`).join(' AND ')}` : '';
    const select = `SELECT k.id AS a, h.id AS b ${from} ${where}`;
    return { from, tests, sql: isInCte ? `WITH pairs AS (${select}) SELECT * FROM pairs` : select };
  });

test('each claim about a row or a test holds when it is put to the engine', async () => {
  const engine = { ...sqlite, trials: 1 };
  const database = await sqlite.open(MEADOW);
  const rowsOf = async (sql) => (await database.execute(sql)).rows.map((row) => row.map(valueText).join(', '));
  const checked = { missing: 0, extra: 0, values: 0, idle: 0 };
  const property = fc.asyncProperty(queries, queries, async (solution, answer) => {
    const [expected, yours] = [await rowsOf(solution.sql), await rowsOf(answer.sql)];
    fc.pre(expected.toSorted().join() !== yours.toSorted().join());
    const problem = await problemWith(engine, { solution: solution.sql });
    const verdict = { ...(await problem.grade(answer.sql)), counterexample: undefined };
    const findings = await findingsOf(problem, answer.sql, verdict);
    expect(findings.length).toBeGreaterThan(0);
    expect(await findingsOf(problem, answer.sql, verdict)).toEqual(findings);
    const passing = (condition) => rowsOf(`SELECT k.id, h.id ${answer.from} WHERE ${condition} ORDER BY 1, 2`);
    for (const { says, place } of findings.filter(({ isNote }) => !isNote)) {
      for (const own of solution.tests.filter((one) => !answer.sql.includes(one))) expect(says).not.toContain(own);
      const [, none] = /^No (?:joined )?row passes `([^`]*)`\./.exec(says) ?? [];
      const [, every] = /^Every row passes `([^`]*)`\./.exec(says) ?? [];
      if (none) expect(await passing(none), says).toEqual([]);
      if (every) expect(await passing(every), says).toEqual(await passing('true'));
      if (none ?? every) expect(answer.sql.slice(place.from, place.to)).toBe(none ?? every);
      if (none ?? every) checked.idle++;
      const [, row, a, b, fate] = /^The row \(((\w+), (\w+))\) is (dropped|not expected)/.exec(says) ?? [];
      if (!row) continue;
      expect([yours.includes(row), expected.includes(row)], says).toEqual([fate !== 'dropped', fate === 'dropped']);
      checked[fate === 'dropped' ? 'missing' : 'extra']++;
      const [, how, condition] = /(dropped by|It passes) `([^`]*)`/.exec(says) ?? [];
      if (condition) expect((await passing(condition)).includes(row), says).toBe(how === 'It passes');
      if (/dropped by (the|a) join/.test(says)) expect(await passing('true'), says).not.toContain(row);
      else expect(await passing('true'), says).toContain(row);
      if (/No row of `hive` matches it/.test(says)) expect(b, says).toBe('NULL');
      for (const [, alias, column, value] of says
        .replace(/Another of.*/, '')
        .matchAll(/`([kh])\.(\w+)` is ('[^']*'|NULL|\d+(?:\.\d+)?)/g)) {
        const [table, id] = alias === 'k' ? ['keeper', a] : ['hive', b];
        expect(await rowsOf(`SELECT (SELECT ${column} FROM ${table} WHERE id = ${id}) IS ${value}`), says).toEqual([
          '1',
        ]);
        checked.values++;
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 80 });
  await database.close();
  for (const count of Object.values(checked)) expect(count).toBeGreaterThan(10);
}, 60_000);

const LARGE = {
  ...MEADOW,
  data: `
    INSERT INTO keeper WITH RECURSIVE r (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM r WHERE n < 40000)
      SELECT n, 'K' || n, 'T' || (n % 50), NULL FROM r;
    INSERT INTO hive SELECT id, id, 'H' || id, 1 + id % 30, NULL, '2025-01-01' FROM keeper;`,
};

// Each of these answers is quick, but without its LIMIT or its WHERE it would pass over more than a billion pairs of rows.
test.each([
  'SELECT k.id FROM keeper k, hive h WHERE k.id = 7 AND h.id = 7',
  'SELECT k.id FROM keeper k JOIN hive h ON h.frames + k.id < 0 WHERE k.id = 7',
  'SELECT k.id FROM keeper k WHERE id < 3 AND 0 < (SELECT count(*) FROM hive h WHERE h.frames + 0 = k.id + 0)',
  'SELECT (SELECT count(*) FROM hive h WHERE h.frames + 0 = k.id + 0) FROM keeper k LIMIT 1',
])(
  'effort is bounded on large tables: %s',
  async (answer) => {
    let statements = 0;
    const counting = (database) =>
      Object.assign(Object.create(database), { execute: (...args) => (statements++, database.execute(...args)) });
    const engine = { ...sqlite, trials: 20, open: async (dataset) => counting(await sqlite.open(dataset)) };
    const problem = await problemWith(engine, { solution: 'SELECT id FROM keeper WHERE id IN (7, 9)' }, LARGE);
    const verdict = await problem.grade(answer);
    statements = 0;
    expect(await findingsOf(problem, answer, verdict)).not.toEqual([]);
    expect(statements).toBeLessThan(60);
  },
  60_000,
);
