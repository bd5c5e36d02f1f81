import type { Finding } from '../../../core/tutoring.ts';
import type { Verdict } from '../../../core/verdict.ts';
import type { Problem } from '../problem.ts';

export type FindingsOf = (problem: Problem, answer: string, verdict: Verdict) => Promise<Finding[]>;

export const findingsOf: FindingsOf = async () => [];
