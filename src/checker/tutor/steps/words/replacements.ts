import { AGGREGATES } from '../../../../sql/calls.ts';
import { COMPARISONS } from '../../../../sql/conditions.ts';
import { unquoted } from '../../../../sql/tokens/tokens.ts';
import { covers, type Span } from '../../../../sql/outline.ts';
import { symptomOf } from '../../../mistakes/catalogue.ts';
import type { Reading } from '../align/reading.ts';
import { quoted, type Site } from '../site.ts';
import { describeAddition } from './additions.ts';
import { isCondition, isResult, pointers, type Description } from './description.ts';
import { lackOf } from './lacks.ts';

function oneValue(site: Site): Description | undefined {
  const [own, wanted] = [
    site.answer.outline.token(site.piece.before.start),
    site.corrected.outline.token(site.piece.after.start),
  ];
  const setting = site.quoteOf('binary', 'call', 'clause');
  const subject = setting === site.quote ? site.quote : `In ${setting}, ${site.quote}`;
  if (own.kind === 'number' && wanted.kind === 'number') {
    const gap = Number(own.text) - Number(wanted.text);
    const division = site.answer.outline
      .find('binary', site.holder('item', 'clause'))
      .find((node) => node.operator === '/' && covers(node, site.piece.before));
    if (gap === 0 && division && /^\d+$/.test(own.text))
      return [`Look at ${quoted(site.answer.outline, division)}. ${symptomOf('integer-division')}`, 'integer-division'];
    if (gap === 0) return [`${subject} is the wrong kind of number. Integers and decimal numbers divide differently.`];
    const isMatched =
      site.clause === 'VALUES' ||
      site.answer.outline
        .around(site.piece.before.start)
        .slice(0, 3)
        .some((node) => node.kind === 'binary' && /^(==?|<>|!=|(NOT )?IN)$/.test(node.operator));
    if (isMatched) return [`${subject} is not the number that is needed.`];
    return [`${subject} is too ${gap < 0 ? 'small' : 'large'}.`, site.clause === 'LIMIT' ? 'wrong-limit' : undefined];
  }
  if (own.kind === 'string' && wanted.kind === 'string') {
    const isCapitals = unquoted(own).toLowerCase() === unquoted(wanted).toLowerCase();
    const advice = isCapitals
      ? 'Uppercase and lowercase letters are different here.'
      : 'Compare it with the question and with the data.';
    return [`${subject} is not the text that is needed. ${advice}`];
  }
  if (COMPARISONS.has(own.key) && COMPARISONS.has(wanted.key)) {
    if (own.key[0] === wanted.key[0] && !['<>', '=='].some((key) => [own.key, wanted.key].includes(key)))
      return [`Look at ${setting}. ${symptomOf('boundary-off-by-one')}`, 'boundary-off-by-one'];
    return [`${setting} compares the right values in the wrong way.`];
  }
  if (['UNION', 'INTERSECT', 'EXCEPT'].includes(own.key))
    return [`${site.quote} combines the two results in the wrong way.`];
  if (own.kind === 'symbol' && wanted.kind === 'symbol') return [`${subject} is the wrong operation.`];
  if (['AND', 'OR'].includes(own.key) && ['AND', 'OR'].includes(wanted.key))
    return [
      `${site.quote} joins these conditions in the wrong way. Must both be true, or is one enough?`,
      'and-or-swapped',
    ];
  if (site.holder('call')?.start === site.piece.before.start) {
    const areAggregates = AGGREGATES.has(own.key) && AGGREGATES.has(wanted.key);
    return [`${site.quote} is not the function that is needed here.`, areAggregates ? 'wrong-aggregate' : undefined];
  }
  const column = site.holder('column');
  const [other] = site.corrected.outline.around(site.piece.after.start);
  if (!column || other?.kind !== 'column') return undefined;
  if (column.end > site.piece.before.end) return [`${site.quoteOf('column')} takes its value from the wrong table.`];
  const use =
    isResult(site) && site.holder('item')?.start === column.start
      ? 'that the question asks for here'
      : 'that is needed here';
  return [
    `${site.quoteOf('column')} is not the column ${use}.`,
    site.clause === 'ORDER BY' ? 'wrong-order' : undefined,
  ];
}

const widthOf = ({ outline, names }: Reading): number =>
  outline.queries[0] ? names.outputsOf(outline.queries[0]).columns.length : 0;

