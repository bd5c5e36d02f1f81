export interface Index {
  name: string;
  table: string;
  /** Its key columns. Null stands for an expression. */
  columns: (string | null)[];
  /** As the engine keeps it. */
  definition: string;
}

/** The pages that a query read from one table or index, or in one step of its plan. */
export interface Reading {
  /** Absent where the engine's counts cannot be told apart. */
  pages?: number;
  says: string;
}

/** One way in which a plan uses an index. */
interface IndexUse {
  index: string;
  /** Its conditions, as the plan words them. Absent if it is read with none. */
  searchedBy?: string;
}

/** What one measured run of a query did. */
export interface Survey {
  readings: Reading[];
  uses: IndexUse[];
  /** The tables that the plan reads, or whose indexes it reads. */
  tables: string[];
  /** What each sort is for, such as `ORDER BY`. '' where the plan does not say. */
  sorts: string[];
}
