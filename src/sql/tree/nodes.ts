// The syntax tree. Names are in lower case and without quotes; keywords, operators and functions are in capitals.

/** Tokens from `start` up to but not including `end`, by their index in the text. */
export interface Span {
  start: number;
  end: number;
}

interface Of<Kind> extends Span {
  kind: Kind;
}

/** Tokens that do not fit, or with an empty span, something that is missing. */
export type ErrorNode = Of<'error'>;

/** A number, a string, a parameter, or a word such as NULL. */
export type Literal = Of<'literal'>;

export interface ColumnReference extends Of<'column'> {
  /** The table or alias before it, without any schema; '' when there is none. */
  qualifier: string;
  name: string;
}

export interface Star extends Of<'star'> {
  qualifier: string;
}

/** Expressions in parentheses, or in the square brackets of an array. */
export interface Group extends Of<'group'> {
  items: Expression[];
}

/** A query with its parentheses. */
export interface Subquery extends Of<'subquery'> {
  query: Query;
}

/** A prefix such as NOT, EXISTS, ANY or a sign before an operand, or ISNULL, COLLATE, a cast or a subscript on one. */
export interface Unary extends Of<'unary'> {
  operator: string;
  operand: Expression;
}

export interface Binary extends Of<'binary'> {
  /** All its words, such as `<=`, `NOT IN` or `IS NOT DISTINCT FROM`. */
  operator: string;
  /** Where the operator is written. */
  sign: Span;
  left: Expression;
  right: Expression;
  /** The upper end of a BETWEEN, or the ESCAPE of a LIKE. */
  third?: Expression;
}

/** Two or more conditions, all joined by the same word. */
export interface Junction extends Of<'junction'> {
  operator: 'AND' | 'OR';
  parts: Expression[];
}

export interface Case extends Of<'case'> {
  value?: Expression;
  branches: { when: Expression; then: Expression }[];
  otherwise?: Expression;
}

/** A function call, with its FILTER and OVER. */
export interface Call extends Of<'call'> {
  name: string;
  /** All that stands between its parentheses. */
  inside: Span;
  /** The index of DISTINCT. */
  distinct?: number;
  args: Expression[];
  orderBy?: List<OrderTerm>;
  withinGroup?: List<OrderTerm>;
  filter?: Condition;
  over?: Window;
}

export type Expression =
  ErrorNode | Literal | ColumnReference | Star | Group | Subquery | Unary | Binary | Junction | Case | Call;

/** A clause without its keywords, which start at `keyword`. */
export interface Clause extends Of<'clause'> {
  keyword: number;
  /** Those keywords, such as `GROUP BY`. */
  name: string;
}

export interface List<Item> extends Clause {
  items: Item[];
}

export interface Condition extends Clause {
  test: Expression;
}

export interface Frame extends Of<'frame'> {
  /** ROWS, RANGE or GROUPS. */
  unit: string;
  /** What stands before each PRECEDING and FOLLOWING, except UNBOUNDED. */
  offsets: Expression[];
  /** The words after EXCLUDE. */
  exclusion?: string;
}

/** A window's name, or its definition with the parentheses. */
export interface Window extends Of<'window'> {
  /** The named window that it is, or builds on. */
  base?: string;
  partitionBy?: List<Expression>;
  orderBy?: List<OrderTerm>;
  frame?: Frame;
}

export interface NamedWindow extends Of<'named-window'> {
  name: string;
  window: Window;
}

export interface SelectItem extends Of<'item'> {
  expression: Expression;
  alias?: string;
}

export interface OrderTerm extends Of<'term'> {
  expression: Expression;
  descending: boolean;
  /** It says NULLS FIRST or NULLS LAST. */
  placesNulls: boolean;
}

export interface Assignment extends Of<'assignment'> {
  columns: string[];
  value: Expression;
}

export type JoinKind = 'first' | 'comma' | 'inner' | 'cross' | 'left' | 'right' | 'full';

/** A table, subquery or function that is read or written, from the words that join it to the end of its condition. */
export interface Source extends Of<'source'> {
  join: JoinKind;
  /** The comma, or words such as LEFT OUTER JOIN. Empty for the first source. */
  joiner: Span;
  natural: boolean;
  lateral: boolean;
  /** The table with its alias. */
  item: Span;
  /** After its schema if that is a named one; '' for a subquery or a function. */
  table: string;
  /** What its columns are qualified with. */
  alias: string;
  /** The index of that name. */
  aliasAt?: number;
  /** That name is not the table's or the function's own. */
  hasAlias?: boolean;
  /** Its name is written after that of a schema, so it is no CTE. */
  hasSchema?: boolean;
  /** The names that the alias gives to its columns. */
  columnNames?: string[];
  query?: Query;
  call?: Call;
  /** Joins that are made first, as when they stand in parentheses. */
  nested?: Source[];
  on?: Condition;
  /** The column list inside USING's parentheses. */
  using?: Span & { names: string[] };
}

/** One SELECT, VALUES or write, without the ORDER BY and LIMIT that belong to its whole query. */
export interface Core extends Of<'core'> {
  /** Its first word; '' for a query in parentheses, and where the word is not known. */
  verb: string;
  /** The index of DISTINCT. */
  distinct?: number;
  distinctOn?: Expression[];
  select?: List<SelectItem>;
  /** That of a DELETE begins with its target. */
  from?: List<Source>;
  where?: Condition;
  groupBy?: List<Expression>;
  having?: Condition;
  window?: List<NamedWindow>;
  values?: List<Expression>;
  /** The table that it writes. */
  target?: Source;
  set?: List<Assignment>;
  returning?: List<SelectItem>;
  /** The query in parentheses, or the one whose rows are inserted. */
  inner?: Query;
  /** Each ON CONFLICT of an INSERT, or WHEN of a MERGE. */
  actions?: Core[];
}

/** From its name to its closing parenthesis. */
export interface Cte extends Of<'cte'> {
  name: string;
  columnNames?: string[];
  body: Query;
  /** Those that SEARCH and CYCLE add. */
  addedColumns: string[];
}

/** LIMIT, OFFSET and FETCH together. */
export interface Limit extends Clause {
  count?: Expression;
  offset?: Expression;
  withTies: boolean;
}

/** What a query's rows are for. A `value` gives one row or an ARRAY, and a `set` follows IN, EXISTS, ANY or ALL. */
export type Role = 'statement' | 'inserted' | 'cte' | 'source' | 'operand' | 'value' | 'set';

/** Cores joined by set operators, with what stands around them. */
export interface Query extends Of<'query'> {
  role: Role;
  /** It says WITH RECURSIVE. */
  recursive: boolean;
  ctes: Cte[];
  cores: Core[];
  /** Each UNION, UNION ALL, INTERSECT or EXCEPT. */
  operators: Span[];
  orderBy?: List<OrderTerm>;
  limit?: Limit;
}

export type Node =
  | Expression
  | Clause
  | Frame
  | Window
  | NamedWindow
  | SelectItem
  | OrderTerm
  | Assignment
  | Source
  | Core
  | Cte
  | Query;

export type NodeOf<Kind extends Node['kind']> = Extract<Node, { kind: Kind }>;
