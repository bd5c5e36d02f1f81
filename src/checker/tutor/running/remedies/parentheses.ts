import { insertAt, replace, single, type Outline } from '../../../../sql/outline.ts';
import { clauseStarting, SET_OPERATORS } from '../../../explain/clause-order.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import { isName, type Repair } from '../../../explain/repairs.ts';
import { levelBefore } from '../../../explain/unclosed.ts';
import { endOfPart, endsValue, remove, repair, span, type Remedies } from './remedy.ts';

const MAX_PLACES = 25;
const OPENS_AFTER = /^(IN|AS|OVER|EXISTS|FROM|JOIN|VALUES|USING|FILTER|CAST|CHECK|KEY|UNIQUE|ANY|ALL|LATERAL|GROUP)$/;
const STRAY = 'This closing parenthesis has no opening one.';

const unpaired = (outline: Outline, key: string): number[] =>
  outline.all().filter((index) => outline.key(index) === key && outline.partner(index) === index);

/** Whether a `)` can stand before a token. */
const canClose = (outline: Outline, index: number): boolean =>
  (endsValue(outline, index - 1) ||
    ['*', '(', 'DESC', 'ASC', 'LAST', 'FIRST', 'UNIQUE'].includes(outline.key(index - 1))) &&
  !['.', '('].includes(outline.key(index));

function closings({ outline }: Inquiry, at: number, opener: number): Repair[] {
  const places = outline.all(span(opener + 2, at + 1)).filter((index) => canClose(outline, index));
  return [
    ...places.slice(-MAX_PLACES).map((index) => {
      const says = 'A parenthesis is opened before this place and is never closed.';
      const start = outline.partner(index - 1);
      const isIdle = outline.key(start - 1) === '(' && (start < index - 1 || !isName(outline, start - 2));
      return repair(says, isIdle ? 2 : index === at ? 1 : 1.2 + (at - index) / 200, insertAt(index, ')'));
    }),
    ...outline
      .all(span(opener, at + 1))
      .filter((index) => outline.key(index) === '(' && (index === opener || outline.key(index - 1) === '('))
      .map((index) =>
        repair(
          'This opening parenthesis is never closed.',
          outline.key(index - 1) === '(' ? 1.05 : 1.8,
          remove(single(index)),
        ),
      ),
  ];
}

function openings({ outline }: Inquiry, at: number, closer: number): Repair[] {
  const says = 'A later parenthesis closes something that is never opened. It seems to start here.';
  const places = outline.all(span(1, Math.min(at + 1, closer) + 1)).flatMap((index) => {
    const before = outline.key(index - 1);
    if (outline.key(index) === '.' || before === '.') return [];
    const isLikely =
      outline.key(index) === 'SELECT' || (index >= at - 2 && (OPENS_AFTER.test(before) || isName(outline, index - 1)));
    return isLikely || !endsValue(outline, index - 1)
      ? [repair(says, before === '(' ? 1.9 : isLikely ? 1 : 1.5 + (at - index) / 200, insertAt(index, '('))]
      : [];
  });
  const closers = outline.all(span(0, closer + 1)).filter((index) => outline.key(index) === ')');
  return [
    ...places.slice(-MAX_PLACES),
    ...closers
      .slice(-5)
      .map((index) =>
        repair(
          index === closer ? STRAY : 'This parenthesis closes too early. A later one has no opening parenthesis.',
          index === closer ? 1 : 1.3,
          remove(single(index)),
        ),
      ),
  ];
}

/** Parentheses and CASEs that lack their other half, and parentheses that hold what cannot stand in them. */
export function parenthesisRepairs(inquiry: Inquiry, at: number): Repair[] {
  const { outline } = inquiry;
  const [[opener], [closer]] = [unpaired(outline, '('), unpaired(outline, ')')];
  const open = levelBefore(outline, at).opener;
  const ends = outline.key(open) === 'CASE' ? [at, at - 1].filter((index) => endsValue(outline, index - 1)) : [];
  const holdsClause =
    open === at - 1 &&
    outline.partner(open) > open &&
    (/^(?!SELECT)./.test(clauseStarting(outline, at)) || outline.key(at) === 'DISTINCT');
  return [
    ...(opener !== undefined && opener <= at ? closings(inquiry, at, opener) : []),
    ...(closer !== undefined ? openings(inquiry, at, closer) : []),
    ...ends.map((index) =>
      repair('The `CASE` before this place is never closed.', index === at ? 1 : 1.1, insertAt(index, 'END')),
    ),
    ...outline
      .all(span(0, at))
      .filter((index) => outline.key(index) === 'OVER' && /^(PARTITION|ORDER)$/.test(outline.key(index + 1)))
      .map((index) => repair('Nothing marks where the window after `OVER` starts.', 0.7, insertAt(index + 1, '('))),
    ...(/^(ASC|DESC)$/.test(outline.key(at)) && outline.key(open - 1) === 'BY' && outline.partner(open) > open
      ? [unwrapped(outline, open, 'The terms to sort by cannot stand in parentheses together.')]
      : []),
    ...(holdsClause ? [unwrapped(outline, open, 'A clause cannot stand in parentheses of its own.')] : []),
  ];
}

