import { PRECEDENCE } from '../tokens/dialects.ts';
import type { Cursor } from './cursor.ts';
import type { Call, Expression, Frame, Subquery, Window } from './nodes.ts';
import { readCondition, readExpression, readOrderBy } from './read-expression.ts';
import { readQuery } from './read-query.ts';

const FRAME_UNITS = ['ROWS', 'RANGE', 'GROUPS'];
/** The standard's own functions put words between their arguments, as in `substring(a FROM 2 FOR 3)`. */
const SEPARATORS = [',', 'FROM', 'FOR', 'PLACING', 'IN', 'SIMILAR', 'ESCAPE', 'VALUE', ':'];
const HAS_SEPARATORS = /^(SUBSTRING|OVERLAY|POSITION|TRIM|EXTRACT|JSON|XML)/;
/** These end with options that hold no columns of the query, such as `RETURNING text`. */
const HAS_OPTIONS = /^(JSON|XML)/;

function readFrame(cursor: Cursor): Frame | undefined {
  const start = cursor.at;
  const unit = cursor.take(...FRAME_UNITS);
  if (!unit) return undefined;
  const offsets: Expression[] = [];
  cursor.take('BETWEEN');
  do {
    if (cursor.take('CURRENT ROW', 'UNBOUNDED PRECEDING', 'UNBOUNDED FOLLOWING')) continue;
    offsets.push(readExpression(cursor, PRECEDENCE.not));
    cursor.expect('PRECEDING', 'FOLLOWING');
  } while (cursor.take('AND'));
  const exclusion = cursor.take('EXCLUDE') ? cursor.take('CURRENT ROW', 'GROUP', 'TIES', 'NO OTHERS') : undefined;
  if (exclusion === '') cursor.error(cursor.at);
  return cursor.node<Frame>(start, { kind: 'frame', unit, offsets, exclusion });
}

export function readWindow(cursor: Cursor): Window {
  const start = cursor.at;
  if (cursor.key() !== '(') return cursor.node<Window>(start, { kind: 'window', base: cursor.name() });
  const isEnd = (): boolean => FRAME_UNITS.includes(cursor.key()) || cursor.isAtClause();
  const parts = cursor.enclosed(() => ({
    base: cursor.isName() && !cursor.has('PARTITION BY') && !isEnd() ? cursor.name() : undefined,
    partitionBy: cursor.list('PARTITION BY', () => readExpression(cursor), isEnd),
    orderBy: readOrderBy(cursor, isEnd),
    frame: readFrame(cursor),
  }));
  return cursor.node<Window>(start, { kind: 'window', ...parts });
}

function readArgument(cursor: Cursor, name: string): Expression {
  const start = cursor.at;
  if (cursor.has('SELECT')) return cursor.node<Subquery>(start, { kind: 'subquery', query: readQuery(cursor, 'set') });
  if (!cursor.isPostgres) return readExpression(cursor);
  cursor.take('VARIADIC');
  if (cursor.key(1) === '=>') cursor.at += 2;
  else if (cursor.key(1) === ':' && cursor.key(2) === '=') cursor.at += 3;
  // Its IN is a separator, not a test.
  return readExpression(cursor, name === 'POSITION' ? cursor.dialect.otherOperators : 1);
}

function readInside(cursor: Cursor, name: string): Pick<Call, 'inside' | 'distinct' | 'args' | 'orderBy'> {
  const start = cursor.at;
  const distinct = cursor.take('DISTINCT', 'ALL') === 'DISTINCT' ? start : undefined;
  const separators = cursor.isPostgres && HAS_SEPARATORS.test(name) ? SEPARATORS : [','];
  if (cursor.isPostgres && name === 'EXTRACT' && cursor.key(1) === 'FROM') cursor.at += 2;
  if (cursor.isPostgres && name === 'TRIM') while (cursor.take('BOTH', 'LEADING', 'TRAILING', 'FROM'));
  const args: Expression[] = [];
  if (!cursor.isDone && !cursor.has('ORDER BY')) {
    do args.push(readArgument(cursor, name));
    while (cursor.take(...separators));
  }
  const hasOptions = cursor.isPostgres && HAS_OPTIONS.test(name);
  const orderBy = readOrderBy(cursor, () => hasOptions || cursor.isAtClause());
  while (hasOptions && !cursor.isDone) cursor.skip();
  cursor.skipTo(() => cursor.isAtClause());
  return { inside: { start, end: cursor.at }, distinct, args, orderBy };
}

/** The cursor is at the parenthesis after the name. */
export function readCall(cursor: Cursor, start: number, name: string): Call {
  const parts = cursor.enclosed(() => readInside(cursor, name));
  const withinGroup = cursor.take('WITHIN GROUP') ? cursor.enclosed(() => readOrderBy(cursor)) : undefined;
  const hasFilter = cursor.has('FILTER (') && cursor.take('FILTER');
  const filter = hasFilter ? cursor.enclosed(() => readCondition(cursor, 'WHERE')) : undefined;
  cursor.take('IGNORE NULLS', 'RESPECT NULLS');
  const hasWindow = (cursor.key(1) === '(' || cursor.isName(1)) && cursor.take('OVER');
  const over = hasWindow ? readWindow(cursor) : undefined;
  return cursor.node<Call>(start, { kind: 'call', name, ...parts, withinGroup, filter, over });
}
