import type { ErrorReason } from '../../../core/outcome.ts';
import type { Verdict } from '../../../core/verdict.ts';
import type { Cover } from './hand-in.ts';

/** From best to worst. An answer that could not be judged may be right, so it outranks a wrong one. */
const STANDINGS = ['correct', 'not judged', 'wrong', 'unanswered'] as const;
export type Standing = (typeof STANDINGS)[number];

/** The little that a gradebook needs to know of an answer. */
export interface Mark {
  exercise: string;
  standing: Standing;
  mistake?: string;
  /** Why it was not judged. */
  cause?: string;
}

export interface MarkedAnswer extends Mark {
  answer: string;
  verdict: Verdict;
}

export interface MarkedHandIn<Kept extends Mark = Mark> {
  cover: Cover;
  marks: Kept[];
}

const CAUSES: Partial<Record<ErrorReason, string>> = {
  timeout: 'time-out',
  limit: 'too large to run',
  internal: 'a fault in Rowcraft',
};

/** Another try may give another verdict. */
export const mayBeChance = ({ reason }: Verdict): boolean => reason === 'timeout' || reason === 'internal';

export function markOf(exercise: string, { verdict, reason, mistake }: Verdict): Mark {
  if (verdict === 'correct') return { exercise, standing: 'correct' };
  if (reason === 'empty') return { exercise, standing: 'unanswered' };
  const cause = reason && CAUSES[reason];
  return cause ? { exercise, standing: 'not judged', cause } : { exercise, standing: 'wrong', mistake: mistake?.name };
}

/** Of equals, the later. */
export const better = <Kept extends Mark>(earlier: Kept | undefined, later: Kept): Kept =>
  earlier && STANDINGS.indexOf(earlier.standing) < STANDINGS.indexOf(later.standing) ? earlier : later;

/** Lets go of the answers and verdicts, so that a large class takes little memory. */
export const marksAlone = ({ cover, marks }: MarkedHandIn): MarkedHandIn => ({
  cover,
  marks: marks.map(({ exercise, standing, mistake, cause }) => ({ exercise, standing, mistake, cause })),
});