export const unwrapped = (outline: Outline, open: number, says: string): Repair =>
  repair(says, 1, remove(single(open)), {
    ...remove(single(outline.partner(open))),
    says: 'This closes the parentheses that cannot stand here.',
  });

export const PARENTHESIS_REMEDIES = {
  'bare-subquery'(inquiry, { mark: { start } }) {
    const { outline } = inquiry;
    const ends: number[] = [];
    for (let at = start + 1, hasFrom = false; at <= outline.whole.end; at = Math.max(outline.partner(at), at) + 1) {
      const isLast = at === outline.whole.end || outline.key(at) === ')';
      const goesOn = clauseStarting(outline, at) !== '' || ['AND', 'OR', ',', 'AS', 'ON'].includes(outline.key(at));
      if (isLast || (hasFrom && goesOn)) ends.push(at);
      hasFrom ||= outline.key(at) === 'FROM';
      if (isLast) break;
    }
    const closing = 'The subquery ends here and nothing marks its end.';
    // Where a subquery gives values, a closing ORDER BY is nearly always that of the outer query.
    const doubt = (end: number): number =>
      outline.has(end, 'ORDER BY') && !outline.sql.match(/\blimit\b/i) ? 0.9 : end === ends.at(-1) ? 1 : 1.2;
    return ends
      .slice(-MAX_PLACES)
      .map((end) =>
        repair(
          'A query inside another needs something to mark where it starts and ends.',
          doubt(end),
          insertAt(start, '('),
          { ...insertAt(end, ')'), says: closing },
        ),
      );
  },
  'bare-list'(inquiry, { mark: { start } }) {
    const { outline } = inquiry;
    if (outline.key(start) === 'SELECT') return [];
    const list = span(start, endOfPart(inquiry, start, ['AND', 'OR', 'THEN']));
    const values = outline.text(list).replace(/^[[{]\s*(.*?)\s*[\]}]$/s, '$1');
    const isTable =
      list.end === start + 1 &&
      [...outline.find('cte'), ...inquiry.schema.tables].some(({ name }) => name === values.toLowerCase());
    const part = outline.token(start - 2);
    if (part.kind === 'string' && list.end === start + 1 && isName(outline, start) && !isTable) {
      const says = '`IN` looks for a value in a list. It does not look for a part of a text.';
      return [repair(says, 1, replace(span(start - 2, list.end), `${values} LIKE '%${part.text.slice(1, -1)}%'`))];
    }
    return [
      isTable
        ? repair(
            '`IN` needs a list or a subquery. This is the name of a table.',
            1,
            replace(list, `(SELECT * FROM ${values})`),
          )
        : repair(
            'Nothing marks where the list after `IN` starts and ends in the way that SQL needs.',
            1.2,
            replace(list, `(${values})`),
          ),
    ];
  },
  'wrapped-query'({ outline }, { mark: { start }, fact }) {
    const end = outline.partner(start);
    if (end <= start) return [];
    // Without the parentheses, these would apply to the other queries too.
    const holdsMore = outline
      .all(span(start + 1, end))
      .some((index) => ['ORDER', 'LIMIT', ...SET_OPERATORS].includes(outline.key(index)));
    const isPart = start > 0 || end + 1 < outline.whole.end;
    if (!holdsMore || !isPart || outline.key(start + 1) !== 'SELECT') return [unwrapped(outline, start, fact)];
    const says = 'To be a part of combined queries, this one must be a subquery that starts here.';
    return [repair(fact, 1, remove(single(start)), { ...insertAt(start + 2, '* FROM (SELECT'), says })];
  },
} satisfies Remedies;
