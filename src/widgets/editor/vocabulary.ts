import { RESERVED } from '../../sql/keywords.ts';

// The build's highlighter and the editor colour the same words, so that nothing changes when the editor arrives.

/** Each has a class and a CSS variable named `sql-` and the kind. */
export const TOKEN_KINDS = ['keyword', 'function', 'string', 'number', 'comment'] as const;

const words = (text: string): string[] => text.toLowerCase().split(/\s+/);

/** Words that are often names, such as `name`, `status` and `total`, are left out. */
export const KEYWORDS = words(`${[...RESERVED].join(' ')} ADD AFTER ALTER ANALYZE BEFORE BEGIN BIGINT BLOB BOOLEAN
  CASCADE COLUMN COMMIT CONFLICT CURRENT DO EACH EXCLUDE EXPLAIN FIRST FOLLOWING FOR GENERATED GRANT GROUPS IF INTEGER
  INTERVAL KEY LAST MATCHED MATERIALIZED MERGE NOTHING NUMERIC ONLY PLAN PRAGMA PRECEDING QUERY RANGE REAL RELEASE RENAME
  RESTRICT REVOKE ROLLBACK ROW ROWS SAVEPOINT STRICT TEMP TEMPORARY TEXT TIES TO TRANSACTION TRIGGER TRUNCATE UNBOUNDED
  UNKNOWN VACUUM VARCHAR VIEW WITHOUT DATE INT TIMESTAMP`);

export const FUNCTIONS = words(`abs array_agg avg coalesce concat count date_trunc dense_rank extract first_value
  generate_series group_concat ifnull iif instr json_extract julianday lag last_value lead length lower max min nth_value
  ntile nullif random rank replace round row_number strftime string_agg substr sum trim typeof upper`);
