import { code } from '../../../../core/words.ts';
import { contains, insertAt, replace, single, type Outline, type Span } from '../../../../sql/outline.ts';
import { clauseStarting, ORDER, SET_OPERATORS } from '../../../explain/clause-order.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import { isBoundary, isName, omission, type Change, type Repair } from '../../../explain/repairs.ts';
import { levelBefore } from '../../../explain/unclosed.ts';
import { AGGREGATES } from '../../../../sql/calls.ts';
import { endOfPart, remove, repair, span, type Remedies } from './remedy.ts';

interface Written extends Span {
  name: string;
}

const JOINERS = ['AND', 'OR', ','];

/** In text that does not parse: the clauses of the SELECT that a token is in. Joins that follow each other are one. */
function clausesAround(outline: Outline, at: number): Written[] {
  let clauses: Written[] = [];
  for (let index = levelBefore(outline, at).opener + 1; index < outline.whole.end && outline.key(index) !== ')';) {
    const name = clauseStarting(outline, index);
    const isSetOperator = SET_OPERATORS.includes(outline.key(index));
    if (isSetOperator || (name === 'SELECT' && clauses.some((clause) => clause.name === name))) {
      if (index >= at) break;
      clauses = [];
    }
    const last = clauses.at(-1);
    const end = Math.max(outline.partner(index), index) + 1;
    if (name && !(name === 'JOIN' && (last?.name === 'JOIN' || last?.name === 'FROM')))
      clauses.push({ name, start: index, end });
    else if (last) last.end = end;
    index = end;
  }
  return clauses;
}

/**
 * A clause that is only removed leaves a query that runs, so the step that puts it back would be needless. Clauses
 * therefore change places: each place gets the one that belongs there.
 */
function reordered(outline: Outline, clauses: Written[], doubt: number): Repair[] {
  const sorted = clauses.toSorted((a, b) => ORDER.indexOf(a.name) - ORDER.indexOf(b.name));
  const edits = clauses.flatMap((clause, index): Change[] => {
    const meant = sorted[index];
    if (!meant || meant === clause) return [];
    const says =
      sorted.indexOf(clause) > index
        ? `The clauses are in the wrong order. ${code(clause.name)} comes too early here.`
        : `The clauses are in the wrong order. ${code(clause.name)} comes too late here.`;
    return [{ ...replace(clause, outline.text(meant)), says }];
  });
  return edits.length > 0 ? [repair('', doubt, ...edits)] : [];
}

function whereForHaving(outline: Outline, clauses: Written[], { start }: Span): Repair[] {
  const where = clauses.find((clause) => clause.start === start && clause.name === 'WHERE');
  if (!where || !clauses.some((clause) => clause.name === 'GROUP BY' && clause.start < start)) return [];
  const aliases = outline
    .find('item')
    .filter((item) => outline.own('call', item).some(({ name }) => AGGREGATES.has(name)));
  const testsGroups = outline
    .all(where)
    .some(
      (index) =>
        (AGGREGATES.has(outline.key(index)) && outline.key(index + 1) === '(') ||
        aliases.some(({ alias }) => alias?.toUpperCase() === outline.key(index)),
    );
  const says = '`WHERE` filters rows before they are grouped. This condition is about groups.';
  return testsGroups ? [repair(says, 0.4, replace(single(start), 'HAVING'))] : [];
}

/** `SELECT a FROM t, b FROM u`, where `at` is the second FROM. */
function secondSelectList(outline: Outline, first: Written, at: number): Repair[] {
  const tables = span(first.start, at - 2);
  const says = 'All the columns come first in a query. Its tables come after the last of them.';
  const second = {
    ...replace(span(at - 2, at + 1), `${outline.text(tables)},`),
    says: 'A query has only one `FROM`. It lists all the tables.',
  };
  return [repair(says, 1.4, replace(tables, `, ${outline.token(at - 1).text}`), second)];
}

