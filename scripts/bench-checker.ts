// Measures the checker: npm run bench:checker -- [FILE…]. docs/checker.md holds the figures and the method.
import { loadCourse, taskOf } from '../src/course/course.ts';
import { literalAnswer } from '../src/grader/mutants/mutants.ts';
import type { Task } from '../src/model/exercise.ts';
import { resultFromJson } from '../src/model/result.ts';
import { nodeRunner } from '../src/worker/node-pool.ts';
import { reportCheckSpeed } from './bench/check-speed.ts';
import { scoreKnownVerdicts } from './bench/known-verdicts.ts';

async function reportLiteralAnswers(tasks: Task[]): Promise<void> {
  const verdicts = await Promise.all(
    tasks.map(async (task) =>
      task.lock.expected
        ? (await nodeRunner.grade(task, literalAnswer(resultFromJson(task.lock.expected)))).verdict
        : 'none',
    ),
  );
  const given = (verdict: string): string[] =>
    tasks.filter((_, index) => verdicts[index] === verdict).map(({ exercise }) => exercise.id);
  console.log(`Literal answers to ${tasks.length} queries: ${given('incorrect').length} incorrect`);
  for (const verdict of ['correct', 'error']) console.log(`  ${verdict}: ${given(verdict).join(', ') || 'none'}`);
}

for (const file of process.argv.slice(2)) scoreKnownVerdicts(file);

const course = loadCourse('content');
const queries = course.exercises
  .flatMap((entry) => taskOf(course, entry) ?? [])
  .filter(({ exercise }) => exercise.kind === 'query');
await reportLiteralAnswers(queries);
await reportCheckSpeed(
  queries
    .filter(({ exercise }) => exercise.engine === 'sqlite')
    .map((task) => ({ task, answer: task.exercise.independent ?? task.exercise.solution })),
);
