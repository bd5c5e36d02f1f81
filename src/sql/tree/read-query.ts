import { WRITE_VERBS } from '../tokens/statements.ts';
import type { Cursor } from './cursor.ts';
import type {
  Core,
  Cte,
  Expression,
  Limit,
  List,
  NamedWindow,
  Query,
  Role,
  SelectItem,
  Source,
  Span,
} from './nodes.ts';
import { readWindow } from './read-call.ts';
import { readCondition, readExpression, readOrderBy, readParenthesized } from './read-expression.ts';
import { readSources } from './read-sources.ts';
import { readWrite } from './read-write.ts';

/** The fields of a node that is still being read. */
export type Draft<Made> = Omit<Made, keyof Span>;

const AFTER_OPERAND = ['UNION', 'INTERSECT', 'EXCEPT', 'ORDER', 'LIMIT', 'OFFSET', 'FETCH'];

/** Whether the parenthesis that comes next holds a query, and not an expression or a join that only begins with one. */
export function opensQuery(cursor: Cursor): boolean {
  if (cursor.key() !== '(') return false;
  const key = cursor.key(1);
  if (key === '(') return AFTER_OPERAND.includes(cursor.key(cursor.past(1)));
  const isValues = key === 'VALUES' && cursor.key(2) === '(';
  return key === 'SELECT' || key === 'TABLE' || isValues || (key === 'WITH' && cursor.isName(2));
}

export const endsCore = (cursor: Cursor): boolean => cursor.isAtClause() || cursor.has('ON CONFLICT');

export function readSelectItem(cursor: Cursor): SelectItem {
  const expression = readExpression(cursor);
  const isLabel = cursor.isPostgres ? cursor.isAtLabel() : cursor.token()?.kind === 'string';
  const isBareAlias = expression.kind !== 'star' && (cursor.isName() || isLabel) && !cursor.isAtClause();
  const alias = cursor.take('AS') || isBareAlias ? cursor.name() : undefined;
  return cursor.node<SelectItem>(expression.start, { kind: 'item', expression, alias });
}

function readSelect(cursor: Cursor, core: Draft<Core>): void {
  const keyword = cursor.at++;
  if (cursor.take('DISTINCT', 'ALL') === 'DISTINCT') core.distinct = keyword + 1;
  if (core.distinct && cursor.take('ON')) {
    const keys = readParenthesized(cursor);
    core.distinctOn = keys.kind === 'group' ? keys.items : [keys];
  }
  const start = cursor.at;
  const isEmpty = cursor.isPostgres && (cursor.isDone || cursor.isAtClause());
  const items = isEmpty
    ? []
    : cursor.separated(
        () => readSelectItem(cursor),
        () => endsCore(cursor),
      );
  core.select = cursor.node<List<SelectItem>>(start, { kind: 'clause', keyword, name: 'SELECT', items });
  if (cursor.take('INTO')) while (!cursor.isDone && !cursor.isAtClause()) cursor.skip();
}

/** The sources after `name`, which comes next. */
export function readFrom(cursor: Cursor, name = 'FROM'): List<Source> {
  const keyword = cursor.at++;
  return cursor.node<List<Source>>(keyword + 1, { kind: 'clause', keyword, name, items: readSources(cursor) });
}

function readNamedWindow(cursor: Cursor): NamedWindow {
  const start = cursor.at;
  const name = cursor.name();
  cursor.expect('AS');
  return cursor.node<NamedWindow>(start, { kind: 'named-window', name, window: readWindow(cursor) });
}

/** Reads one clause, if one comes next that the core lacks. The order is for the engine to judge. */
function readClause(cursor: Cursor, core: Draft<Core>): unknown {
  const isEnd = (): boolean => endsCore(cursor);
  const key = cursor.key();
  if (key === 'FROM' && !core.from) return (core.from = readFrom(cursor));
  if (key === 'WHERE' && !core.where) return (core.where = readCondition(cursor, key, isEnd));
  if (key === 'HAVING' && !core.having) return (core.having = readCondition(cursor, key, isEnd));
  if (key === 'GROUP' && !core.groupBy) {
    const term = (): Expression => (cursor.take('DISTINCT', 'ALL'), readExpression(cursor));
    return (core.groupBy = cursor.list('GROUP BY', term, isEnd));
  }
  if (key === 'WINDOW' && !core.window) return (core.window = cursor.list(key, () => readNamedWindow(cursor), isEnd));
  return undefined;
}

