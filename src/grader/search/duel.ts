import type { Database } from '../../engine/engine.ts';
import type { Failure } from '../../model/outcome.ts';
import type { Comparison } from '../../model/verdict.ts';

/** How an answer parts from the solution on some data. */
export interface Difference {
  kind: 'columns' | 'rows' | 'order' | 'failure';
  comparisons: Comparison[];
  failure?: Failure;
  /** The answer leaves a tie to chance, and this is one of the results that it may give. */
  byChance?: boolean;
}

export interface Round {
  difference?: Difference;
  /** Whether the data gave the queries something to do. Absent when the solution could not run on it. */
  fruitful?: boolean;
  /** The answer is too costly to try on any more data. */
  exhausted?: boolean;
}

/** An answer set against the solution. `reset` puts back the data that `database` held at the start. */
export type Duel = (database: Database, reset: () => Promise<void>) => Promise<Round>;
