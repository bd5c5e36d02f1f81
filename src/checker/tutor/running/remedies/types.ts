import { insertAt, replace, single, type Outline, type Span } from '../../../../sql/outline.ts';
import { selectItems } from '../../../../sql/queries.ts';
import { quoteText } from '../../../../sql/quote.ts';
import { hasColumn } from '../../../../sql/resolver.ts';
import { unquoted } from '../../../../sql/tokens/tokens.ts';
import type { Binary, Call } from '../../../../sql/tree/nodes.ts';
import { visibleAt } from '../../../explain/columns.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import { shown } from '../../../explain/shown.ts';
import { FUNCTIONS, OWN_FUNCTIONS } from '../../../explain/names.ts';
import type { Repair } from '../../../explain/repairs.ts';
import { halfCondition, subjectBefore } from './conditions.ts';
import { coreAt, nodeAt, operandAt, remove, repair, wrap, type Remedies } from './remedy.ts';
import { argumentRepairs, listAfterEquals } from './shapes.ts';
import { doubtsOf, misspelt } from './tables.ts';

const TYPES = ['numeric', 'integer', 'text', 'date'];

const cast = (outline: Outline, value: Span, type: string): ReturnType<typeof wrap> =>
  wrap(outline, value, 'CAST(', ` AS ${type})`);

function casts(outline: Outline, values: Span[], says: string, types = TYPES): Repair[] {
  return values.flatMap((value, index) =>
    types.map((type, rank) => repair(says, 2.6 + (index + rank) / 20, cast(outline, value, type))),
  );
}

/** A value that is written as one of another type. */
function misquoted(inquiry: Inquiry, value: Span): Repair[] {
  const { outline } = inquiry;
  const text = outline.text(value);
  if (/^\d{4}-\d\d?-\d\d?$/.test(text)) {
    return [
      {
        ...repair(
          'This is read as a subtraction of numbers. It seems to be meant as a date.',
          0.8,
          replace(value, quoteText(text)),
        ),
        mistake: 'unquoted-date',
      },
    ];
  }
  const token = outline.token(value.start);
  if (value.end > value.start + 1) return [];
  if (token.kind === 'number') {
    const truth = /boolean/.test(inquiry.message) && { 0: 'FALSE', 1: 'TRUE' }[text];
    if (truth)
      return [repair('This is a number. The value beside it is either true or false.', 1, replace(value, truth))];
    return /text|character/.test(inquiry.message)
      ? [repair('This is a number. The value beside it is a text.', 1.5, replace(value, quoteText(text)))]
      : [];
  }
  const name = unquoted(token);
  const isColumn =
    token.kind === 'string' &&
    visibleAt(inquiry, value.start).some((relation) => hasColumn(relation, name.toLowerCase()));
  return isColumn
    ? [
        {
          ...repair('Single quotes make a text. This seems to be meant as a column.', 1, replace(value, name)),
          mistake: 'name-in-quotes',
        },
      ]
    : [];
}

function operandTypes(inquiry: Inquiry, { left, right, third, sign, operator }: Binary, fact: string): Repair[] {
  const { outline, message } = inquiry;
  const values = [
    left,
    ...(operator.endsWith('IN') && right.kind === 'group' ? right.items : [right]),
    ...(third ? [third] : []),
  ];
  const swapped = (text: string, says: string): Repair[] => [repair(says, 1, replace(sign, text))];
  if (operator === '&&') return swapped('AND', '`&&` does not join conditions in SQL.');
  if (operator === '+' && /text|character/.test(message) && !/integer|numeric/.test(message))
    return swapped('||', '`+` adds numbers. It does not join texts.');
  if (message.endsWith('record'))
    return listAfterEquals(outline, right, 'This operator compares with one value. Here it is given a list.');
  const days = /timestamp.* [-+] integer/.test(message) && right.kind === 'literal';
  return [
    ...(days
      ? [
          repair(
            'A timestamp can be moved only by a length of time. This number has no unit.',
            1.2,
            wrap(outline, right, "INTERVAL '", " days'"),
          ),
        ]
      : []),
    ...values.flatMap((value) => misquoted(inquiry, value)),
    ...casts(
      outline,
      [left, right].filter(({ kind }) => kind !== 'literal'),
      fact,
      operator.endsWith('LIKE') ? ['text'] : TYPES,
    ),
  ];
}

