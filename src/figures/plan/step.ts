/** What PostgreSQL expected of a step, and what came of it. Rows are for one loop. */
export interface StepCounts {
  estimated: number;
  actual: number;
  loops: number;
  /** In all its loops, with the steps that feed it. */
  pages: number;
  /** Set when the estimate is far out. */
  surprise?: string;
}

/** A node of either engine's plan. In its words and details, `backticks` mark code. */
export interface PlanStep {
  words: string;
  /** What the engine calls it. */
  name: string;
  /** How it serves the step above, where that is not plain. */
  role?: string;
  /** Its work grows with the whole of a table, or it sorts. */
  mark?: 'scan' | 'sort';
  details: string[];
  counts?: StepCounts;
  steps: PlanStep[];
}
