import { expect, test, vi } from 'vitest';
import { startMeter } from '../../src/engine/meter.ts';
import { SqliteDatabase } from '../../src/engine/sqlite/database.ts';
import { check, taskWith } from '../support/apiary.ts';

/** The statements that ran on the dataset in the answer's time, and in ours. */
async function statementsOf(task, answer) {
  const statements = { answers: [], ours: [] };
  let isCharged = false;
  startMeter((spell) => (isCharged = spell.isCharged));
  const { stream } = SqliteDatabase.prototype;
  const spy = vi.spyOn(SqliteDatabase.prototype, 'stream').mockImplementation(function (sql, take) {
    const streamed = stream.call(this, sql, take);
    if (this.constructor === SqliteDatabase) statements[isCharged ? 'answers' : 'ours'].push(sql);
    return streamed;
  });
  await check(task, answer).finally(() => spy.mockRestore());
  return statements;
}

test.each([
  ['query', 'SELECT label FROM hive', 'SELECT hive.label FROM hive'],
  ['change', 'DELETE FROM visit', 'DELETE FROM visit WHERE 1'],
])('a %s answer is charged for its own statement alone', async (kind, solution, answer) => {
  const { answers, ours } = await statementsOf(await taskWith({ kind, solution }), answer);
  expect(answers).toEqual([answer]);
  expect(ours).toContain(solution);
});

test('SQL of the exercise’s own that fails is not blamed on the answer', async () => {
  const task = await taskWith({ kind: 'change', solution: 'DELETE FROM visit' });
  const broken = { ...task, exercise: { ...task.exercise, solution: 'DELETE FROM nowhere' } };
  expect(await check(broken, 'DELETE FROM visit')).toMatchObject({ verdict: 'error', reason: 'internal' });
  expect(await check(task, 'DELETE FROM nowhere')).toMatchObject({ verdict: 'error', reason: 'sql' });
});
