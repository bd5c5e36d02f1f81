import { single } from '../../../../sql/outline.ts';
import { quoted, type Site } from '../site.ts';
import { isCondition, isResult, pointers, type Description } from './description.ts';

/** By the first word that is missing. */
const MISSING: Record<string, Description> = {
  WITH: ['The query needs one more stage before this, to prepare rows that it then reads.'],
  RECURSIVE: ['This CTE has to read its own rows, and is not declared to do that.'],
  SELECT: ['The result takes two stages. Your query can be the first, and a query around it has to read its rows.'],
  FROM: ['This has to read the rows of a table, and does not say which yet.'],
  ON: ['Nothing says which rows of these tables belong together.', 'missing-join-condition'],
  WHERE: ['A test has to choose among the rows here, and there is none yet.', 'missing-condition'],
  GROUP: ['The rows have to be put into groups here, and they are not yet.', 'missing-group-by'],
  HAVING: ['Only some of the groups are wanted here, and nothing chooses them yet.', 'missing-condition'],
  ORDER: ['The order of the rows matters here, and nothing sets it yet.'],
  LIMIT: ['Only the first rows are wanted here, and the query returns all of them.'],
  OFFSET: ['The rows that are wanted do not start at the first row.', 'wrong-limit'],
  PARTITION: ['This window runs over all rows, but it has to start again for each group.', 'missing-partition'],
  ROWS: ['This window does not say which rows around the current one it covers.', 'default-frame'],
  OVER: ['This value has to be calculated across rows while each row is kept.'],
  FILTER: ['This aggregate takes every row of its group, and only some of them are wanted.'],
  DISTINCT: ['The same value can come more than once here, and it must count only once.', 'missing-distinct'],
  DESC: ['This sorts in the wrong direction.', 'wrong-order'],
  NULLS: ['This puts the NULLs at the wrong end of the order.', 'nulls-sorted-wrong'],
  NOT: ['This test says the opposite of what is needed.'],
  WHEN: ['There is a case that this does not handle.'],
  ELSE: ['This gives NULL when none of its cases applies, and a value is needed then.'],
  ESCAPE: ['This pattern cannot yet tell a wildcard from the same character as plain text.', 'like-pattern'],
  UNION: ['The result needs a second set of rows, which this query does not give.'],
  EXCEPT: ['Some of these rows have to be taken out again.'],
  INTERSECT: ['Only rows that a second query also gives are wanted.'],
  ALL: ['This removes rows that are the same, and every one of them is needed.', 'union-for-union-all'],
  COLLATE: ['This does not treat uppercase and lowercase as the question asks.'],
  WINDOW: ['The query uses a window by name, and has to define it.'],
  ISOLATION: ['This transaction is not protected from other sessions in the way that the question asks.'],
  SET: ['This does not say yet which values to change.'],
  RETURNING: ['This has to return the rows that it changes.'],
  BEGIN: ['These statements have to succeed or fail together.'],
  COMMIT: ['The changes are not made permanent here.'],
  '(': ['Without parentheses, this is not evaluated in the order that you need.'],
  ')': ['The part that began earlier has to end here.'],
};
const ALIKE: Record<string, string> = { RANGE: 'ROWS', GROUPS: 'ROWS', FETCH: 'LIMIT' };
const STATEMENTS = ['INSERT', 'UPDATE', 'DELETE', 'MERGE'];
const JOINERS = ['JOIN', 'LEFT', 'RIGHT', 'FULL', 'CROSS', 'INNER'];

function listItem(site: Site): Description {
  const { clause, isInCall } = site;
  if (isResult(site)) return ['The question asks for one more column here.', 'wrong-columns'];
  if (clause === 'SELECT') return ['A later part of the query needs one more value from this list.'];
  if (clause === 'GROUP BY') return ['These groups are too large: rows that must stay apart fall into one group.'];
  if (clause === 'PARTITION BY') return ['These partitions are too large: rows that must stay apart fall into one.'];
  if (clause === 'ORDER BY' && site.added[0] === ',')
    return [`Rows can tie here, and their order ${isInCall ? 'changes the value' : 'matters'}.`, 'missing-tie-breaker'];
  if (clause === 'ORDER BY') return ['The rows have to be sorted by something else before this.', 'wrong-order'];
  return [clause === 'SET' ? 'One more column has to change.' : 'This list is not complete.'];
}

