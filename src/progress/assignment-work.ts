import type { ExerciseProgress } from './format.ts';
import type { ProgressFile } from './progress-file.ts';

export type Standing = 'solved' | 'started' | 'unanswered';

export const standingOf = ({ solved, draft }: ExerciseProgress): Standing =>
  solved ? 'solved' : draft?.trim() ? 'started' : 'unanswered';

/** The work on one assignment, and nothing else of the reader's. */
export function handInOf(
  name: string,
  assignment: NonNullable<ProgressFile['assignment']>,
  progressOf: (id: string) => ExerciseProgress,
  now: Date,
): ProgressFile {
  const entries = assignment.exercises
    .map((id) => {
      // Named one by one, because the reader is told just what the file holds.
      const { solved, draft, hintsSeen, solutionSeen, mistakes } = progressOf(id);
      return [id, { solved, draft, hintsSeen, solutionSeen, mistakes }] as const;
    })
    .filter(([, progress]) => standingOf(progress) !== 'unanswered');
  return { exportedAt: now.toISOString(), name: name.trim(), assignment, exercises: Object.fromEntries(entries) };
}
