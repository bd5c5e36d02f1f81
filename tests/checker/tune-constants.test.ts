import { describe, expect, test } from 'vitest';
import { APIARY, check, sqlite, taskWith } from '../support/apiary.ts';

const large = {
  ...APIARY,
  data: `${APIARY.data}; INSERT INTO hive WITH RECURSIVE n (i) AS (SELECT 4 UNION ALL SELECT i + 1 FROM n WHERE i < 6000)
    SELECT i, 1 + i % 3, 'Hive ' || i, 1 + i % 40, i, date('2020-01-01', (i % 2000) || ' days') FROM n`,
};
const tuning = (where, columns, fields = {}) =>
  taskWith(
    {
      kind: 'tune',
      query: `SELECT label FROM hive AS h WHERE ${where}`,
      solution: `CREATE INDEX i ON hive (${columns})`,
      budget: 20,
      ...fields,
    },
    sqlite,
    large,
  );

describe('an index must help the query with other constants', () => {
  test.each([
    ['h.honey = 77', 'honey', 'honey = 77', 'incorrect'],
    ['77 = honey', 'honey', 'honey = 77', 'incorrect'],
    ['honey = 77', 'honey', 'honey = 77 OR honey = 78 OR honey = 76', 'incorrect'],
    ['honey IN (77, 99)', 'honey', 'honey IN (77, 99)', 'incorrect'],
    [
      "opened BETWEEN '2021-03-01' AND '2021-03-02'",
      'opened',
      "opened BETWEEN '2021-03-01' AND '2021-03-02'",
      'incorrect',
    ],
    ['honey > 5995', 'honey', 'honey > 5995', 'incorrect'],
    ["lower(label) = 'hive 77'", 'lower(label)', "lower(label) = 'hive 77'", 'incorrect'],
    ['honey = 77', 'honey', 'honey IS NOT NULL', 'correct'],
    ['honey = 77 AND keeper_id = 3', 'honey', 'keeper_id = 3', 'correct'],
    ['honey = 77 AND frames > 0', 'honey', 'honey IS NOT NULL AND frames IS NOT NULL', 'correct'],
  ])('%s, on (%s) WHERE %s', async (where, columns, condition, verdict) => {
    const task = await tuning(where, columns);
    const given = await check(task, `${task.exercise.solution} WHERE ${condition}`);
    expect([given.verdict, given.since]).toEqual([verdict, verdict === 'correct' ? undefined : 2]);
  });

  const partial = 'CREATE INDEX i ON hive (honey) WHERE honey = 77';

  test('the message shows the other query, and no meter contradicts it', async () => {
    const { message, tuning: meter } = await check(await tuning('honey = 77', 'honey'), partial);
    expect(message).toMatch(/honey = 76\.0` reads \d+ pages\. With the solution it reads \d pages/);
    expect(meter).toBeUndefined();
  });

  test.each([{ solution: partial }, { right: [partial] }])(
    'unless the exercise has such an index: %o',
    async (fields) => {
      const task = await tuning('honey = 77', 'honey', fields);
      expect((await check(task, 'CREATE INDEX j ON hive (label) WHERE honey = 77')).verdict).toBe('correct');
    },
  );

  test('a rewrite cannot hide the constant', async () => {
    const task = await tuning('honey = 77', 'honey', { rewrite: true });
    for (const answer of [
      `${partial}; SELECT label FROM hive INDEXED BY i WHERE honey = 77`,
      'CREATE INDEX i ON hive ((honey = 77)); SELECT label FROM hive WHERE (honey = 77) = 1',
    ])
      expect((await check(task, answer)).message).toMatch(/with other values/);
  });

  test('a constant in an expression index is fine when it serves every value', async () => {
    const task = await tuning("substr(label, 6) = '77'", 'substr(label, 6), label');
    expect((await check(task, 'CREATE INDEX j ON hive (substr(label, 6))')).verdict).toBe('correct');
  });
});

test.each([
  ['CREATE EXTENSION pg_trgm', 'CREATE EXTENSION'],
  ['create or replace temp view v as select 1', 'CREATE OR REPLACE TEMP VIEW'],
  ['DROP VIEW IF EXISTS v', 'DROP VIEW'],
  ['ALTER TABLE hive ADD x', 'ALTER TABLE'],
  ['WITH a AS (SELECT 1) DELETE FROM hive', 'WITH … DELETE'],
  ['VACUUM', 'VACUUM'],
])('a refusal names and marks %s', async (sql, name) => {
  const { message, place } = await check(await tuning('honey = 77', 'honey'), `ANALYZE; ${sql}`);
  expect(message).toContain(`\`${name}\` cannot`);
  expect(place).toEqual({ from: 9, to: 9 + sql.length });
});