/** Slips between one clause, or one term, and the next. */
export function clauseRepairs(inquiry: Inquiry, at: number): Repair[] {
  const { outline } = inquiry;
  const [before, key] = [outline.key(at - 1), outline.key(at)];
  const clause = inquiry.clauseAt(at - 1);
  const repairs: Repair[] = [];
  if (key === 'AND' && ['SELECT', 'FROM', 'GROUP BY', 'ORDER BY', 'SET', 'VALUES'].includes(clause)) {
    const end = outline.has(at + 1, clause) ? at + 1 + clause.split(' ').length : at + 1;
    const again = end > at + 1 ? ` A query has only one ${code(clause)}.` : '';
    repairs.push(
      repair(`\`AND\` joins conditions. It cannot join the items of a list.${again}`, 1, replace(span(at, end), ',')),
    );
  }
  if (key === 'SELECT' && JOINERS.includes(before) && !endsSelectList(inquiry, at)) {
    repairs.push(
      repair('A query has only one `SELECT`. It takes a list of columns.', 1.2, replace(span(at - 1, at + 1), ',')),
    );
  }
  if (/^\[(ASC|DESC)\]$/i.test(outline.token(at).text)) {
    const says = 'In a manual, square brackets only show that a word may be left out. They are not typed.';
    const space = outline.token(at - 1).to === outline.token(at).from ? ' ' : '';
    repairs.push(repair(says, 0.5, replace(single(at), space + outline.token(at).text.slice(1, -1))));
  }
  if (/^(ASC|DESC)$/.test(key) && /^(ASC|DESC)$/.test(before)) {
    repairs.push(
      repair('Each term of `ORDER BY` has only one direction. This is a second one.', 1.2, remove(single(at))),
    );
  }
  if (key === 'TABLE' && /^(FROM|JOIN|INTO|UPDATE)$/.test(before) && isName(outline, at + 1)) {
    repairs.push(repair(`The name of the table comes straight after ${code(before)}.`, 0.8, remove(single(at))));
  }
  if (clause === 'FROM' && isName(outline, at) && outline.key(endOfPart(inquiry, at, ['ON', 'USING'])) !== 'ON') {
    const isTable = (index: number): boolean =>
      inquiry.schema.tables.some(({ name }) => name.toUpperCase() === outline.key(index));
    repairs.push(...[at, at - 1].filter(isTable).map((index) => omission(inquiry, index, ',', 1.3)));
  }
  if (key === 'DISTINCT' && before !== ',') repairs.push(...lateDistinct(inquiry, at));
  return repairs;
}

const endsSelectList = ({ outline }: Inquiry, at: number): boolean =>
  clausesAround(outline, at).some(({ name }) => name === 'FROM');

function lateDistinct({ outline }: Inquiry, at: number): Repair[] {
  const { opener } = levelBefore(outline, at);
  if (AGGREGATES.has(outline.key(opener - 1)) && outline.key(at + 1) === ')' && at > opener + 1) {
    const argument = span(opener + 1, at);
    const text = `${outline.token(at).text} ${outline.text(argument)}`;
    return [
      repair('In an aggregate, `DISTINCT` comes before the value.', 0.7, replace(span(opener + 1, at + 1), text)),
    ];
  }
  const says = '`DISTINCT` cannot stand here. It applies to whole rows of the result.';
  const select = clausesAround(outline, at).find((clause) => clause.name === 'SELECT' && contains(clause, at));
  const isMovable = select && outline.key(select.start + 1) !== 'DISTINCT' && outline.key(at - 1) !== '(';
  const moved = isMovable
    ? [
        repair(
          'This keyword is in the wrong place. It applies to whole rows of the result and not to one column.',
          0.8,
          insertAt(select.start + 1, 'DISTINCT'),
          remove(single(at)),
        ),
      ]
    : [];
  // A column after it would pass for the alias of a table.
  const hasColumn =
    clausesAround(outline, at).find((clause) => contains(clause, at))?.name === 'FROM' &&
    outline.key(at - 1) !== 'FROM';
  return [...moved, repair(says, 1.9, remove(span(at, at + (hasColumn && isName(outline, at + 1) ? 2 : 1))))];
}

