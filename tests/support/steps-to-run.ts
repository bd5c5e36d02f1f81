import { expect } from 'vitest';
import { stepsToRun } from '../../src/checker/tutor/running/steps-to-run.ts';
import { withFixes } from '../../src/core/tutoring.ts';

/** The steps for an answer that fails, once they are shown to keep the contract. */
export async function lawfulSteps(problem, answer) {
  const steps = await stepsToRun(problem, answer);
  expect(steps.length, answer).toBeLessThanOrEqual(5);
  const sorted = steps.toSorted((a, b) => a.from - b.from);
  for (const [index, step] of sorted.entries()) {
    const { from, to, fix, says } = step;
    expect(from, answer).toBeGreaterThan(sorted[index - 1]?.to ?? -1);
    expect([from <= to, to <= answer.length, fix !== answer.slice(from, to)], answer).toEqual([true, true, true]);
    expect(says, answer).toMatch(/^[A-Z`].*[.?]$/);
    if (!/^[a-z]{0,3}$|^\.$/i.test(fix.trim())) expect(says, answer).not.toContain(fix.trim());
    const clauses = fix
      .replace(/\(SELECT.*/is, '')
      .match(/\b(SELECT|FROM|WHERE|GROUP BY|HAVING|ORDER BY|LIMIT)\b(?![^(]*\))/gi);
    expect(clauses?.length ?? 0, answer).toBeLessThanOrEqual(1);
    const others = steps.filter((other) => other !== step);
    expect((await problem.grade(withFixes(answer, others))).verdict, `${answer} without ${fix}`).toBe('error');
  }
  if (steps.length > 0) expect((await problem.grade(withFixes(answer, steps))).verdict, answer).not.toBe('error');
  return steps;
}
