import type { RepairStep } from '../../../core/tutoring.ts';
import type { Problem } from '../problem.ts';

export const stepsToRun: (problem: Problem, answer: string) => Promise<RepairStep[]> = async () => [];
