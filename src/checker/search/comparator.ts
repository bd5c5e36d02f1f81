import type { Database } from '../../engine/engine.ts';
import type { Failure } from '../../core/outcome.ts';
import type { Comparison } from '../../core/verdict.ts';

/** How an answer parts from the solution on some data. */
export interface Difference {
  kind: 'columns' | 'rows' | 'order' | 'failure';
  comparisons: Comparison[];
  failure?: Failure;
  /** The answer leaves a tie to chance, and this is one of the results that it may give. */
  byChance?: boolean;
}

export interface Compared {
  difference?: Difference;
  /** Whether the data gave the queries something to do. Absent when the solution could not run on it. */
  fruitful?: boolean;
  /** The answer is too costly to try on any more data. */
  exhausted?: boolean;
}

/** The data that a comparator runs on. */
export interface LoadedData {
  database: Database;
  /** Puts back the data that it held at the start. */
  reset(): Promise<void>;
  /** Every table is loaded. Otherwise the other right answers, which may read any of them, cannot be consulted. */
  isWhole: boolean;
  /** How many rows it holds, where that is known. */
  size?: number;
  /** Stands for this data when it is loaded again and again, so that the solution need run on it only once. */
  identity?: object;
}

/** An answer set against the solution. */
export type Comparator = (data: LoadedData) => Promise<Compared>;
