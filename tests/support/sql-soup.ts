import * as fc from 'fast-check';

const PIECES =
  `SELECT DISTINCT FROM WHERE GROUP_BY ORDER_BY PARTITION_BY HAVING WINDOW LIMIT OFFSET FETCH_FIRST UNION ALL WITH
  RECURSIVE AS JOIN LEFT ON USING CASE WHEN THEN END OVER FILTER BETWEEN IN IS LIKE AND OR NOT NULL EXISTS CAST VALUES INSERT_INTO
  UPDATE DELETE_FROM MERGE_INTO SET RETURNING ON_CONFLICT DO CREATE_VIEW ROWS PRECEDING NULLS ( ( ( ) ) ) [ ] , , . ; * = + :: 1 'a'
  "b" t t w max`
    .split(/\s+/)
    .map((piece) => piece.replace('_', ' '));

/** SQL's own words in any order, which reach far more of a parser than random characters do. */
export const sqlSoup = fc
  .tuple(
    fc.constantFrom('', 'SELECT', 'SELECT t FROM'),
    fc.array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' }),
  )
  .map((parts) => parts.flat().join(' '));
