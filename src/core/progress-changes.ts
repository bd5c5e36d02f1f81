import type { Verdict } from './verdict.ts';
import type { ExerciseProgress } from './progress.ts';

export type Drafts = Pick<ExerciseProgress, 'draft' | 'setAside'>;

const isWork = (text: string | undefined, starter: string): text is string =>
  text !== undefined && text.trim() !== '' && text !== starter;

/** Puts other text in the editor, and sets aside the work that was there. */
export const afterReplacing = ({ draft, setAside }: Drafts, text: string, starter: string): Drafts => ({
  draft: text,
  setAside: isWork(draft, starter) && draft !== text ? draft : setAside === text ? undefined : setAside,
});

/** Long enough to have slept on it. */
const REVIEW_AFTER_MS = 12 * 60 * 60 * 1000;

export function afterVerdict(
  { solved, mistakes }: ExerciseProgress,
  answer: string,
  { verdict, mistake }: Verdict,
  now: Date,
): Partial<ExerciseProgress> {
  if (verdict === 'correct') {
    const at = solved?.at ?? now.toISOString();
    const isReview = now.getTime() - Date.parse(at) >= REVIEW_AFTER_MS;
    return { solved: { answer, at }, ...(isReview && { reviewed: true }) };
  }
  if (!mistake) return {};
  return { mistakes: { ...mistakes, [mistake.name]: (mistakes[mistake.name] ?? 0) + 1 }, reviewed: undefined };
}

/** Swaps one of the other drafts with the work in the editor. */
export function afterChoosing({ draft, otherDrafts = [] }: ExerciseProgress, text: string): Partial<ExerciseProgress> {
  const kept = new Set(draft?.trim() ? [...otherDrafts, draft] : otherDrafts);
  kept.delete(text);
  return { draft: text, otherDrafts: [...kept] };
}

/** Puts the accepted answer back in the editor. The work there joins the other drafts, which no reset overwrites. */
export function afterRestoring(progress: ExerciseProgress, starter: string): Partial<ExerciseProgress> {
  const { solved, draft } = progress;
  return solved ? afterChoosing({ ...progress, draft: isWork(draft, starter) ? draft : undefined }, solved.answer) : {};
}
