import type { DatasetScripts } from '../engine/engine.ts';
import type { EngineName } from '../model/exercise.ts';
import type { LocalDatabase, OpenDatabase, SavedDatabase, Watch } from './database/local-database.ts';
import type { StoredRows } from './database/stored-rows.ts';
import type { NamedFile } from './database/workspace.ts';
import type { Setup } from './notebook.ts';
import type { Output } from './output.ts';

export type Origin =
  | { kind: 'blank' }
  | { kind: 'dataset'; dataset: string; rows?: string }
  | { kind: 'file'; file: string }
  /** Made blank, to stand in for a connection URL. */
  | { kind: 'url' };

export interface Connection {
  name: string;
  engine: EngineName;
  origin: Origin;
  /** The connection URLs that it stands in for, each as `user@database`. */
  aliases: string[];
  current: boolean;
}

export interface Variable {
  name: string;
  /** As it would be typed, or for a kept result its size. */
  text: string;
  /** Only a kept result has them. */
  rows?: StoredRows;
}

/** A value that IndexedDB can hold. */
export interface SavedSession {
  version: 1;
  connections: { name: string; database: SavedDatabase }[];
}

/** All that a notebook's cells share: databases, variables, settings and opened files. */
export declare class Session {
  constructor(open: OpenDatabase, saved?: SavedSession);
  /**
   * Runs a code cell up to its first failure, which is among the outputs. With no database open, SQL gets a blank SQLite one.
   * It rejects only when stopped, with the signal's reason, or when an engine cannot be downloaded.
   */
  runCell(source: string, watch?: Watch): Promise<Output[]>;

  connections(): Connection[];
  /** Each `add` puts the new database in use, and gives its name, which is numbered if it was taken. */
  addBlank(engine: EngineName, name?: string): string;
  /** `rows` are INSERT statements that take the place of the dataset's own data. */
  addDataset(engine: EngineName, dataset: string, scripts: DatasetScripts, rows?: string): string;
  /** Opens a copy of an SQLite file. Rejects with a `FailureError` if it is damaged, and adds nothing. */
  addSqliteFile(file: NamedFile, watch?: Watch): Promise<string>;
  switchTo(name: string): void;
  /** Its data is gone. Another database, if there is one, comes into use. */
  closeConnection(name: string): void;
  /** For imports, figures, the schema and the file. Listeners are told if the work changed the database. */
  withDatabase<T>(name: string, work: (database: LocalDatabase) => Promise<T>): Promise<T>;

  variables(): Variable[];
  /** Takes a literal such as `42`, `'Ann'` or `None`. Throws a `FailureError` for a bad name or literal. */
  setVariable(name: string, literal: string): void;
  deleteVariable(name: string): void;

  /** The names of the files that `%sql --file` can read. */
  files(): string[];
  addFile(file: NamedFile): void;
  removeFile(name: string): void;

  /** What an export or a link should remember. */
  setup(): Setup;
  /** Opens what an opened or linked notebook needs, and runs nothing. Gives a sentence for each thing that is missing. */
  prepare(setup: Setup, findDataset: (name: string) => Promise<DatasetScripts | undefined>): Promise<string[]>;

  /** It holds no password. Each `database` in it is the same object until that database changes. */
  saved(): SavedSession;
  /** The listener is called after any change to what `saved` gives. Call the result to end that. */
  subscribe(listener: () => void): () => void;
  /** Frees every worker. */
  close(): void;
}
