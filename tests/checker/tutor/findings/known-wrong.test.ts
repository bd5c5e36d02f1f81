import { describe, expect, test } from 'vitest';
import { authorsFindings } from '../../../../src/checker/tutor/findings/known-wrong/known-wrong.ts';
import { APIARY, check, sqlite, taskWith } from '../../../support/apiary.ts';

async function told(task, answer) {
  const verdict = await check(task, answer);
  expect(verdict.verdict).toBe('incorrect');
  return (await authorsFindings(sqlite, { task, answer, verdict }))[0]?.says;
}

const toldInTurn = (task, cases) =>
  test.each(cases)('%s', async (answer, says) => expect(await told(task, answer)).toBe(says));

describe('a query', async () => {
  const task = await taskWith({
    solution:
      'SELECT id, name FROM keeper k WHERE NOT EXISTS (SELECT 1 FROM hive WHERE keeper_id = k.id AND frames < 9)',
    wrong: [
      {
        answer: 'SELECT DISTINCT k.id, name FROM keeper k JOIN hive ON keeper_id = k.id WHERE frames >= 9',
        says: 'Some.',
      },
      { answer: 'SELECT id, name FROM keeper WHERE town = NULL', says: 'Empty.' },
    ],
  });
  const some = (condition) => `SELECT id, name FROM keeper WHERE id IN (SELECT keeper_id FROM hive WHERE ${condition})`;

  toldInTurn(task, [
    [some('frames > 8'), 'Some.'],
    ['SELECT name, id FROM keeper WHERE id IN (SELECT keeper_id FROM hive WHERE NOT frames < 9)', 'Some.'],
    // These give the same rows on the dataset.
    [some('frames > 9'), undefined],
    [some('honey > 3'), undefined],
    [some("frames > 8 AND label <> 'Thyme'"), undefined],
    ['SELECT id, name FROM keeper WHERE id < 0 AND id > 0', undefined],
    ['SELECT id, name FROM keeper WHERE town = NULL', undefined],
  ]);

  test('is told neither of two sentences that fit', async () => {
    const wrong = [...task.exercise.wrong, { answer: some('frames >= 9'), says: 'Other.' }];
    expect(await told({ ...task, exercise: { ...task.exercise, wrong } }, some('frames > 8'))).toBeUndefined();
  });

  test('with the right rows is not told of a fault that no data showed', async () => {
    const solution = 'SELECT label AS hive FROM hive';
    const wrong = [{ answer: 'SELECT label FROM hive WHERE length(label) * frames <> 9973', says: 'Rare.' }];
    expect(await told(await taskWith({ solution, names: true, wrong }), 'SELECT label FROM hive')).toBeUndefined();
  });

  test('must have the same order, where that counts', async () => {
    const sorted = (terms) => `SELECT label FROM hive ORDER BY ${terms}`;
    const wrong = [{ answer: sorted('id DESC'), says: 'By id.' }];
    const ordered = await taskWith({ solution: sorted('opened DESC, id'), ordered: true, wrong });
    expect(await told(ordered, sorted('-id'))).toBe('By id.');
    expect(await told(ordered, sorted('label DESC, id'))).toBeUndefined();
  });
});

describe('a change', async () => {
  const task = await taskWith({
    kind: 'change',
    solution: 'UPDATE hive SET honey = honey + 1 WHERE frames > 9',
    wrong: [
      { answer: 'UPDATE hive SET honey = honey + CASE WHEN frames > 9 THEN 1 END', says: 'Erased.' },
      { answer: 'UPDATE hive SET frames = 0', says: 'Refused.' },
    ],
  });
  toldInTurn(task, [
    ['UPDATE hive SET honey = NULL WHERE frames <= 9; UPDATE hive SET honey = 1 + honey', 'Erased.'],
    ['UPDATE hive SET honey = honey + CASE WHEN frames > 8 THEN 1 END', undefined],
    ['UPDATE hive SET frames = 0 WHERE id > 3', undefined],
  ]);
});

describe('a design', async () => {
  const jar = (grams) => `CREATE TABLE jar (grams INTEGER ${grams})`;
  const task = await taskWith({
    kind: 'schema',
    prompt: 'Create `jar`. Its `grams` is required, and is from 1 to 500.',
    solution: jar('NOT NULL CHECK (grams BETWEEN 1 AND 500)'),
    probes: [
      { says: 'It takes a jar.', sql: 'INSERT INTO jar VALUES (250)', expect: 'succeeds' },
      { says: 'It refuses NULL.', sql: 'INSERT INTO jar VALUES (NULL)', expect: 'fails' },
    ],
    wrong: [{ answer: jar('CHECK (grams BETWEEN 1 AND 500)'), says: 'NULL passes a CHECK.' }],
  });
  toldInTurn(task, [
    [jar('CONSTRAINT sane CHECK (grams > 0) CHECK (grams < 501)'), 'NULL passes a CHECK.'],
    // It fails the same probe, and more of the generated tests.
    [jar(''), undefined],
    [jar('NOT NULL'), undefined],
  ]);
});

describe('a tuning', async () => {
  const data = `${APIARY.data}; INSERT INTO hive WITH RECURSIVE n (i) AS (SELECT 4 UNION ALL SELECT i + 1 FROM n WHERE i < 6000)
    SELECT i, 1, 'Hive ' || i, 1 + i % 40, i, '2020-01-01' FROM n`;
  const labels = (condition) => `SELECT label FROM hive WHERE ${condition}`;
  const fields = {
    kind: 'tune',
    query: labels('id / 10 = 7'),
    solution: labels('id BETWEEN 70 AND 79'),
    budget: 10,
    rewrite: true,
    wrong: [
      { answer: 'CREATE INDEX a ON hive (frames, label)', says: 'Wrong columns.' },
      { answer: labels('id - 70 BETWEEN 0 AND 9'), says: 'Still a scan.' },
      { answer: labels('id + 0 BETWEEN 70 AND 80'), says: 'One too many.' },
    ],
  };
  toldInTurn(await taskWith(fields, sqlite, { ...APIARY, data }), [
    ['create index if not exists mine on "hive" (FRAMES asc, label);', 'Wrong columns.'],
    ['CREATE INDEX a ON hive (label, frames)', undefined],
    ['SELECT h.label FROM hive h WHERE h.id * 1 BETWEEN 70 AND 79', 'Still a scan.'],
    [labels('id >= 70 AND id <= 80'), 'One too many.'],
    [labels('id >= 71 AND id <= 80'), undefined],
  ]);
});
