import type { EngineName } from '../../core/exercise.ts';

/** What the syntax tree and its analyses need to know of one engine's SQL. Words are in capitals. */
export interface Dialect {
  /** Never a name unless quoted. */
  reserved: ReadonlySet<string>;
  /** Values that are written as one word. */
  values: ReadonlySet<string>;
  /** How tightly each operator holds what is before it, by its first word after any NOT. */
  precedence: ReadonlyMap<string, number>;
  /** The precedence of any other operator that is made of symbols, if the engine allows those. */
  otherOperators?: number;
  /** The parser reads PostgreSQL's own forms, such as `LATERAL` and typed constants, in place of SQLite's. */
  hasPostgresForms: boolean;
  /** A grouped query may select a column that is neither grouped nor aggregated. */
  allowsBareColumns: boolean;
  /** Without RECURSIVE, a CTE can read itself and those after it. */
  seesLaterCtes: boolean;
  /** Any clause but the select list can use an alias. Otherwise only a whole term of ORDER BY or GROUP BY can. */
  seesAliases: boolean;
  /** A call with no alias gives its column the function's name. */
  namesCalls: boolean;
  /** A value must have its column's type, so 1 is no boolean. */
  isTyped: boolean;
  /** The schema of temporary tables. */
  temporary: string;
  /** After an ordinal in ORDER BY, it tells apart text that a collation calls equal. */
  exactOrder: string;
  /** Inside a transaction, these let rows come before those that they refer to. */
  deferKeys: string[];
}

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** From the loosest to the tightest. */
const levels = (...operators: string[]): Map<string, number> =>
  new Map(operators.flatMap((level, index) => level.split(' ').map((operator) => [operator, index + 1] as const)));

/** The same in both engines. A sign holds more tightly than all but PostgreSQL's casts and subscripts. */
export const PRECEDENCE = { not: 3, sign: 13 } as const;

const RESERVED = `ALL AND AS CASE CHECK COLLATE CONSTRAINT CREATE DEFAULT DEFERRABLE DISTINCT ELSE EXCEPT FOREIGN FROM GROUP
  HAVING IN INTERSECT INTO IS ISNULL JOIN LIMIT NOT NOTNULL NULL ON OR ORDER PRIMARY REFERENCES RETURNING SELECT TABLE THEN TO
  UNION UNIQUE USING WHEN WHERE`;
const VALUES = 'NULL TRUE FALSE DEFAULT CURRENT_DATE CURRENT_TIME CURRENT_TIMESTAMP';

export const DIALECTS: Record<EngineName, Dialect> = {
  sqlite: {
    reserved:
      words(`${RESERVED} ADD ALTER AUTOINCREMENT BETWEEN COMMIT DELETE DROP ESCAPE EXISTS INDEX INSERT NOTHING SET
      TRANSACTION UPDATE VALUES`),
    values: words(VALUES),
    precedence: levels(
      'OR',
      'AND',
      'NOT',
      '= == <> != IS ISNULL NOTNULL BETWEEN IN LIKE GLOB MATCH REGEXP',
      '< <= > >=',
      '& | << >>',
      '+ -',
      '* / %',
      '|| -> ->>',
      'COLLATE',
    ),
    hasPostgresForms: false,
    allowsBareColumns: true,
    seesLaterCtes: true,
    seesAliases: true,
    namesCalls: false,
    isTyped: false,
    temporary: 'temp',
    exactOrder: ' COLLATE BINARY',
    deferKeys: ['PRAGMA defer_foreign_keys = ON;'],
  },
  postgres: {
    reserved:
      words(`${RESERVED} ANALYZE ANY ARRAY ASC BOTH CAST COLUMN CROSS DESC DO END FETCH FOR FULL GRANT ILIKE INNER
      LATERAL LEADING LEFT LIKE NATURAL OFFSET ONLY OUTER OVERLAPS PLACING RIGHT SIMILAR SOME SYMMETRIC TABLESAMPLE TRAILING
      VARIADIC WINDOW WITH`),
    values: words(
      `${VALUES} LOCALTIME LOCALTIMESTAMP USER CURRENT_USER SESSION_USER CURRENT_ROLE CURRENT_SCHEMA CURRENT_CATALOG`,
    ),
    precedence: levels(
      'OR',
      'AND',
      'NOT',
      'IS ISNULL NOTNULL',
      '= <> != < <= > >=',
      'BETWEEN IN LIKE ILIKE SIMILAR OVERLAPS',
      'OPERATOR',
      '+ -',
      '* / %',
      '^',
      'AT',
      'COLLATE',
      ':: [ .',
    ),
    otherOperators: 7,
    hasPostgresForms: true,
    allowsBareColumns: false,
    seesLaterCtes: false,
    seesAliases: false,
    namesCalls: true,
    isTyped: true,
    temporary: 'pg_temp',
    exactOrder: '',
    deferKeys: [],
  },
};
