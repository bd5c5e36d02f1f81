import type { EngineName } from '../../core/exercise.ts';
import { QUERY_VERBS, WRITE_VERBS } from '../tokens/statements.ts';
import type { Token } from '../tokens/tokens.ts';
import { Cursor } from './cursor.ts';
import type { Node } from './nodes.ts';
import { readExpression, readParenthesized } from './read-expression.ts';
import { opensQuery, readQuery } from './read-query.ts';

/** A `condition` is an expression by itself, as a CHECK holds. */
export type Form = 'script' | 'condition';

/** Statements of which only the queries are read, such as that of a view. */
const OTHER_VERBS = new Set(
  `ABORT ALTER ANALYZE ATTACH BEGIN CALL CHECKPOINT CLOSE CLUSTER COMMENT COMMIT COPY CREATE DEALLOCATE DECLARE DETACH DISCARD DO
  DROP END EXECUTE EXPLAIN FETCH GRANT LISTEN LOCK NOTIFY PRAGMA PREPARE REFRESH REINDEX RELEASE RESET REVOKE ROLLBACK SAVEPOINT SET
  SHOW START TRUNCATE VACUUM`.split(/\s+/),
);
const BEFORE_QUERY = ['AS', 'EXPLAIN', 'PLAN', 'ANALYZE', 'VERBOSE', ')', 'BEGIN', 'ATOMIC', 'FOR'];

/** For each parenthesis or square bracket that has one, the index of its other half. */
export function matchBrackets(tokens: readonly Token[]): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  for (const [index, { key }] of tokens.entries()) {
    if (key === '(' || key === '[') open.push(index);
    const last = open.at(-1);
    if (last === undefined || !['()', '[]'].includes(`${tokens[last]?.key}${key}`)) continue;
    open.pop();
    partners.set(last, index).set(index, last);
  }
  return partners;
}

const beginsQuery = (cursor: Cursor): boolean =>
  [...QUERY_VERBS, ...WRITE_VERBS].includes(cursor.key()) ||
  (cursor.has('WITH') && (cursor.key(1) === 'RECURSIVE' || ['AS', '('].includes(cursor.key(2))));

function readStatement(cursor: Cursor): void {
  if (!OTHER_VERBS.has(cursor.key())) {
    readQuery(cursor, 'statement');
    return cursor.skipTo();
  }
  while (!cursor.isDone) {
    if (opensQuery(cursor)) readParenthesized(cursor);
    else if (BEFORE_QUERY.includes(cursor.key(-1)) && beginsQuery(cursor)) readQuery(cursor, 'statement');
    else cursor.at++;
  }
}

/**
 * The nodes of any text, each before those that it holds. What does not fit becomes an error node, and the engines decide
 * what is valid.
 */
export function parse(
  tokens: readonly Token[],
  partners: ReadonlyMap<number, number>,
  dialect: EngineName,
  form: Form,
): Node[] {
  const cursor = new Cursor(tokens, partners, dialect);
  for (; cursor.at < tokens.length; cursor.at = cursor.end + 1) {
    let end = cursor.at;
    while (end < tokens.length && tokens[end]?.key !== ';') end = Math.max(partners.get(end) ?? end, end) + 1;
    cursor.end = end;
    if (cursor.isDone) continue;
    if (form === 'script') readStatement(cursor);
    else {
      readExpression(cursor);
      cursor.skipTo();
    }
  }
  // Of two nodes with one span, the later holds the earlier.
  return cursor.nodes.reverse().sort((a, b) => a.start - b.start || b.end - a.end);
}