export const CLAUSE_REMEDIES = {
  'misplaced-clause'({ outline }, { mark }) {
    const clauses = clausesAround(outline, mark.start);
    return [...reordered(outline, clauses, 1), ...whereForHaving(outline, clauses, mark)];
  },
  'repeated-clause'({ outline }, { mark, fact }) {
    const clauses = clausesAround(outline, mark.start);
    const index = clauses.findIndex(({ start }) => start === mark.start);
    const [last, clause] = [clauses[index - 1], clauses[index]];
    if (!last || !clause) return [];
    const first = clauses.find(({ name }) => name === clause.name) ?? last;
    if (outline.spelling(first) === outline.spelling(clause))
      return [repair(`${fact} This one repeats the first.`, 0.5, remove(clause))];
    const having = whereForHaving(outline, clauses, mark);
    if (last.name !== clause.name) return [...having, ...reordered(outline, clauses, 1)];
    if (clause.name === 'LIMIT') return [repair(fact, 2, remove(clause)), repair(fact, 2.1, remove(last))];
    if (clause.name === 'FROM' && JOINERS.includes(outline.key(mark.start - 2)))
      return secondSelectList(outline, last, mark.start);
    const isCondition = clause.name === 'WHERE' || clause.name === 'HAVING';
    const says = `${fact} ${isCondition ? 'All its conditions go in that one.' : 'All its items go in that one.'}`;
    const before = outline.key(mark.start - 1);
    if (isCondition ? before === 'AND' || before === 'OR' : before === ',') return [repair(says, 0.8, remove(mark))];
    const place = JOINERS.includes(before) ? span(mark.start - 1, mark.end) : mark;
    return (isCondition ? ['AND', 'OR'] : [',']).map((joiner, rank) =>
      repair(says, 1 + rank / 4, replace(place, joiner)),
    );
  },
  'before-set-operator'(inquiry, { mark, fact }) {
    const { outline } = inquiry;
    const clauses = clausesAround(outline, mark.start);
    const [start, end] = [clauses[0]?.start ?? 0, clauses.at(-1)?.end ?? mark.end];
    if (!clauses.some(({ name }) => name === 'LIMIT'))
      return [repair(fact, 1.5, remove(span(mark.start, endOfPart(inquiry, mark.end))))];
    const says =
      '`LIMIT` applies to the whole result of combined queries. To limit one of them it must be a subquery that starts here.';
    const opening = outline.dialect === 'sqlite' ? insertAt(start + 1, '* FROM (SELECT') : insertAt(start, '(');
    return isBoundary(inquiry, end)
      ? [
          repair(says, 1.5, opening, {
            ...insertAt(end, ')'),
            says: 'The query that is limited ends here and nothing marks its end.',
          }),
        ]
      : [];
  },
  'second-with': ({ outline }, { mark }) => [
    repair(
      'A query has only one `WITH`. It takes a list of CTEs.',
      1,
      outline.key(mark.start - 1) === ',' ? remove(mark) : replace(mark, ','),
    ),
  ],
  'late-distinct': (inquiry, { mark }) => lateDistinct(inquiry, mark.start),
  'upsert-after-from': (_, { mark, fact }) => [repair(fact, 0.5, insertAt(mark.start, 'WHERE true'))],
  'on-without-join'({ outline }, { mark }) {
    const says = '`ON` belongs to a join. There is no join before this one.';
    return outline.key(mark.start) === 'ON' ? [repair(says, 1, replace(mark, 'WHERE'))] : [];
  },
  'outer-without-side': (_, { mark }) =>
    ['LEFT', 'FULL', 'RIGHT'].map((side, rank) =>
      repair('An outer join must say which side keeps its rows.', 1 + rank / 10, insertAt(mark.start, side)),
    ),
} satisfies Remedies;
