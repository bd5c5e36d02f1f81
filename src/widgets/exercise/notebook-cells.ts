import type { Exercise } from '../../core/exercise.ts';

/** What it takes to go on with an exercise in the notebook: the question as a comment, and the SQL in running order. */
export function notebookCells(exercise: Exercise | undefined, answer: string): string[] {
  if (!exercise) return [answer];
  const asked = (sql: string): string => `${exercise.prompt.replace(/^/gm, '-- ')}\n${sql}`;
  if (exercise.kind === 'predict') return [asked(exercise.query)];
  if (exercise.kind !== 'tune') return [asked(answer)];
  return [exercise.given, asked(answer), exercise.query].filter(Boolean);
}
