import { expect, test } from 'vitest';
import { findings } from '../../../../src/checker/tutor/jobs.ts';
import { check, sqlite, taskWith } from '../../../support/apiary.ts';

const JAR = 'CREATE TABLE jar (grams INTEGER, spare TEXT);';
const BIGGEST = 'AS SELECT keeper_id, max(frames) AS frames FROM hive GROUP BY keeper_id';
const task = await taskWith({
  kind: 'schema',
  prompt: 'Create a table `jar` with `grams`, and a view `biggest`.',
  solution: `${JAR} CREATE VIEW biggest ${BIGGEST}`,
  probes: [
    { says: 'It takes a jar.', sql: 'INSERT INTO jar (grams) VALUES (250)', expect: 'succeeds' },
    {
      says: 'The view follows a change.',
      given: 'UPDATE hive SET frames = 20 WHERE id = 2',
      sql: 'SELECT frames FROM biggest WHERE keeper_id = 1',
      expect: [[20]],
    },
  ],
});

const told = async (answer) => findings(sqlite, { question: task, answer, verdict: await check(task, answer) });

test.each([
  [`${JAR} CREATE TABLE biggest ${BIGGEST}`, /^Your `biggest` is a table, not a view/],
  [`${JAR} CREATE VIEW bigest ${BIGGEST}`, /there is no view `biggest`/],
  [`CREATE VIEW biggest ${BIGGEST}; BEGIN; ${JAR}`, /there is no table `jar`/],
  [`CREATE TABLE jar (weight INTEGER); CREATE VIEW biggest ${BIGGEST}`, /^Your `jar` has no column `grams`\.$/],
])('%s', async (answer, says) => expect(await told(answer)).toEqual([{ says: expect.stringMatching(says) }]));

test('a slip in the query of a view is placed in the answer', async () => {
  const answer = `${JAR} CREATE VIEW biggest AS SELECT keeper_id, frames FROM hive GROUP BY keeper_id`;
  const [{ says, place }] = await told(answer);
  expect(says).toMatch(/neither in `GROUP BY` nor inside an aggregate/);
  expect(answer.slice(place.from, place.to)).toBe('frames');
});
