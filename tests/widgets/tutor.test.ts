import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withFixes } from '../../src/core/tutoring.ts';
import { followEdits } from '../../src/widgets/tutor/follow-edits.ts';
import { followSteps, narrowed } from '../../src/widgets/tutor/follow-steps.ts';
import { placeWords } from '../../src/widgets/tutor/place-words.ts';
import { putRight } from '../../src/widgets/tutor/put-right.ts';

/** Text in which each step is written as [old|fix], and a place as [old]. */
function planOf(marked: string) {
  let answer = '';
  const steps = [];
  for (const [, plain, old, fix = ''] of marked.matchAll(/([^[]*)(?:\[([^|\]]*)\|?([^\]]*)\])?/g)) {
    answer += plain;
    if (old === undefined) continue;
    steps.push({ from: answer.length, to: (answer += old).length, fix, says: '', mistake: null });
  }
  return { answer, steps };
}

describe('a place after an edit', () => {
  test.each([
    ['SELECT a FROM t WHERE a [>] 1', 'SELECT a, b\nFROM t WHERE a [>] 1 LIMIT 2', undefined],
    ['SELECT a FROM t WHERE [a = 1]', 'SELECT a FROM t WHERE\n  [a = 1]\n', undefined],
    ['SELECT a FROM t[]', 'SELECT b FROM t[]\n', undefined],
    ['SELECT []a FROM t', 'SELECT\n  []a FROM t', undefined],
    ['WHERE a [>] 1', 'WHERE a [>=] 1', '>'],
    ['WHERE a [= NULL] AND b', 'WHERE a [IS NULL] AND b', '= NULL'],
    ["WHERE a = ['x  y']", "WHERE a = ['x y']", "'x  y'"],
    ['SELECT []o.b FROM o', 'SELECT [o.a,] o.b FROM o', ''],
    ['SELECT [o.a, ]o.b FROM o', 'SELECT []o.b FROM o', 'o.a,'],
    ['SELECT [a] FROM t', '[]', 'SELECT a FROM t'],
  ])('%j becomes %j', (before, after, was) => {
    const [old, now] = [planOf(before), planOf(after)];
    const { from, to } = now.steps[0]!;
    expect(followEdits(old.answer, now.answer)(old.steps[0]!)).toEqual({ from, to, was });
  });

  test('is inside the text, and holds what it held unless it says otherwise', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', ',', '(', 'é'), maxLength: 14 });
    const property = fc.property(text, text, text, text, text, (head, own, tail, newHead, newTail) => {
      const now = newHead + own + newTail;
      const { from, to, was } = followEdits(
        head + own + tail,
        now,
      )({ from: head.length, to: head.length + own.length });
      expect(0 <= from && from <= to && to <= now.length).toBe(true);
      if (was === undefined) expect(now.slice(from, to)).toBe(own);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('steps taken one at a time', () => {
  const PLANS = [
    'SELECT a[|, count(*)] FROM t[| WHERE b > 1][| GROUP BY a][| ORDER BY a]',
    '[|SELECT a ][|FROM (]SELECT a[|, rank() OVER w AS n] FROM t[|)][| WHERE n = 1];',
    'SELECT a FROM t WHERE b [=|IS][ c| NULL][ AND d|][| LIMIT 1]',
  ];

  test.each(PLANS)('land where they belong, in any order and beside other edits: %s', (marked) => {
    const plan = planOf(marked);
    const orders = fc.shuffledSubarray(plan.steps, { minLength: plan.steps.length });
    const property = fc.property(orders, fc.constantFrom('FROM t', 'FROM main.t'), (order, from) => {
      let text = plan.answer.replace('FROM t', from);
      for (const step of order) {
        const place = followSteps(plan, text)(step);
        expect(place.was).toBeUndefined();
        text = withFixes(text, [{ ...place, fix: step.fix }]);
        expect(followSteps(plan, text)(step).isTaken).toBe(true);
      }
      expect(text).toBe(withFixes(plan.answer, plan.steps).replace('FROM t', from));
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('a changed place is never said to have held the fix of another step', () => {
    const plan = planOf('SELECT a FROM [t|t GROUP BY a][| HAVING count(*) > 4]');
    const follow = followSteps(plan, 'SELECT a FROM t WHERE b GROUP BY a HAVING count(*) >= 5');
    expect(plan.steps.map((step) => follow(step).was).join()).not.toMatch(/HAVING|GROUP/);
  });

  test.each([
    ['FROM [t|t GROUP BY a][| ORDER BY a]', 'FROM t[| GROUP BY a][| ORDER BY a]'],
    ['[|SELECT a ][SELECT|FROM (SELECT] a', '[|SELECT a ][|FROM (]SELECT a'],
    ['WHERE a [>|>=] 1[| LIMIT 1]', 'WHERE a [>|>=] 1[| LIMIT 1]'],
  ])('an insertion points at no word that is right: %s', (given, shown) =>
    expect(narrowed(planOf(given))).toEqual(planOf(shown).steps),
  );

  test('a step beside the reader’s own new words has no place to be applied at', () => {
    const plan = planOf(PLANS[0]!);
    const follow = followSteps(plan, 'SELECT a FROM t LIMIT 5');
    expect(plan.steps.map((step) => follow(step).was !== undefined)).toEqual([false, true, true, true]);
  });
});

describe('what has been put right', () => {
  const earlier = planOf('SELECT a FROM t WHERE b [=|IS] NULL AND [c > 1|c > 2] AND d ORDER BY a[| DESC]');
  const fixed = (marked: string) => {
    const now = planOf(marked);
    return putRight(earlier, now).map(({ from, to }) => now.answer.slice(from, to));
  };

  test('is each edited place that needs no more steps', () => {
    expect(fixed('SELECT a FROM t WHERE b IS NULL AND c >= 3 AND d ORDER BY a[| DESC]')).toEqual(['IS', 'c >= 3']);
    expect(fixed('SELECT a FROM t WHERE b IS NULL AND c > 2 AND d ORDER BY a DESC')).toEqual(['IS', 'c > 2', 'DESC']);
  });

  test('is not a place that is wrong in a new way', () =>
    expect(fixed('SELECT a FROM t WHERE b [<>|IS] NULL AND [c > 1|c > 2] AND d ORDER BY a[| DESC]')).toEqual([]));

  test('is not a wrong condition that was deleted, and is now missing elsewhere', () =>
    expect(fixed('SELECT a FROM t WHERE b IS NULL AND d[| AND c > 2] ORDER BY a[| DESC]')).toEqual(['IS']));

  test('is not a part that was cut out with its fault', () => {
    const broken = planOf('SELECT a, [bb|b] FROM t WHERE [cc|c] > 1');
    expect(putRight(broken, planOf('SELECT a, [bb|b] FROM t'))).toEqual([]);
    const surplus = planOf('SELECT [x|a] FROM t WHERE b[ AND c|] ORDER BY a');
    expect(putRight(surplus, planOf('SELECT [x|a] FROM t[| WHERE b]'))).toEqual([]);
  });

  test('is not half of a move', () => {
    const move = planOf('SELECT a FROM t LEFT JOIN u ON b[| AND c] WHERE d[ AND c|]');
    for (const step of move.steps) Object.assign(step, { group: 0 });
    expect(putRight(move, planOf('SELECT a FROM t LEFT JOIN u ON b[| AND c] WHERE d'))).toEqual([]);
    expect(putRight(move, planOf('SELECT a FROM t LEFT JOIN u ON b AND c WHERE d'))).toHaveLength(2);
  });

  test('is a clause that was added right before the next one that is missing', () => {
    const now = planOf('SELECT a FROM t WHERE b[| ORDER BY a]');
    expect(putRight(planOf('SELECT a FROM t[| WHERE b][| ORDER BY a]'), now)).toMatchObject([{ from: 16, to: 23 }]);
  });

  test('is not a place that was left alone', () =>
    expect(fixed('SELECT [x|a] FROM t WHERE b = NULL AND c > 1 AND d ORDER BY a')).toEqual([]));
});

test.each([
  ['SELECT a\nFROM t\nWHERE [a\n  > 1]', { line: 3, text: 'a > 1', follows: '' }],
  ['WHERE a = 1 AND b [=] 2', { line: 1, text: '=', follows: '1 AND b' }],
  ['SELECT a\nFROM t[]', { line: 2, text: '', follows: 'a FROM t' }],
  ['SELECT a[\nFROM t]', { line: 2, text: 'FROM t', follows: '' }],
])('the place in %j is told in words', (marked, words) => {
  const { answer, steps } = planOf(marked);
  expect(placeWords(answer, steps[0]!)).toEqual(words);
});
