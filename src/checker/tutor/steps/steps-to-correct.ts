import type { Steps } from '../../../core/tutoring.ts';
import type { Verdict } from '../../../core/verdict.ts';
import type { Problem } from '../problem.ts';

export const stepsToCorrect: (problem: Problem, answer: string, verdict: Verdict) => Promise<Steps> = async () => ({
  steps: [],
});