function missingPart(site: Site, first: string): Description {
  const { added, clause, correction, piece } = site;
  const endsQuery =
    added[0] === ')' && correction.corrected.key(correction.corrected.partner(piece.after.start) + 1) === 'SELECT';
  const known = MISSING[ALIKE[first] ?? first];
  const isJoinKind =
    JOINERS.includes(first) && site.newNodes('source').every(({ item }) => item.start >= piece.after.end);
  if (site.brings('CONFLICT')) return ['This does not do the right thing when a row exists already.'];
  if (site.brings('RECURSIVE') && added.length > 1)
    return ['The query needs a stage that repeats: to follow any number of levels, or to make rows that no table has.'];
  if (first === 'ORDER' && site.isInCall)
    return [
      `Nothing sets the order in which ${site.quoteOf('call')} takes its rows, and that order changes its value.`,
    ];
  if (added.at(-1) === '.' && correction.answer.key(piece.before.start) === '*')
    return [
      '`*` gives the columns of every table, and only some of them are wanted.',
      isResult(site) ? 'wrong-columns' : undefined,
    ];
  if (added.at(-1) === '.')
    return [
      `${quoted(correction.answer, single(piece.before.start))} has to say which table it means, since more than one has that column.`,
    ];
  if (first === 'SELECT' && !correction.pieces.some(({ after }) => correction.corrected.key(after.end - 1) === '('))
    return MISSING.UNION ?? [''];
  if (endsQuery && JOINERS.includes(first))
    return ['Your query has to end here, as a subquery that is joined to more data.'];
  if (isJoinKind) return ['This join drops rows that have no match, and they are needed.', 'inner-for-outer-join'];
  if (JOINERS.includes(first) || (first === ',' && clause === 'FROM'))
    return ['The query needs data from one more table.'];
  if (first === 'FROM' && added.at(-1) === '(') return ['The outer query has to read your query as its table.'];
  if (endsQuery) return [`Your query has to end here, as a subquery.${known && first !== ')' ? ` ${known[0]}` : ''}`];
  if (
    clause === 'FROM' &&
    added.length <= 2 &&
    correction.corrected.find('source').some(({ aliasAt, hasAlias }) => hasAlias && aliasAt === piece.after.end - 1)
  )
    return ['This table needs an alias, so that its columns can be told from others of the same name.'];
  if (first === 'ORDER' && site.depth === 1 && !site.isInCall) return [known?.[0] ?? '', 'missing-order'];

  if (first === 'AS' && isResult(site)) return ['This column needs a name.', 'wrong-column-names'];
  if (first === 'AS') return ['This needs a name, so that another part of the query can refer to it.'];
  if (correction.answer.key(piece.before.start - 1) === 'INSERT')
    return ['This does not say what to do when a row exists already.'];
  if (added.join() === '-')
    return [`${quoted(correction.answer, single(piece.before.start))} has the wrong sign here.`];
  if (!known && (STATEMENTS.includes(first) || added.includes(';'))) return ['The task needs one more statement here.'];
  if (known && (first !== '(' || added.length === 1)) return known;
  if (first === 'AND' || added.at(-1) === 'AND')
    return ['One more condition has to hold here.', isCondition(site) ? 'missing-condition' : undefined];
  if (first === 'OR' || added.at(-1) === 'OR') return ['There is one more case in which this has to be true.'];
  const isItem =
    site.newNodes('item').length + site.newNodes('term').length > 0 || site.isInCall || !site.holder('call', 'group');
  if (site.newNodes('cte').length > 0) return MISSING.WITH ?? [''];
  if (clause === 'VALUES' && added.includes('(') && [first, added.at(-1)].includes(','))
    return ['A row is missing from this list.'];
  if (first === ',' || added.at(-1) === ',')
    return isItem ? listItem(site) : [`The list in ${site.quoteOf('call', 'group')} is not complete.`];
  const value = site.holder('binary', 'call', 'column', 'literal') ?? site.holder('assignment');
  return [
    value ? `The calculation of ${quoted(correction.answer, value)} is not complete.` : 'Something is missing here.',
  ];
}

/** Something that the answer lacks. */
export function describeAddition(site: Site): Description {
  const first = site.added.find((key) => key !== ')' && key !== ';') ?? ')';
  const [says, name] = missingPart(site, first);
  const isOuter = site.correction.wraps && site.depth === 1 && site.piece.before.start > 0 && site.added[0] !== ')';
  return [
    (isOuter ? 'This is about the outer query. ' : '') +
      says +
      (name === 'missing-group-by' || first === 'SELECT' ? '' : pointers(site)),
    name,
  ];
}
