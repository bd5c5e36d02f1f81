import type { TutorRequest } from '../checker/tutor/problem.ts';
import type { RepairStep } from '../core/tutoring.ts';
import type { Verdict } from '../core/verdict.ts';
import { code } from '../core/words.ts';
import { taskOf, type Course } from '../course/course.ts';
import { pool } from '../course/worker/pool.ts';
import { Runner } from '../runtime/runner.ts';

export interface TutorFields {
  steps: Omit<RepairStep, 'evidence'>[];
  findings: string[];
}

const runner = new Runner(pool);

/** A record that cannot be read has no question or no answer. */
export async function tutorFields({ question, answer, verdict }: Partial<TutorRequest>): Promise<TutorFields> {
  if (!question || answer === undefined || !verdict) return { steps: [], findings: [] };
  const request = { question, answer, verdict, omitsRows: true };
  const [{ steps, done }, findings] = await Promise.all([runner.steps(request), runner.findings(request)]);
  return {
    steps: steps.map(({ from, to, says, mistake, fix }) => ({ from, to, says, mistake, fix })),
    findings: [...(done ? [done] : []), ...findings.map(({ says }) => says)],
  };
}

function changeOf(answer: string, { from, to, fix }: TutorFields['steps'][number]): string {
  const [before, after] = [answer.slice(from, to).trim(), fix.trim()];
  if (!before) return `Add ${code(after)}.`;
  return after ? `Change ${code(before)} to ${code(after)}.` : `Remove ${code(before)}.`;
}

/** What `--steps` adds to a graded answer. */
export type TutorMark = (mark: { exercise: string | null; answer?: string; verdict: Verdict }) => Promise<TutorFields>;

export const tutorOf =
  (course: Course): TutorMark =>
  async ({ exercise, answer, verdict }) => {
    const entry = course.exercises.find(({ id }) => id === exercise);
    const task = entry && taskOf(course, entry);
    if (!task || answer === undefined || verdict.verdict !== 'incorrect')
      return tutorFields({ question: task, answer, verdict });
    // A mark does not keep the results on the dataset, and findings are about those.
    const { comparisons } = await runner.grade(task, answer);
    return tutorFields({ question: task, answer, verdict: { ...verdict, comparisons } });
  };

export function printTutoring(answer: string, { steps, findings }: TutorFields): void {
  const lines = [...findings, ...steps.map((step, at) => `Step ${at + 1}: ${step.says} ${changeOf(answer, step)}`)];
  for (const line of lines) console.log(line.replace(/^/gm, '  '));
}
