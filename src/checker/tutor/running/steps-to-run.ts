import type { RepairStep } from '../../../core/tutoring.ts';
import { forbiddenUses } from '../../kinds/forbids.ts';
import type { Problem } from '../problem.ts';
import { searchRepairs } from './search.ts';
import { Trials } from './trials.ts';

/** Several times the longest answer in the course. */
const MAX_LENGTH = 8000;

/** Steps after which an answer that fails is `correct` or `incorrect`. None if there are no such steps. */
export async function stepsToRun(problem: Problem, answer: string): Promise<RepairStep[]> {
  if (problem.kind === 'predict' || answer.length > MAX_LENGTH) return [];
  const trials = new Trials(problem);
  const fixedAnswers = await searchRepairs(trials, answer, problem.solutions).finally(() => trials.close());
  const forbiddenIn = (sql: string): string[] =>
    problem.task
      ? forbiddenUses(problem.task.exercise, problem.engine.name, sql).map(({ technique }) => technique)
      : [];
  const own = forbiddenIn(answer);
  const allowed = fixedAnswers.filter(({ text }) => forbiddenIn(text).every((technique) => own.includes(technique)));
  // The grader decides, because it also refuses some text that the engine runs.
  for (const { steps, text } of allowed) if ((await problem.grade(text)).verdict !== 'error') return steps;
  return [];
}
