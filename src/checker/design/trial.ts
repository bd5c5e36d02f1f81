import type { Result } from '../../core/result.ts';
import type { Schema, SmallDatabase, Table } from '../../core/schema.ts';

/** Statements that are run on the solution's design and on the answer's, and then undone. */
export interface Trial {
  /** What it tests, as an author would name it under `open`: a topic, then a table or a column. */
  matter: string;
  /** A listed right answer that fails one trial sets aside every trial with the same `point`. */
  point: string;
  /** Must succeed first. Trials in a row that share one array share one run of it. */
  given: readonly string[];
  sql: string;
  /** Whether the answer must refuse what the solution refuses. */
  mustRefuse: boolean;
  /** Whether it must take what the solution takes. */
  mustTake: boolean;
  /** Whether the outcomes must agree where both take it. */
  mustAgree: boolean;
  /** The tables whose rows are its outcome. Without any, the outcome is the statement's own result. */
  reads: readonly Table[];
  /** The table that it writes. */
  table?: Table;
  /** Both must take this, or the trial would show something other than its matter. */
  control?: Trial;
  /** Whether the answer's own tables show that a difference here is one of those left open. */
  isExcused?(answer: Schema, isRefused: boolean): boolean;
  /** Generated rows, which `given` inserts after the `empties` have run. Such trials come last. */
  data?: { rows: SmallDatabase; empties: readonly string[]; on: (rows: SmallDatabase) => Trial | undefined };
  /** The solution's query with the arguments in place, for asking whether its result is determined. */
  query?: string;
}

/** `void` is an outcome that says nothing of a design's rules, as when a value does not fit a type. */
export type Outcome = { is: 'taken'; results: Result[] } | { is: 'refused'; message: string } | { is: 'void' };

/** What one design did. */
export interface Conduct {
  schema: Schema;
  /** The rows of each table before any trial. Absent if it could not be read. */
  start: Map<string, Result>;
  outcomes: Map<Trial, Outcome>;
}

export interface Finding {
  trial: Trial;
  /** What the answer did, and what should happen. */
  happened: string;
  says: string;
}
