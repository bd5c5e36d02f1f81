import { expect, test } from 'vitest';
import { problemOf } from '../../../src/checker/tutor/problem.ts';
import { withFixes } from '../../../src/core/tutoring.ts';
import { loadCourse, taskOf } from '../../../src/course/course.ts';
import { loadPostgres } from '../../../src/engine/postgres/engine.ts';
import { nodePostgres } from '../../../src/runtime/node/node-postgres.ts';
import { codeTokens } from '../../../src/sql/tokens/tokens.ts';
import { sqlite } from '../../support/apiary.ts';
import { lawfulSteps } from '../../support/steps-to-run.ts';
import { seededPick, withSlip } from '../../support/typing-slips.ts';

const course = loadCourse('content');

test.each([
  { name: 'sqlite', every: 10, kinds: ['query', 'change', 'schema', 'tune'], load: async () => sqlite },
  { name: 'postgres', every: 1, kinds: ['query'], load: async () => loadPostgres(await nodePostgres()) },
])(
  'solutions with a slip or two are made to run on $name, and mostly restored',
  async ({ name, every, kinds, load }) => {
    const engine = { ...(await load()), trials: 1 };
    const pick = seededPick(20_250_701);
    const spelling = (sql) =>
      codeTokens(sql, name)
        .map(({ key, text }) => key || text)
        .join(' ');
    const entries = course.exercises.filter(
      ({ exercise }) => exercise.engine === name && kinds.includes(exercise.kind),
    );
    const count = { failing: 0, fixed: 0, restored: 0 };
    for (const entry of entries.filter((_, index) => index % every === 0)) {
      const problem = problemOf(engine, taskOf(course, entry));
      const { solution } = entry.exercise;
      const once = withSlip(solution, name, pick);
      const answer = pick(2) ? withSlip(once, name, pick) : once;
      if ((await problem.grade(answer)).verdict !== 'error') continue;
      const steps = await lawfulSteps(problem, answer);
      count.failing++;
      count.fixed += Number(steps.length > 0);
      count.restored += Number(spelling(withFixes(answer, steps)) === spelling(solution));
    }
    expect(count.failing).toBeGreaterThan(10);
    expect(count.fixed / count.failing).toBeGreaterThan(0.9);
    expect(count.restored / count.failing).toBeGreaterThan(0.65);
  },
  300_000,
);
