import { loadCourse, taskOf } from '../../src/course/course.ts';
import { literalAnswer } from '../../src/checker/mutants/mutants.ts';
import type { Task } from '../../src/core/exercise.ts';
import { resultFromJson } from '../../src/core/result.ts';
import { nodeRunner } from '../../src/course/worker/pool.ts';
import { reportCheckSpeed } from './check-speed.ts';
import { scoreKnownVerdicts } from './known-verdicts.ts';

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

/** `files` hold pairs of queries whose verdicts are known. */
export async function benchChecker(files: string[]): Promise<void> {
  for (const file of files) scoreKnownVerdicts(file);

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
}