function unknownFunction(inquiry: Inquiry, call: Call | undefined, at: number, fact: string): Repair[] {
  const { outline, engine } = inquiry;
  const { text } = outline.token(at);
  const known = [...FUNCTIONS, ...OWN_FUNCTIONS[engine]];
  const near = known.includes(text.toLowerCase())
    ? []
    : doubtsOf(text.toLowerCase(), known).filter(({ doubt }) => doubt < 4);
  const renamed = near.map(({ name, doubt }) =>
    repair(
      `${engine} has no function ${shown(text)}. ${misspelt('function')}`,
      doubt,
      replace(single(at), text === text.toUpperCase() ? name.toUpperCase() : name),
    ),
  );
  if (!call || engine === 'SQLite') return renamed;
  const values = call.args.filter(({ kind }) => kind !== 'star');
  return [
    ...renamed,
    ...argumentRepairs(inquiry, call),
    ...values.flatMap((value) => misquoted(inquiry, value)),
    ...casts(outline, values, fact),
  ];
}

export const TYPE_REMEDIES = {
  'unknown-function': (inquiry, { mark, fact }) =>
    unknownFunction(inquiry, nodeAt(inquiry.outline, 'call', mark.start), mark.start, fact),
  'operand-types'(inquiry, { mark, fact }) {
    const test = nodeAt(inquiry.outline, 'binary', mark.start);
    return test ? operandTypes(inquiry, test, fact) : [];
  },
  'mixed-types'(inquiry, { mark, fact }) {
    const { outline } = inquiry;
    const value = operandAt(outline, mark.start);
    const holder = value && outline.parentOf(value);
    if (!value || !holder) return [];
    const whole =
      holder.kind === 'binary' && holder.start === value.start && holder.operator === '-'
        ? outline.around(mark.start).findLast((node) => node.kind === 'binary' && node.operator === '-')
        : undefined;
    const others =
      holder.kind === 'call' ? holder.args : holder.kind === 'case' ? holder.branches.map(({ then }) => then) : [];
    const { cores = [] } = nodeAt(outline, 'query', mark.start) ?? {};
    const position = selectItems(coreAt(outline, mark.start)).findIndex((item) => item === holder);
    const combined = cores.flatMap((core) => selectItems(core)[position]?.expression ?? []);
    return [
      ...misquoted(inquiry, whole ?? value),
      ...casts(outline, value.kind === 'literal' ? [] : [value], fact),
      ...casts(
        outline,
        [...others, ...combined].filter((other) => other !== value),
        'This differs in type from another value that goes in the same column of the result.',
        ['text'],
      ),
    ];
  },
  'not-a-condition'(inquiry, { mark: { start } }) {
    const { outline } = inquiry;
    const junction = nodeAt(outline, 'junction', start);
    const subject = subjectBefore(outline, start);
    const clause = inquiry.clauseAt(start);
    if (junction?.operator === 'AND' && ['SELECT', 'SET', 'GROUP BY', 'ORDER BY'].includes(clause)) {
      const says = '`AND` joins conditions. It cannot join the items of a list.';
      return [repair(says, 1, ...junction.parts.slice(0, -1).map(({ end }) => replace(single(end), ',')))];
    }
    return subject && ['AND', 'OR'].includes(outline.key(start - 1))
      ? [halfCondition(outline, start, `${subject} =`)]
      : [];
  },
  'many-rows': ({ outline }, { fact }) =>
    outline.find('subquery').flatMap((subquery) => listAfterEquals(outline, subquery, fact)),
  'division-by-zero': ({ outline }, { fact }) =>
    outline
      .find('binary')
      .filter(
        ({ operator, right }) =>
          '/%'.includes(operator) && right.kind !== 'literal' && !(right.kind === 'call' && right.name === 'NULLIF'),
      )
      .map(({ right }) => repair(fact, 1.5, wrap(outline, right, 'NULLIF(', ', 0)'))),
  'distinct-order'({ outline }, { mark, fact }) {
    const { select, distinct } = coreAt(outline, mark.start) ?? {};
    const term = nodeAt(outline, 'term', mark.start);
    if (!select || !term || distinct === undefined) return [];
    const says =
      'With `DISTINCT` a query can sort only by what it selects. It sorts by something that is not in this list.';
    return [
      repair(says, 2, insertAt(select.end, `, ${outline.text(term.expression)}`)),
      repair(fact, 2.2, remove(single(distinct))),
    ];
  },
} satisfies Remedies;
