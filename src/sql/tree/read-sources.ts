import { JOIN_WORDS, type Cursor } from './cursor.ts';
import type { JoinKind, Source, Span } from './nodes.ts';
import { readCall } from './read-call.ts';
import { readCondition } from './read-expression.ts';
import { opensQuery, readQuery } from './read-query.ts';

const DEFAULT_SCHEMAS = ['', 'public', 'main', 'temp', 'pg_temp'];
const KINDS: JoinKind[] = ['cross', 'left', 'right', 'full'];
/** They could be names, but after a table they are not. */
const NO_ALIASES = [...JOIN_WORDS, 'INDEXED', 'SET', 'VALUES', 'OVERRIDING'];

type Item = Omit<Source, keyof Span | 'kind' | 'join' | 'joiner' | 'natural'>;

/** After the table of an INSERT, parentheses hold its columns, and only AS gives an alias. */
function readItem(cursor: Cursor, isInserted: boolean): Item {
  const { at: start, isPostgres } = cursor;
  const lateral = isPostgres && cursor.take('LATERAL', 'ONLY') === 'LATERAL';
  const item: Item = { item: { start, end: start }, lateral, table: '', alias: '' };
  if (opensQuery(cursor)) item.query = cursor.enclosed(() => readQuery(cursor, 'source'));
  else if (cursor.key() === '(' || cursor.take('ROWS FROM')) item.nested = cursor.enclosed(() => readSources(cursor));
  else if (cursor.isName() || cursor.token()?.kind === 'string') {
    const nameStart = cursor.at;
    let schema = '';
    item.alias = cursor.name();
    while (cursor.take('.')) [schema, item.alias] = [item.alias, cursor.name()];
    [item.aliasAt, item.hasSchema] = [cursor.at - 1, schema !== ''];
    if (cursor.key() === '(' && !isInserted) item.call = readCall(cursor, nameStart, item.alias.toUpperCase());
    else item.table = DEFAULT_SCHEMAS.includes(schema) ? item.alias : `${schema}.${item.alias}`;
  } else cursor.error(start);
  if (isPostgres) cursor.take('WITH ORDINALITY', '*');
  const isBareAlias = (): boolean =>
    (cursor.isName() || cursor.token()?.kind === 'string') &&
    !NO_ALIASES.includes(cursor.key()) &&
    !cursor.isAtClause();
  const hasAlias = cursor.take('AS') !== '' || (!isInserted && isBareAlias());
  if (hasAlias && cursor.key() !== '(') [item.hasAlias, item.aliasAt, item.alias] = [true, cursor.at, cursor.name()];
  if ((hasAlias || isInserted) && cursor.key() === '(' && !opensQuery(cursor)) item.columnNames = cursor.names();
  if (cursor.take('INDEXED BY')) cursor.name();
  cursor.take('NOT INDEXED');
  while (isPostgres && cursor.take('TABLESAMPLE SYSTEM', 'TABLESAMPLE BERNOULLI', 'REPEATABLE')) cursor.skip();
  item.item.end = cursor.at;
  return item;
}

/** The table that a statement writes. */
export function readTarget(cursor: Cursor, isInserted = false): Source {
  const start = cursor.at;
  const joiner = { start, end: start };
  return cursor.node<Source>(start, {
    kind: 'source',
    join: 'first',
    joiner,
    natural: false,
    ...readItem(cursor, isInserted),
  });
}

const endsCondition = (cursor: Cursor): boolean =>
  [',', 'ON', 'USING', 'WHEN'].includes(cursor.key()) || cursor.joinLength() > 0 || cursor.isAtClause();

function readJoin(cursor: Cursor, join: JoinKind, joiner: Span, natural = false): Source {
  const item = readItem(cursor, false);
  // In PostgreSQL `a JOIN b JOIN c ON x ON y` joins b and c first.
  const awaitsCondition = cursor.isPostgres && !natural && !['first', 'comma', 'cross'].includes(join);
  while (awaitsCondition && cursor.joinLength() > 0) {
    const inner = cursor.nested<Source | undefined>(
      () => readKeywordJoin(cursor),
      (start) => void cursor.error(start),
    );
    if (inner) (item.nested ??= []).push(inner);
  }
  const on = cursor.has('ON CONFLICT') ? undefined : readCondition(cursor, 'ON', () => endsCondition(cursor));
  let using: Source['using'];
  if (join !== 'first' && cursor.has('USING (')) {
    const start = ++cursor.at + 1;
    using = { names: cursor.names(), start, end: Math.max(cursor.at - 1, start) };
    if (cursor.take('AS')) cursor.name();
  }
  return cursor.node<Source>(joiner.start, { kind: 'source', join, joiner, natural, ...item, on, using });
}

function readKeywordJoin(cursor: Cursor): Source {
  const start = cursor.at;
  const words = Array.from({ length: cursor.joinLength() }, () => cursor.take(cursor.key()).toLowerCase());
  const join = KINDS.find((kind) => words.includes(kind)) ?? 'inner';
  return readJoin(cursor, join, { start, end: cursor.at }, words.includes('natural'));
}

/** A FROM list. That of a DELETE or a MERGE goes on after USING, which joins like a comma. */
export function readSources(cursor: Cursor): Source[] {
  return cursor.nested(
    () => {
      const sources = [readJoin(cursor, 'first', { start: cursor.at, end: cursor.at })];
      for (;;) {
        cursor.skipTo(() => endsCondition(cursor) && (!cursor.has('ON') || cursor.has('ON CONFLICT')));
        const start = cursor.at;
        if (cursor.take(',', 'USING')) sources.push(readJoin(cursor, 'comma', { start, end: cursor.at }));
        else if (cursor.joinLength() > 0) sources.push(readKeywordJoin(cursor));
        else return sources;
      }
    },
    (start) => (cursor.error(start), []),
  );
}
