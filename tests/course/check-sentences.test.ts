import { expect, test } from 'vitest';
import { courseWith, rowcraft } from '../support/small-course.ts';

const labels = (condition, says) => ({ answer: `SELECT label FROM hive WHERE ${condition}`, says });
const sqliteOnly = 'It keeps this test quick.';
const PREDICT = {
  kind: 'predict',
  query: 'SELECT town FROM keeper',
  asks: 'row-count',
  solution: 3,
  choices: [1, 2, 3],
};

function checked(content, ...flags) {
  const { lines } = rowcraft('check', '--content', content, '--json', ...flags);
  return Object.fromEntries(lines().map((line) => [line.id, line]));
}

test('each sentence must reach its own wrong answer, and each wrong choice needs a reason', () => {
  const reports = checked(
    courseWith({
      fine: {
        sqliteOnly,
        wrong: [labels('frames >= 9', 'Nine.'), labels('frames > 8', 'Nine.'), labels('frames < 9', 'Few.')],
      },
      twins: { sqliteOnly, wrong: [labels('frames >= 9', 'Nine.'), labels('frames > 8', 'Eight.')] },
      empty: { sqliteOnly, wrong: [labels('frames = NULL', 'Nothing.')] },
      unexplained: { ...PREDICT, wrong: [{ answer: 2, says: 'Two towns.' }] },
    }),
    '--update',
  );
  expect(reports.fine.problems).toEqual([]);
  expect(reports.twins.problems).toContainEqual(expect.stringMatching(/wrong answers 1 and 2 behave alike/));
  expect(reports.empty.problems).toEqual([expect.stringMatching(/would never be shown/)]);
  expect(reports.unexplained.problems).toEqual([expect.stringMatching(/wrong choice 1 has no reason/)]);
});

test('under an old lock, choices without reasons are only warnings', () => {
  const lock = { 'chapters/01-bees/exercises/old.lock.json': '{"version": 1, "expected": null, "witnesses": []}' };
  const { old } = checked(courseWith({ old: PREDICT }, lock), 'old');
  expect(old).toMatchObject({
    ok: true,
    warnings: [expect.stringMatching(/choice 1/), expect.stringMatching(/choice 2/)],
  });
});
