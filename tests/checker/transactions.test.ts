import { describe, expect, test } from 'vitest';
import { nodeRunner } from '../../src/course/worker/pool.ts';
import { APIARY, check, sqlite, taskWith } from '../support/apiary.ts';

const ONE = 'UPDATE hive SET honey = 0;';
const TWO = 'DELETE FROM visit;';

describe('an isolation level is read from the engine', async () => {
  const { exercise, lock } = await taskWith({ kind: 'change', solution: `${ONE} ${TWO}` }, { ...sqlite, trials: 20 });
  const solution = `BEGIN ISOLATION LEVEL REPEATABLE READ; ${ONE} ${TWO} COMMIT`;
  const task = {
    exercise: { ...exercise, engine: 'postgres', solution, requires: ['ISOLATION LEVEL REPEATABLE READ'] },
    dataset: APIARY,
    lock: { ...lock, witnesses: [] },
  };

  test.each([
    [
      `SET default_transaction_isolation = 'repeatable read'; BEGIN; ${ONE} ${TWO} COMMIT; TABLE hive`,
      /^Correct|No difference/,
    ],
    [`CREATE TEMP TABLE a (LIKE hive); ${solution}; CREATE TEMP TABLE b AS TABLE hive`, /^Correct|No difference/],
    [`CREATE TEMP TABLE b AS TABLE hive; ${solution}`, /`CREATE` ran as `READ COMMITTED`/],
    [`SET TRANSACTION ISOLATION LEVEL REPEATABLE READ; BEGIN; ${ONE} ${TWO} COMMIT`, /ran as `READ COMMITTED`/],
    [`SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL REPEATABLE READ; ${ONE} ${TWO}`, /one transaction/],
  ])('%s', async (answer, message) => expect((await nodeRunner.grade(task, answer)).message).toMatch(message));
});

describe('BEGIN must hold all the changes', async () => {
  const engine = { ...sqlite, trials: 20 };
  const task = await taskWith({ kind: 'change', solution: `BEGIN; ${ONE} ${TWO} COMMIT`, requires: ['BEGIN'] }, engine);

  test.each([
    [`BEGIN IMMEDIATE; SAVEPOINT s; ${TWO} RELEASE s; ${ONE} END; SELECT * FROM hive`, 'correct', undefined],
    [`BEGIN; ${ONE} COMMIT; BEGIN; ${TWO} COMMIT`, 'incorrect', 2],
    [`BEGIN; COMMIT; ${ONE} ${TWO}`, 'incorrect', 2],
    [`${ONE} ${TWO}`, 'incorrect', undefined],
  ])('%s', async (answer, verdict, since) => {
    const given = await check(task, answer, engine);
    expect([given.verdict, given.since]).toEqual([verdict, since]);
  });

  test('foreign keys may be deferred before it', async () => {
    const parent = "INSERT INTO hive VALUES (900, NULL, 'Ivy', 1, 0, '2025-01-01');";
    const child = "INSERT INTO visit VALUES (900, '2025-01-02', 0);";
    const solution = `BEGIN; ${parent} ${child} COMMIT`;
    const adding = await taskWith({ kind: 'change', solution, requires: ['BEGIN'] }, engine);
    const answer = `PRAGMA defer_foreign_keys = ON; BEGIN; ${child} ${parent} COMMIT`;
    expect((await check(adding, answer, engine)).verdict).toBe('correct');
  });
});
