import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sortsResult } from '../../src/sql/sorts-result.ts';
import { compare } from '../support/apiary.ts';
import { courseWith, rowcraft } from '../support/small-course.ts';

test.each([
  ['SELECT a FROM t ORDER BY a;', true],
  ['(SELECT a FROM t ORDER BY a)', true],
  ['SELECT a FROM t UNION SELECT a FROM u ORDER BY 1', true],
  ['SELECT * FROM (SELECT a FROM t ORDER BY a) AS s', false],
  ['SELECT rank() OVER (ORDER BY a) FROM t -- ORDER BY a', false],
])('whether %s sorts its result', (sql, sorts) => expect(sortsResult(sql, 'postgres')).toBe(sorts));

test('compare does not call an order wrong when the reference sorts only in a subquery', async () => {
  const reference = 'SELECT id FROM (SELECT id FROM hive ORDER BY id)';
  expect(await compare(reference, 'SELECT id FROM hive ORDER BY id DESC', { ordered: true })).toMatchObject({
    verdict: 'incorrect',
    message: expect.stringMatching(/does not guarantee its order/),
  });
});

test('a newly found fault is a warning under an old lock, and a problem from --update on', () => {
  const content = courseWith({ unsorted: { ordered: true, sqliteOnly: 'It keeps this test quick.' } });
  const checked = (...flags) => {
    const { status, lines } = rowcraft('check', '--content', content, '--json', ...flags, 'unsorted');
    const [{ ok, problems, warnings }] = lines();
    return { status, ok, problems, warnings };
  };
  const fault = [expect.stringMatching(/the solution has no ORDER BY/)];
  const failed = { status: 1, ok: false, problems: fault, warnings: undefined };
  checked('--update');
  const lock = join(content, 'chapters/01-bees/exercises/unsorted.lock.json');
  writeFileSync(lock, JSON.stringify({ ...JSON.parse(readFileSync(lock, 'utf8')), checks: undefined }));
  expect(checked()).toEqual({ status: 0, ok: true, problems: [], warnings: fault });
  expect(checked('--update')).toEqual(failed);
  expect(checked()).toEqual(failed);
});

test('under an old lock, a design that a generated test fails and a surviving mutant are warnings', () => {
  const jar = {
    kind: 'schema',
    prompt: 'Create `jar`. Its `grams` is required. It has a `note`.',
    solution: 'CREATE TABLE jar (grams INTEGER NOT NULL, note TEXT)',
    right: ['CREATE TABLE jar (grams INTEGER, note TEXT)'],
    probes: [{ says: 'It takes a jar.', sql: "INSERT INTO jar VALUES (250, 'Lime')", expect: 'succeeds' }],
  };
  const lock = { 'chapters/01-bees/exercises/jar.lock.json': '{"version": 1, "expected": null, "witnesses": []}' };
  const { status, stdout, stderr } = rowcraft('check', '--content', courseWith({ jar }, lock), 'jar');
  expect(status).toBe(0);
  expect(stdout + stderr).toContain('add under "open:" the line - nulls jar.grams');
  expect(stdout + stderr).toContain('"add NOT NULL to jar.note"');
});

test('under an old lock, a wrong answer that now has a better name is a warning, and any other name is a problem', () => {
  const checked = (answer) => {
    const middle = {
      solution: 'SELECT id FROM hive WHERE frames > 4 AND frames < 9',
      wrong: [{ answer, mistake: 'missing-condition' }],
      sqliteOnly: 'It keeps this test quick.',
    };
    const content = courseWith({ middle });
    rowcraft('check', '--content', content, '--update', 'middle');
    const lock = join(content, 'chapters/01-bees/exercises/middle.lock.json');
    writeFileSync(lock, JSON.stringify({ ...JSON.parse(readFileSync(lock, 'utf8')), checks: undefined }));
    return rowcraft('check', '--content', content, '--json', 'middle').lines()[0];
  };
  expect(checked('SELECT id FROM hive WHERE 4 < frames < 9')).toMatchObject({
    ok: true,
    warnings: [expect.stringContaining('is named chained-comparison')],
  });
  expect(checked('SELECT id FROM hive WHERE frames > 4 AND frames <= 9').ok).toBe(false);
});
