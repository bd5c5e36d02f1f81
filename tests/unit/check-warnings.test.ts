import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sortsResult } from '../../src/sql/sorts-result.ts';
import { compare } from './support/apiary.ts';
import { courseWith, rowcraft } from './support/small-course.ts';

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
