import type { Dataset } from '../core/dataset.ts';
import type { EngineName } from '../core/exercise.ts';
import type { Cost } from '../core/outcome.ts';
import type { Result } from '../core/result.ts';
import type { Cell, Schema, SmallDatabase, Table } from '../core/schema.ts';

export type DatasetScripts = Pick<Dataset, 'schema' | 'data'>;

export const scriptOf = ({ schema, data }: DatasetScripts): string => `${schema}\n;\n${data}`;

export interface Executed extends Result {
  /** Rows written. It has a meaning only after INSERT, UPDATE or DELETE. */
  changes: number;
  /** The engine answered with a rollback, as PostgreSQL does to the COMMIT of a transaction that has failed. */
  rolledBack?: boolean;
}

/** What a statement did, when its rows were handed over one by one. */
export type Streamed = Omit<Executed, 'rows'>;

/** An open database. SQL that the engine rejects throws a `FailureError`. */
export interface Database {
  readonly dialect: EngineName;
  /** Runs one statement, and reads at most `maxRows` rows of its result. */
  execute(statement: string, maxRows?: number): Promise<Executed>;
  /** Checks one statement without running it, and gives the names of its columns. */
  compile(statement: string): Promise<string[]>;
  /** Runs a query with its tables scanned in another order, which is a choice that SQL leaves to the engine. */
  executeInOtherOrder(query: string, maxRows?: number): Promise<Result>;
  /** Runs a query from a cold cache, and counts the pages that it reads. SQLite also gives `onReads` the number of each. */
  measure(query: string, onReads?: (pages: number[]) => void): Promise<Cost>;
  /** The database file, on an engine that has just one. It cannot be taken in the middle of a write. */
  bytes?(): Uint8Array;
  /** Ends a transaction that was left open, and says whether there was one. */
  rollBack(): Promise<boolean>;
  schema(): Promise<Schema>;
  close(): Promise<void>;
}

/** A schema that is filled with one small database after another. */
export interface Scratch extends Database {
  /**
   * Empties the schema and inserts the rows of `tables`. Foreign keys are the caller's to keep.
   * Gives the rows that another constraint kept out.
   */
  refill(tables: readonly Table[], rows: SmallDatabase): Promise<Cell[][]>;
}

export interface Engine {
  readonly name: EngineName;
  /** How many generated databases an answer is tried on. */
  readonly trials: number;
  /** Does the slow part of `open` ahead of it. */
  prepare(dataset: DatasetScripts): Promise<void>;
  /** A clean copy of the data, with foreign keys on. `indexing` is run first, and may change only indexes and statistics. */
  open(dataset: DatasetScripts, indexing?: string): Promise<Database>;
  /** Only a `writable` one may be given statements that write. */
  openScratch(schema: string, options: { writable: boolean }): Promise<Scratch>;
}

/** SQL that every engine provides. A condition that fails its statement, as a `timeout`, once tested `limit` times. */
export const stepGuard = (limit: number): string => `rowcraft_step(${limit})`;

/** SQL that every engine provides. A sort key that shuffles rows, in the same way for the same `seed`. */
export const shuffleKey = (seed: number): string => `rowcraft_shuffle(${seed})`;
