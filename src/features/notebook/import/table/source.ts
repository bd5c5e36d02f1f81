/** A row of a file. It may be shorter than the headings. */
export type Cells = (string | null)[];

export interface Batch {
  rows: Cells[];
  /** How much of the file has been read, from 0 to 1. */
  share: number;
}

/** One reading of a CSV file, a JSON file or a sheet, from start to end. All that it tells grows as the batches are taken. */
export interface Source {
  readonly headings: readonly string[];
  readonly notes: string[];
  /** Columns whose values the file itself marks as text, as JSON's quotes do. */
  readonly textColumns: ReadonlySet<number>;
  /** The file is of the kind that is saved where 1.234 means 1234. */
  readonly hasSemicolons: boolean;
  /** Columns that hold a sheet's own numbers, whose decimal mark is known to be a point. */
  readonly pointColumns?: ReadonlySet<number>;
  readonly sheets?: string[];
  batches(): AsyncGenerator<Batch>;
}
