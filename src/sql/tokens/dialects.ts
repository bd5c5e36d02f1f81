import type { EngineName } from '../../core/exercise.ts';

/** What the syntax tree needs to know of one engine's SQL. Words are in capitals. */
export interface Dialect {
  /** Never a name unless quoted. */
  reserved: ReadonlySet<string>;
  /** Values that are written as one word. */
  values: ReadonlySet<string>;
  /** How tightly each operator holds what is before it, by its first word after any NOT. */
  precedence: ReadonlyMap<string, number>;
  /** That of an operator which is made of other symbols, where an engine has such. */
  otherOperators?: number;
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
  },
};
