import type { Verdict } from '../model/verdict.ts';
import type { ExerciseProgress } from './format.ts';

export type Drafts = Pick<ExerciseProgress, 'draft' | 'setAside'>;

const isWork = (text: string | undefined, starter: string): text is string =>
  text !== undefined && text.trim() !== '' && text !== starter;

/** Puts other text in the editor, and sets aside the work that was there. */
export const afterReplacing = ({ draft, setAside }: Drafts, text: string, starter: string): Drafts => ({
  draft: text,
  setAside: isWork(draft, starter) && draft !== text ? draft : setAside === text ? undefined : setAside,
});

export function afterVerdict(
  { solved, mistakes }: ExerciseProgress,
  answer: string,
  { verdict, mistake }: Verdict,
  now: Date,
): Partial<ExerciseProgress> {
  if (verdict === 'correct') return { solved: { answer, at: solved?.at ?? now.toISOString() } };
  return mistake ? { mistakes: { ...mistakes, [mistake.name]: (mistakes[mistake.name] ?? 0) + 1 } } : {};
}
