import { insertAt, replace, single, type Outline } from '../../../../sql/outline.ts';
import { quoteText } from '../../../../sql/quote.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import { COMMA_IN_CONDITION, isName, NOT_MARKED_AS_TEXT, TESTS, type Repair } from '../../../explain/repairs.ts';
import { LIST_OPERATORS } from '../../../pitfalls/patterns.ts';
import { endOfPart, endsValue, nodeAt, remove, repair, span, type Remedies } from './remedy.ts';

const REACH = 6;
const ENDS_TEST = ['AND', 'OR', 'THEN', 'ELSE', 'END', 'WHEN'];

/** `a = 1, 2, 3`, and conditions with commas between them. */
function conditionCommas(inquiry: Inquiry, at: number): Repair[] {
  const { outline } = inquiry;
  if (outline.key(at) !== ',') return [];
  const list = span(at - 1, endOfPart(inquiry, at, ENDS_TEST));
  const isValues = outline
    .all(list)
    .every((index) => ((index - at) % 2 === 0 ? outline.key(index) === ',' : endsValue(outline, index)));
  const operator = LIST_OPERATORS[outline.key(at - 2)];
  if (isValues && operator && outline.key(list.end - 1) !== ',') {
    const says = `${inquiry.show(at - 2)} compares with one value. Here it is given a list.`;
    return [repair(says, 0.8, replace(span(at - 2, list.end), `${operator} (${outline.text(list)})`))];
  }
  if (!outline.all(span(at, list.end)).some((index) => TESTS.has(outline.key(index)))) return [];
  // One column cannot equal two values at once.
  const isSameColumn =
    outline.key(at - 3) === outline.key(at + 1) && outline.key(at - 2) === '=' && outline.key(at + 2) === '=';
  return [
    repair(COMMA_IN_CONDITION, 1, replace(single(at), 'AND')),
    repair(COMMA_IN_CONDITION, isSameColumn ? 0.6 : 1.2, replace(single(at), 'OR')),
  ];
}

/** After ON such a comma parses, as one that brings in another table. */
export const commasAfterOn = (inquiry: Inquiry): Repair[] =>
  inquiry.outline.find('source').flatMap(({ on }) => (on ? conditionCommas(inquiry, on.end) : []));

/** A pattern, an address or a time that stands bare after a comparison. */
function bareText(inquiry: Inquiry, at: number): Repair[] {
  const { outline } = inquiry;
  const sign = outline.all(span(Math.max(at - REACH * 2, 0), at)).findLast((index) => TESTS.has(outline.key(index)));
  if (sign === undefined || ['IN', 'IS', 'BETWEEN'].includes(outline.key(sign))) return [];
  const value = span(sign + 1, endOfPart(inquiry, sign + 1, [...ENDS_TEST, ',']));
  const text = outline.text(value);
  if (value.end < at || /^$|['"\n()]/.test(text)) return [];
  const doubt =
    outline.key(sign) === 'LIKE' && text.includes('%') ? 0.8 : /\s/.test(text) || !/[a-z:]/i.test(text) ? 3.2 : 1.8;
  return [repair(NOT_MARKED_AS_TEXT, doubt, replace(value, quoteText(text)))];
}

/** `1 < a < 5`, which PostgreSQL does not parse. */
function chain({ outline }: Inquiry, at: number): Repair[] {
  const first = outline.find('binary').findLast(({ end, operator }) => end === at && /^[<>]/.test(operator));
  if (!first || !/^[<>]/.test(outline.key(at))) return [];
  return [
    repair(
      'A comparison has only two sides. A range takes two comparisons.',
      1,
      insertAt(at, `AND ${outline.text(first.right)}`),
    ),
  ];
}

export function conditionRepairs(inquiry: Inquiry, at: number): Repair[] {
  const { outline } = inquiry;
  const repairs = [conditionCommas, bareText, chain].flatMap((propose) => propose(inquiry, at));
  if (endsValue(outline, at - 1) && (outline.has(at, 'NULL') || outline.has(at, 'NOT NULL'))) {
    repairs.push(repair('A keyword is missing from this test for NULL.', 1, insertAt(at, 'IS')));
  }
  for (const index of [at - 1, at]) {
    const isTest = TESTS.has(outline.key(outline.key(index) === 'NOT' ? index + 1 : index));
    const subject = isTest && /^(AND|OR)$/.test(outline.key(index - 1)) && subjectBefore(outline, index);
    // NOT comes after the subject of LIKE, IN and BETWEEN, and before that of a comparison.
    const place = outline.key(index) === 'NOT' && /^\W/.test(outline.key(index + 1)) ? index + 1 : index;
    if (subject) repairs.push({ ...halfCondition(outline, index, subject), edits: [insertAt(place, subject)] });
    if (outline.key(index - 2) === 'BETWEEN' && ['TO', ',', 'OR', '-'].includes(outline.key(index)))
      repairs.push(repair('This cannot join the two ends of a range.', 1, replace(single(index), 'AND')));
    if (
      /^(LIKE|=)$/.test(outline.key(index - 1)) &&
      isName(outline, index) &&
      outline.token(index + 1).kind === 'string'
    )
      repairs.push(
        repair(`${inquiry.show(index)} has no meaning between an operator and its value.`, 2, remove(single(index))),
      );
  }
  return repairs;
}

/** The left side of the last test before a token. */
export function subjectBefore(outline: Outline, at: number): string {
  const query = nodeAt(outline, 'query', at - 2);
  const tests = outline
    .find('binary')
    .filter(
      (test) => test.end < at && outline.queryOf(test) === query && TESTS.has(test.operator.replace(/^NOT | NOT$/, '')),
    );
  const last = tests.findLast(({ left }) => left.end > left.start);
  return last ? outline.text(last.left) : '';
}

export const halfCondition = (outline: Outline, at: number, subject: string): Repair => ({
  ...repair(
    `Each side of \`${outline.key(at - 1)}\` must be a whole condition. This side does not say what is compared.`,
    0.8,
    insertAt(at, subject),
  ),
  mistake: outline.key(at - 1) === 'OR' ? 'incomplete-or' : undefined,
});

export const CONDITION_REMEDIES = {
  'half-condition'({ outline }, { mark: { start } }) {
    const subject = subjectBefore(outline, start);
    return subject ? [halfCondition(outline, start, subject)] : [];
  },
} satisfies Remedies;
