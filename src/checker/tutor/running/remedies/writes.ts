// Slips of syntax in statements that change rows or define tables.

import { insertAt, replace, single } from '../../../../sql/outline.ts';
import { nameOf } from '../../../../sql/tokens/tokens.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import type { Repair } from '../../../explain/repairs.ts';
import { endOfPart, remove, repair, span, wrap } from './remedy.ts';

export const qualifiedTarget = (at: number): Repair =>
  repair(
    '`SET` can change only the columns of one table. It takes their names with nothing before them.',
    1,
    remove(span(at, at + 2)),
  );

function updates(inquiry: Inquiry, at: number): Repair[] {
  const { outline } = inquiry;
  const key = outline.key(at);
  const set = outline.tokens.findIndex((token) => token.key === 'SET');
  if (key === '.' && outline.key(at + 2) === '=') return [qualifiedTarget(at - 1)];
  if (key === 'SET' && set < at) {
    const start = ['AND', ','].includes(outline.key(at - 1)) ? at - 1 : at;
    return [
      repair('An `UPDATE` has only one `SET`. It takes a list of changes.', 1, replace(span(start, at + 1), ',')),
    ];
  }
  if (key !== 'WHERE' || set < at) return [];
  const [where, changes] = [span(at, set), span(set, endOfPart(inquiry, set, ['RETURNING']))];
  const late = {
    ...replace(changes, outline.text(where)),
    says: 'The clauses are in the wrong order. `SET` comes too late here.',
  };
  return [
    repair(
      'The clauses are in the wrong order. `WHERE` comes too early here.',
      1,
      replace(where, outline.text(changes)),
      late,
    ),
  ];
}

function deletes({ outline }: Inquiry, at: number): Repair[] {
  const from = outline.tokens.findIndex(({ key }) => key === 'FROM');
  const namesColumns =
    at === 1 && from > 1 && !outline.all(span(1, from)).some((index) => /^(WHERE|\()$/.test(outline.key(index)));
  return namesColumns
    ? [repair('`DELETE` removes whole rows. It takes no list of columns.', 1.2, remove(span(1, from)))]
    : [];
}

function definitions({ outline }: Inquiry, at: number): Repair[] {
  if (outline.has(at, 'FOREIGN KEY REFERENCES')) {
    return [
      repair(
        'These words start a rule of the whole table. The definition of a column does not take them.',
        0.8,
        remove(span(at, at + 2)),
      ),
    ];
  }
  if (outline.has(at - 1, 'INDEX ON')) {
    const name = [at + 1, at + 3].map((index) => nameOf(outline.token(index))).join('_by_');
    return [repair('In SQLite an index must have a name.', 1, insertAt(at, name))];
  }
  if (outline.key(at) !== 'AUTOINCREMENT' || !outline.has(at + 1, 'PRIMARY KEY')) return [];
  const moved = `${outline.text(span(at + 1, at + 3))} ${outline.text(single(at))}`;
  return [repair('These words are in the wrong order.', 1, replace(span(at, at + 3), moved))];
}

export function writeRepairs(inquiry: Inquiry, at: number): Repair[] {
  const { outline } = inquiry;
  const before = outline.key(at - 1);
  const bare = span(at, endOfPart(inquiry, at, before === 'VALUES' ? ['ON', 'RETURNING'] : [',']));
  const lacksParentheses = /^(VALUES|CHECK|USING|KEY)$/.test(before) && outline.key(at) !== '(' && bare.end > at;
  const propose = { UPDATE: updates, DELETE: deletes, CREATE: definitions, ALTER: definitions }[outline.key(0)];
  return [
    ...(propose?.(inquiry, at) ?? []),
    ...(lacksParentheses
      ? [
          repair(
            `Nothing marks where the part after \`${before}\` starts and ends.`,
            1.3,
            wrap(outline, bare, '(', ')'),
          ),
        ]
      : []),
  ];
}
