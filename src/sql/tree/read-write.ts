import { WRITE_VERBS } from '../tokens/statements.ts';
import type { Cursor } from './cursor.ts';
import type { Assignment, Core, List } from './nodes.ts';
import { readCondition, readExpression, readParenthesized } from './read-expression.ts';
import { endsCore, readClauses, readFrom, readQuery, readSelectItem, type Draft } from './read-query.ts';
import { readTarget } from './read-sources.ts';

function readAssignment(cursor: Cursor): Assignment {
  const start = cursor.at;
  const columns = cursor.key() === '(' ? cursor.names() : [cursor.isAtClause() ? '' : cursor.name()];
  // Part of an array or a record.
  while (cursor.key() === '[' || cursor.take('.')) cursor.skip();
  cursor.expect('=', '==');
  return cursor.node<Assignment>(start, { kind: 'assignment', columns, value: readExpression(cursor) });
}

const readSet = (cursor: Cursor): List<Assignment> | undefined =>
  cursor.list(
    'SET',
    () => readAssignment(cursor),
    () => endsCore(cursor) || cursor.has('WHEN'),
  );

function readUpsert(cursor: Cursor): Core {
  const start = cursor.at;
  const action: Draft<Core> = { kind: 'core', verb: cursor.take('ON CONFLICT') };
  // The conflict's target names an index, and is not evaluated.
  while (!cursor.isDone && !cursor.has('DO') && !cursor.has('RETURNING')) cursor.skip();
  cursor.expect('DO NOTHING', 'DO UPDATE', 'DO SELECT');
  action.set = readSet(cursor);
  action.where = readCondition(cursor, 'WHERE', () => endsCore(cursor));
  return cursor.node<Core>(start, action);
}

function readMergeAction(cursor: Cursor): Core {
  const start = cursor.at;
  const action: Draft<Core> = { kind: 'core', verb: cursor.take('WHEN') };
  cursor.expect('MATCHED', 'NOT MATCHED');
  cursor.take('BY SOURCE', 'BY TARGET');
  action.where = readCondition(cursor, 'AND', () => cursor.has('THEN'));
  cursor.expect('THEN UPDATE', 'THEN INSERT', 'THEN DELETE', 'THEN DO NOTHING');
  action.set = readSet(cursor);
  if (cursor.key() === '(') cursor.names();
  cursor.take('OVERRIDING SYSTEM VALUE', 'OVERRIDING USER VALUE', 'DEFAULT VALUES');
  action.values = cursor.list(
    'VALUES',
    () => readParenthesized(cursor),
    () => true,
  );
  return cursor.node<Core>(start, action);
}

/** The cursor is at the verb. */
export function readWrite(cursor: Cursor, core: Draft<Core>): void {
  const verb = cursor.take(...WRITE_VERBS);
  if (cursor.take('OR')) cursor.skip();
  core.actions = [];
  if (verb === 'UPDATE') {
    core.target = readTarget(cursor);
    core.set = readSet(cursor);
  } else if (verb === 'DELETE' || verb === 'MERGE') {
    if (cursor.has('FROM') || cursor.has('INTO')) core.from = readFrom(cursor, cursor.key());
    core.target = core.from?.items[0];
    while (cursor.has('WHEN')) core.actions.push(readMergeAction(cursor));
  } else {
    cursor.expect('INTO');
    core.target = readTarget(cursor, true);
    cursor.take('OVERRIDING SYSTEM VALUE', 'OVERRIDING USER VALUE');
    if (!cursor.take('DEFAULT VALUES')) core.inner = readQuery(cursor, 'inserted');
    while (cursor.has('ON CONFLICT')) core.actions.push(readUpsert(cursor));
  }
  if (!core.target || (verb === 'UPDATE' && !core.set)) cursor.skipTo(() => cursor.isAtClause());
  readClauses(cursor, core);
  core.returning = cursor.list('RETURNING', () => readSelectItem(cursor));
}