export function readClauses(cursor: Cursor, core: Draft<Core>): void {
  while (readClause(cursor, core));
}

function readCore(cursor: Cursor): Core {
  const start = cursor.at;
  const verb = cursor.key();
  const core: Draft<Core> = { kind: 'core', verb };
  if (verb === 'SELECT') readSelect(cursor, core);
  else if (verb === 'VALUES')
    core.values = cursor.list(
      verb,
      () => readExpression(cursor),
      () => endsCore(cursor),
    );
  else if (verb === 'TABLE') core.from = readFrom(cursor, verb);
  else if (WRITE_VERBS.includes(verb)) readWrite(cursor, core);
  else {
    core.verb = '';
    if (verb === '(') core.inner = cursor.enclosed(() => readQuery(cursor, 'operand'));
    else if (!cursor.isAtClause() && !cursor.isDone) cursor.skipTo(() => cursor.isAtClause());
    else cursor.error(start);
  }
  if (!WRITE_VERBS.includes(verb)) readClauses(cursor, core);
  return cursor.node<Core>(start, core);
}

function readCte(cursor: Cursor): Cte {
  const start = cursor.at;
  const name = cursor.name();
  const columnNames = cursor.key() === '(' && !opensQuery(cursor) ? cursor.names() : undefined;
  cursor.expect('AS');
  cursor.take('MATERIALIZED', 'NOT MATERIALIZED');
  const body = cursor.enclosed(() => readQuery(cursor, 'cte'));
  const cte = cursor.node<Cte>(start, { kind: 'cte', name, columnNames, body, addedColumns: [] });
  while (cursor.take('SEARCH DEPTH FIRST BY', 'SEARCH BREADTH FIRST BY', 'CYCLE')) {
    do cursor.name();
    while (cursor.take(','));
    while (cursor.take('SET', 'USING')) {
      cte.addedColumns.push(cursor.name());
      while (cursor.take('TO', 'DEFAULT')) readExpression(cursor);
    }
  }
  return cte;
}

function readLimit(cursor: Cursor): Limit | undefined {
  const keyword = cursor.at;
  const limit: Draft<Limit> = { kind: 'clause', keyword, name: cursor.key(), withTies: false };
  for (let word; (word = cursor.take('LIMIT', 'OFFSET', 'FETCH FIRST', 'FETCH NEXT'));) {
    const amount = ['ALL', 'ROW', 'ROWS'].includes(cursor.key()) ? undefined : readExpression(cursor);
    limit[word === 'OFFSET' ? 'offset' : 'count'] = amount;
    if (word === 'LIMIT' && cursor.take(',')) [limit.offset, limit.count] = [amount, readExpression(cursor)];
    cursor.take('ALL', 'ROWS', 'ROW');
    limit.withTies ||= cursor.take('ONLY', 'WITH TIES') === 'WITH TIES';
  }
  return cursor.at > keyword ? cursor.node<Limit>(keyword + 1, limit) : undefined;
}

function skipLocking(cursor: Cursor): void {
  while (cursor.take('FOR UPDATE', 'FOR NO KEY UPDATE', 'FOR SHARE', 'FOR KEY SHARE', 'FOR READ ONLY'))
    while (!cursor.isDone && !endsCore(cursor)) cursor.skip();
}

export function readQuery(cursor: Cursor, role: Role): Query {
  const start = cursor.at;
  const query: Draft<Query> = { kind: 'query', role, recursive: false, ctes: [], cores: [], operators: [] };
  cursor.nested(
    () => {
      if (cursor.take('WITH')) {
        query.recursive = cursor.take('RECURSIVE') !== '';
        do query.ctes.push(readCte(cursor));
        while (cursor.take(','));
      }
      for (;;) {
        query.cores.push(readCore(cursor));
        const operator = cursor.at;
        if (!cursor.take('UNION', 'INTERSECT', 'EXCEPT')) break;
        cursor.take('ALL', 'DISTINCT');
        query.operators.push({ start: operator, end: cursor.at });
      }
      query.orderBy = readOrderBy(cursor, () => endsCore(cursor));
      skipLocking(cursor);
      query.limit = readLimit(cursor);
      skipLocking(cursor);
    },
    (from) => void cursor.error(from),
  );
  return cursor.node<Query>(start, query);
}
