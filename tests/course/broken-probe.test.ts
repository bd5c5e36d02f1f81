import { expect, test } from 'vitest';
import { checkCourse } from '../../src/course/check.ts';
import { loadCourse, taskOf } from '../../src/course/course.ts';
import { nodeRunner } from '../../src/course/worker/pool.ts';
import { courseWith } from '../support/small-course.ts';

const SOLUTION = 'CREATE TABLE jar (grams INTEGER NOT NULL)';
const LAX = 'CREATE TABLE jar (grams INTEGER)';
const SOUND = { says: 'A jar has a weight.', sql: 'INSERT INTO jar VALUES (NULL)', expect: 'fails' };
const designWith = (probe) => ({
  kind: 'schema',
  solution: SOLUTION,
  right: ['CREATE TABLE jar (grams INT NOT NULL)'],
  wrong: [{ answer: LAX }],
  probes: [SOUND, { says: 'A jar can be added.', sql: 'INSERT INTO jar VALUES (1)', expect: 'succeeds', ...probe }],
});
const root = courseWith({
  sound: designWith({}),
  statement: designWith({ sql: 'INSERT INTO jra VALUES (1)' }),
  given: designWith({ given: 'INSRET INTO jar VALUES (1)' }),
  rows: designWith({ sql: 'SELECT count(*) FROM jar', expect: [[1]] }),
});
const reports = await Array.fromAsync(checkCourse(loadCourse(root), ['bees'], true));
const course = loadCourse(root);
const verdictOn = (id, answer) =>
  nodeRunner.grade(
    taskOf(
      course,
      course.exercises.find((entry) => entry.id === id),
    ),
    answer,
  );

test.each(['statement', 'given', 'rows'])('a probe with broken %s never fails an answer', async (id) => {
  for (const answer of [SOLUTION, LAX])
    expect(await verdictOn(id, answer)).toMatchObject({ verdict: 'error', reason: 'internal' });
  const faults = reports.find((report) => report.id === id).problems.map(({ fault }) => fault);
  expect(faults.filter((fault) => fault.includes('probes'))).toEqual([
    expect.stringMatching(/^the solution does not pass[^]*fails one of its probes\. A jar can be added\. /),
  ]);
});

test('a probe that the solution passes still counts', async () => {
  expect((await verdictOn('sound', LAX)).verdict).toBe('incorrect');
});
