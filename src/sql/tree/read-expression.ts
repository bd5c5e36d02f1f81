import { PRECEDENCE } from '../tokens/dialects.ts';
import type { Cursor } from './cursor.ts';
import type * as Tree from './nodes.ts';
import type { Expression } from './nodes.ts';
import { readCall } from './read-call.ts';
import { opensQuery, readQuery } from './read-query.ts';

const OPERATOR_SYMBOLS = /^[-+*/<>=~!@#%^&|?]+$/;
const NEGATED = /^(BETWEEN|IN|I?LIKE|GLOB|MATCH|REGEXP|SIMILAR)$/;
/** PostgreSQL reserves them, but not as the names of functions. */
const FUNCTION_WORDS = /^(LEFT|RIGHT|I?LIKE|OVERLAPS|SIMILAR)$/;
const TAKES_QUERY = ['EXISTS', 'ANY', 'ALL', 'SOME', 'ARRAY'];
const TYPE_ENDINGS = ['PRECISION', 'VARYING', 'WITH TIME ZONE', 'WITHOUT TIME ZONE'];
const INTERVAL_FIELDS = ['YEAR', 'MONTH', 'DAY', 'HOUR', 'MINUTE', 'SECOND'];

const unary = (cursor: Cursor, start: number, operator: string, operand: Expression): Tree.Unary =>
  cursor.node<Tree.Unary>(start, { kind: 'unary', operator, operand });

function skipIntervalFields(cursor: Cursor): void {
  while (cursor.take(...INTERVAL_FIELDS) && cursor.take('TO'));
  if (cursor.key() === '(') cursor.skip();
}

function skipType(cursor: Cursor): void {
  const isInterval = cursor.has('INTERVAL');
  do cursor.name();
  while (cursor.take('.'));
  if (isInterval) skipIntervalFields(cursor);
  while (cursor.take(...TYPE_ENDINGS, 'ARRAY') || (['(', '['].includes(cursor.key()) && (cursor.skip(), true)));
}

/** How many words of a type stand before a string, as in `DATE '2025-07-01'`; 0 if this is no such value. */
function typedLiteralLength(cursor: Cursor): number {
  const isZoned = ['WITH', 'WITHOUT'].includes(cursor.key(1)) && cursor.key(3) === 'ZONE';
  const length = isZoned ? 4 : ['PRECISION', 'VARYING'].includes(cursor.key(1)) ? 2 : 1;
  return cursor.isPostgres && cursor.isName() && cursor.token(length)?.kind === 'string' ? length : 0;
}

export function readParenthesized(cursor: Cursor, role: Tree.Role = 'value'): Tree.Group | Tree.Subquery {
  const start = cursor.at;
  if (opensQuery(cursor)) {
    const query = cursor.enclosed(() => readQuery(cursor, role));
    return cursor.node<Tree.Subquery>(start, { kind: 'subquery', query });
  }
  const items = cursor.enclosed(() => (cursor.isDone ? [] : cursor.separated(() => readExpression(cursor))));
  return cursor.node<Tree.Group>(start, { kind: 'group', items });
}

function readCase(cursor: Cursor): Tree.Case {
  const start = cursor.at++;
  const value = cursor.has('WHEN') ? undefined : readExpression(cursor);
  const branches: Tree.Case['branches'] = [];
  while (cursor.take('WHEN')) {
    const when = readExpression(cursor);
    cursor.expect('THEN');
    branches.push({ when, then: readExpression(cursor) });
  }
  const otherwise = cursor.take('ELSE') ? readExpression(cursor) : undefined;
  cursor.expect('END');
  return cursor.node<Tree.Case>(start, { kind: 'case', value, branches, otherwise });
}

/** A column, a star or a call, with whatever qualifies it. */
function readNamed(cursor: Cursor): Expression {
  const start = cursor.at;
  let [qualifier, name] = ['', cursor.name()];
  while (cursor.take('.')) {
    if (cursor.take('*')) return cursor.node<Tree.Star>(start, { kind: 'star', qualifier: name });
    // While a name is being typed, the keyword after its dot is no part of it.
    const isUnfinished = cursor.isAtClause() && cursor.isSpaced() && !cursor.isSpaced(-1);
    [qualifier, name] = [name, isUnfinished ? (cursor.error(cursor.at), '') : cursor.name()];
  }
  if (cursor.key() === '(') return readCall(cursor, start, name.toUpperCase());
  return cursor.node<Tree.ColumnReference>(start, { kind: 'column', qualifier, name });
}

function readLiteral(cursor: Cursor): Expression | undefined {
  const { at: start, isPostgres } = cursor;
  const [token, next] = [cursor.token(), cursor.token(1)];
  if (!token) return undefined;
  const isValue = ['number', 'string', 'blob'].includes(token.kind) && (isPostgres || next?.key !== '.');
  const isWord = cursor.dialect.values.has(token.key) && next?.key !== '(';
  const isParameter = ['$', ':', ...(isPostgres ? [] : ['?', '@'])].includes(token.key);
  if (!isValue && !isWord && !isParameter) return undefined;
  cursor.at += isParameter && !cursor.isSpaced(1) && ['word', 'number'].includes(next?.kind ?? '') ? 2 : 1;
  // PostgreSQL joins strings that stand on separate lines.
  while (isPostgres && token.kind === 'string' && cursor.token()?.kind === 'string') cursor.at++;
  return cursor.node<Tree.Literal>(start, { kind: 'literal' });
}

function readOperand(cursor: Cursor): Expression {
  const { at: start, isPostgres } = cursor;
  const key = cursor.key();
  const literal = readLiteral(cursor);
  if (literal) return literal;
  if (key === '(' || key === '[') return readParenthesized(cursor);
  if (key === 'CASE') return readCase(cursor);
  if (cursor.take('*')) return cursor.node<Tree.Star>(start, { kind: 'star', qualifier: '' });
  if (cursor.take('NOT')) return unary(cursor, start, key, readExpression(cursor, PRECEDENCE.not));
  if (cursor.take('+', '-')) return unary(cursor, start, key, readExpression(cursor, PRECEDENCE.sign));
  if (key === '~' || (isPostgres && OPERATOR_SYMBOLS.test(key) && !cursor.dialect.precedence.has(key))) {
    cursor.at++;
    return unary(cursor, start, key, readExpression(cursor, (cursor.dialect.otherOperators ?? PRECEDENCE.sign) + 1));
  }
  if (['(', '['].includes(cursor.key(1)) && TAKES_QUERY.includes(key) && (isPostgres || key === 'EXISTS')) {
    cursor.at++;
    return unary(cursor, start, key, readParenthesized(cursor, key === 'ARRAY' ? 'value' : 'set'));
  }
  if (cursor.has('CAST (')) {
    cursor.at++;
    const operand = cursor.enclosed(() => {
      const value = readExpression(cursor);
      cursor.expect('AS');
      while (!cursor.isDone && !cursor.isAtClause()) cursor.skip();
      return value;
    });
    return unary(cursor, start, key, operand);
  }
  if (isPostgres && cursor.take('GROUPING SETS'))
    return unary(cursor, start, 'GROUPING SETS', readParenthesized(cursor));
  const typeLength = typedLiteralLength(cursor);
  if (typeLength > 0) {
    cursor.at += typeLength;
    const text = readLiteral(cursor) ?? cursor.error(cursor.at);
    if (key === 'INTERVAL') skipIntervalFields(cursor);
    return unary(cursor, start, 'CAST', text);
  }
  const isReservedFunction = FUNCTION_WORDS.test(key) && cursor.key(1) === '(' && isPostgres;
  const isNamed = isReservedFunction || cursor.token()?.kind === 'string' || (cursor.isName() && !cursor.joinLength());
  return isNamed ? readNamed(cursor) : cursor.error(start);
}

/** The precedence of the operator which comes next; 0 if none does. */
function precedenceAhead(cursor: Cursor): number {
  const { precedence, otherOperators = 0 } = cursor.dialect;
  const [key, next] = [cursor.key(), cursor.key(1)];
  if (cursor.isAtLabel()) return 0;
  if (key === 'NOT' && NEGATED.test(next)) return precedence.get(next) ?? 0;
  if (key === 'NOT') return next === 'NULL' && !cursor.isPostgres ? (precedence.get('IS') ?? 0) : 0;
  if (key === '' || (key === 'AT' && next !== 'TIME' && next !== 'LOCAL')) return 0;
  if ((key === 'OPERATOR' && next !== '(') || (key === 'SIMILAR' && next !== 'TO')) return 0;
  return precedence.get(key) ?? (OPERATOR_SYMBOLS.test(key) && key !== '=>' ? otherOperators : 0);
}

/** An operator that takes no second operand, if one comes next. */
function readPostfix(cursor: Cursor): string {
  if (cursor.key() === '[') {
    cursor.enclosed(() => {
      do if (!cursor.isDone && cursor.key() !== ':') readExpression(cursor);
      while (cursor.take(':'));
    });
    return '[';
  }
  const operator = cursor.take('ISNULL', 'NOTNULL', 'NOT NULL', 'AT LOCAL', 'COLLATE', '::', '.');
  if (operator === '::') return (skipType(cursor), 'CAST');
  if (operator === 'COLLATE')
    do cursor.name();
    while (cursor.take('.'));
  if (operator === '.' && !cursor.take('*')) cursor.name();
  return operator;
}

/** What follows PostgreSQL's IS: NULL, TRUE, JSON OBJECT and the like. */
function readPredicate(cursor: Cursor): Expression {
  const start = cursor.at;
  cursor.take('NFC', 'NFD', 'NFKC', 'NFKD');
  if (cursor.take('JSON')) cursor.take('VALUE', 'SCALAR', 'ARRAY', 'OBJECT');
  else if (!cursor.take('NULL', 'TRUE', 'FALSE', 'UNKNOWN', 'DOCUMENT', 'NORMALIZED')) return readOperand(cursor);
  if (cursor.take('WITH UNIQUE', 'WITHOUT UNIQUE')) cursor.take('KEYS');
  return cursor.node<Tree.Literal>(start, { kind: 'literal' });
}

/** What follows IN. SQLite takes the name of a table there too, which is no column. */
function readSet(cursor: Cursor): Expression {
  const start = cursor.at;
  if (cursor.key() === '(') return readParenthesized(cursor, 'set');
  if (cursor.isPostgres || !cursor.isName() || cursor.key(1) === '(') return readOperand(cursor);
  do cursor.name();
  while (cursor.take('.'));
  return cursor.node<Tree.Literal>(start, { kind: 'literal' });
}

function readBinary(cursor: Cursor, left: Expression, precedence: number): Tree.Binary {
  const start = cursor.at;
  const words = [cursor.take('NOT')];
  const verb = cursor.take('SIMILAR TO', 'AT TIME ZONE') || cursor.take(cursor.key());
  words.push(verb);
  if (verb === 'IS') words.push(cursor.take('NOT'), cursor.take('DISTINCT FROM'));
  if (verb === 'BETWEEN' && cursor.isPostgres) words.push(cursor.take('SYMMETRIC', 'ASYMMETRIC'));
  if (verb === 'OPERATOR') cursor.skip();
  const [operator, sign] = [words.filter(Boolean).join(' '), { start, end: cursor.at }];
  let right: Expression;
  if (verb === 'IN') right = readSet(cursor);
  else if (cursor.isPostgres && /^IS( NOT)?$/.test(operator)) right = readPredicate(cursor);
  else right = readExpression(cursor, verb === 'BETWEEN' ? PRECEDENCE.not : precedence + 1);
  if (verb === 'BETWEEN' && !cursor.has('AND')) cursor.error(cursor.at);
  const hasThird = verb === 'BETWEEN' ? cursor.take('AND') : /LIKE|GLOB|SIMILAR/.test(verb) && cursor.take('ESCAPE');
  const third = hasThird ? readExpression(cursor, precedence + 1) : undefined;
  return cursor.node<Tree.Binary>(left.start, { kind: 'binary', operator, sign, left, right, third });
}

/** An expression whose operators all hold at least as tightly as `least`. */
export function readExpression(cursor: Cursor, least = 1): Expression {
  return cursor.nested(
    () => {
      let left = readOperand(cursor);
      for (let precedence; (precedence = precedenceAhead(cursor)) >= least;) {
        const operator = cursor.key();
        if (operator === 'AND' || operator === 'OR') {
          const parts = [left];
          while (cursor.take(operator)) parts.push(readExpression(cursor, precedence + 1));
          left = cursor.node<Tree.Junction>(left.start, { kind: 'junction', operator, parts });
          continue;
        }
        const postfix = readPostfix(cursor);
        left = postfix ? unary(cursor, left.start, postfix, left) : readBinary(cursor, left, precedence);
      }
      return left;
    },
    (start) => cursor.error(start),
  );
}

/** The condition that these keywords begin, if they come next. What follows it is an error, unless it `isEnd`. */
export function readCondition(
  cursor: Cursor,
  name: string,
  isEnd: () => boolean = (): boolean => cursor.isAtClause(),
): Tree.Condition | undefined {
  const keyword = cursor.at;
  if (!cursor.take(name)) return undefined;
  const test = readExpression(cursor);
  cursor.skipTo(isEnd);
  return cursor.node<Tree.Condition>(test.start, { kind: 'clause', keyword, name, test });
}

export const readOrderBy = (cursor: Cursor, isEnd?: () => boolean): Tree.List<Tree.OrderTerm> | undefined =>
  cursor.list(
    'ORDER BY',
    () => {
      const expression = readExpression(cursor);
      const direction = cursor.take('ASC', 'DESC', 'USING <', 'USING >');
      const descending = direction === 'DESC' || direction === 'USING >';
      const placesNulls = cursor.take('NULLS FIRST', 'NULLS LAST') !== '';
      return cursor.node<Tree.OrderTerm>(expression.start, { kind: 'term', expression, descending, placesNulls });
    },
    isEnd,
  );