function byClause(site: Site): Description {
  const { clause, quote, removed, added } = site;
  const isJoinKind = [...removed, ...added].every((key) => /^(LEFT|RIGHT|FULL|INNER|OUTER|CROSS|JOIN|,)$/.test(key));
  if (clause === 'FROM' && isJoinKind) return ['This join does not keep the right rows when a row has no match.'];
  if (site.brings('CONFLICT')) return ['This does not do the right thing when a row exists already.'];
  if (clause === '' && site.holder('core') === undefined) return [`${quote} is not the command that is needed here.`];
  if (
    clause === 'FROM' &&
    site.brings('LEFT', 'RIGHT', 'FULL') &&
    site.newTables.length > 0 &&
    !removed.includes('JOIN')
  )
    return [`The result has to include things that have no row in ${quote}.`];
  if (clause === 'FROM') return [`${quote} does not give the rows that the query has to work on.`];
  const isList = [...removed, ...added].some((key) => key === '*' || key === ',') && !site.holder('call');
  if (isResult(site) && isList && widthOf(site.answer) !== widthOf(site.corrected))
    return [`${quote} does not give the columns that the question asks for.`, 'wrong-columns'];
  if (removed.join() === '' && added.includes(',') && added.every((key) => key === '' || key === ','))
    return [`${quote} is one value, and more than one is needed here.`];
  if (site.holder('frame')) return [`${site.quoteOf('frame')} makes the window cover the wrong rows.`, 'wrong-frame'];
  const isDirection = removed.every((key) => key === 'ASC' || key === 'DESC');
  if (clause === 'ORDER BY' && isDirection)
    return [`${site.quoteOf('term')} sorts in the wrong direction.`, 'wrong-order'];
  const { before } = site.piece;
  const isWhole = site.answer.outline.nodesIn(before).some((node) => covers(node, before));
  const isSeveral = removed.includes('AND') || removed.includes('OR');
  const setting = isSeveral ? quote : site.quoteOf('binary', 'unary', 'call', 'case', 'item', 'term', 'assignment');
  const subject = isWhole && !isCondition(site) && removed.join() !== '*' ? quote : setting;
  const lack = lackOf(site);
  if (lack) return [`${isWhole && removed.join() !== '*' ? quote : setting} ${lack}.`];
  if (clause === 'ON') return [`${subject} does not pair the rows that belong together.`, 'wrong-join-condition'];
  if (isCondition(site)) {
    const own = site.answer.outline.find('column', site.piece.before).map(({ name }) => name);
    const isOtherColumn = own.length > 0 && site.newColumns.length > 0;
    return [
      `${subject} ${isOtherColumn ? 'tests something other than what' : 'is not the test that'} the question needs.`,
    ];
  }
  if (clause === 'GROUP BY' || clause === 'PARTITION BY') return [`${quote} does not form the groups that are needed.`];
  if (clause === 'ORDER BY') return [`${quote} does not sort the rows as needed.`, 'wrong-order'];
  if (clause === 'LIMIT') return [`${quote} does not keep the right rows.`, 'wrong-limit'];
  if (
    site.holder('item')?.end === site.piece.before.end &&
    site.answer.outline.key(site.piece.before.start - 1) === 'AS'
  )
    return [`${quote} is not the name that this column needs.`, isResult(site) ? 'wrong-column-names' : undefined];
  const isOtherMethod = removed.length > 5 && site.newNodes('call').length > 0;
  return [
    `${subject} does not ${isOtherMethod ? 'always give the right value. It needs a different method' : 'give the value that is needed here'}.`,
  ];
}

/** Something that the answer has, and must have otherwise. */
export function describeReplacement(site: Site): Description {
  const { removed, added, correction, piece } = site;
  const goes = site.answer.outline.nodesIn(piece.before);
  const isTypedIn =
    goes.length > 0 &&
    goes.every(({ kind, start }) => kind === 'literal' && site.answer.outline.token(start).kind === 'number');
  if (isTypedIn && site.newTables.length > 0 && added.includes('SELECT'))
    return [
      `${site.quote} has a value that you typed in, so it is wrong as soon as the data changes.${pointers(site)}`,
      'hard-coded-values',
    ];
  const opensSubquery = added[0] === 'SELECT' && correction.corrected.key(piece.after.start - 1) === '(';
  if (
    ((correction.addsClause(piece) && !opensSubquery) || added[0] === ')' || correction.removesClause(piece)) &&
    removed[0] !== added[0]
  ) {
    const [says] = describeAddition(site);
    return [`${site.quote} does not do what is needed here. ${says}`];
  }
  const withoutParentheses = (keys: string[]): string => keys.filter((key) => key !== '(' && key !== ')').join();
  if (removed.length !== added.length && withoutParentheses(removed) === withoutParentheses(added)) {
    const mixes = ['AND', 'OR'].every((word) =>
      site.answer.outline.find('junction', site.holder('clause')).some(({ operator }) => operator === word),
    );
    return [
      `${site.quote} is not evaluated in the order that you need. Check which operator comes first.`,
      mixes && (removed.includes('OR') || removed.includes('AND')) ? 'and-or-precedence' : undefined,
    ];
  }
  const isColumn = ({ outline }: Reading, span: Span): boolean =>
    outline.around(span.start).some((node) => node.kind === 'column' && covers(node, span));
  const isOneValue =
    (removed.length === 1 && added.length === 1) ||
    (isColumn(site.answer, piece.before) && isColumn(site.corrected, piece.after));
  const [says, name] = (isOneValue && oneValue(site)) || byClause(site);
  return [says.replace(/^this/, 'This') + pointers(site), name];
}
