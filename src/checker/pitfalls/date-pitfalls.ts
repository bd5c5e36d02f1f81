// SQLite has no type for dates, and takes without complaint what PostgreSQL would work out or refuse.
import { callsNamed } from '../../sql/calls.ts';
import { binariesOf, COMPARISONS, literalOf } from '../../sql/conditions.ts';
import type { Outline } from '../../sql/outline.ts';
import { ungrouped } from '../../sql/queries.ts';
import { quoteName, quoteText, tableSql } from '../../sql/quote.ts';
import type { Origin } from '../../sql/resolver.ts';
import type { Binary, Expression } from '../../sql/tree/nodes.ts';
import { shown } from '../explain/shown.ts';
import { startsWithDate } from '../generate/dates.ts';
import { constantOf, listOf, unquotedDates } from './patterns.ts';
import type { Pitfall, Scene } from './pitfall.ts';

/** They give one of the values of their first argument. */
const PASSES_ON = ['MIN', 'MAX', 'LAG', 'LEAD', 'FIRST_VALUE', 'LAST_VALUE', 'COALESCE', 'IFNULL'];
const TEXT_FUNCTIONS = ['STRFTIME', 'SUBSTR', 'SUBSTRING', 'DATE', 'DATETIME', 'TIME'];
const OTHER_DATE_FORMS = /^(\d\d?[-/.]\d\d?[-/.]\d{4}|\d{4}[/.]\d\d?[/.]\d\d?|\d{4}-\d-\d\d?|\d{4}-\d\d-\d)$/;

export const declaredType = ({ table, column }: Origin): string =>
  table.columns.find(({ name }) => name.toLowerCase() === column)?.type ?? '';

/** Whether an expression gives a date as text. Otherwise, the column on which that depends, if there is one. */
export function dateSource(outline: Outline, expression: Expression): Expression | boolean {
  const value = ungrouped(expression);
  if (value.kind === 'column') return value;
  if (value.kind === 'call') {
    const [first] = value.args;
    return first && PASSES_ON.includes(value.name) ? dateSource(outline, first) : /^DATE(TIME)?$/.test(value.name);
  }
  return (
    /^CURRENT_(DATE|TIMESTAMP)$/.test(literalOf(outline, value)) || startsWithDate(`${constantOf(outline, value)}`)
  );
}

/** A column's values count for more than its type, since a DATE may hold numbers and a TEXT may hold dates. */
async function isDateText({ outline, names, firstRow }: Scene, expression: Expression): Promise<boolean> {
  const source = dateSource(outline, expression);
  if (typeof source === 'boolean') return source;
  const origin = (await names()).originOf(source);
  if (!origin || !/DATE|TIME|TEXT|CHAR|^$/i.test(declaredType(origin))) return false;
  const column = quoteName(origin.column);
  const row = await firstRow(`SELECT ${column} FROM ${tableSql(origin.table)} WHERE ${column} IS NOT NULL`);
  return row ? typeof row[0] === 'string' && startsWithDate(row[0]) : /DATE|TIMESTAMP/i.test(declaredType(origin));
}

interface Compared {
  test: Binary;
  value: Expression;
  literal: Expression;
  constant: string | number;
  isEquality: boolean;
}

export function comparedWithConstants(outline: Outline): Compared[] {
  return binariesOf(outline, ...COMPARISONS, 'BETWEEN', 'NOT BETWEEN', 'IN', 'NOT IN').flatMap((test) => {
    const { operator, left, right, third } = test;
    const others = operator.endsWith('IN') ? listOf(test) : [right, third];
    const isEquality = !/^[<>]=?$|BETWEEN/.test(operator);
    return [...others.map((other) => [left, other]), [right, left]].flatMap(([value, other]) => {
      const constant = constantOf(outline, other);
      return value && other && constant !== undefined
        ? { test, value: ungrouped(value), literal: other, constant, isEquality }
        : [];
    });
  });
}

export const unquotedDate: Pitfall = ({ outline }) => {
  const [at] = unquotedDates(outline);
  if (!at) return undefined;
  const text = outline.text(at);
  const result = text
    .split('-')
    .map(Number)
    .reduce((left, right) => left - right);
  const message = `Without quotes, ${shown(text)} is a subtraction that gives ${result}. Write a date as ${shown(quoteText(text))}.`;
  return { at, message };
};

export const dateArithmetic: Pitfall = async (scene) => {
  const { outline } = scene;
  // Adding 0 is a known way to ask for the number.
  const sums = binariesOf(outline, '+', '-').filter(({ right }) => constantOf(outline, right) !== 0);
  for (const at of [...sums, ...callsNamed(outline, 'SUM', 'AVG')]) {
    for (const operand of at.kind === 'call' ? at.args : [at.left, at.right]) {
      if (!(await isDateText(scene, operand))) continue;
      const message = `${shown(outline.text(operand))} is a date, which SQLite keeps as text. Arithmetic uses only the number at its start: the year. Use \`julianday\` to count days, or \`date(…, '+7 days')\` to move a date.`;
      return { at, message };
    }
  }
  return undefined;
};

export const dateFormat: Pitfall = async (scene) => {
  const { outline, names } = scene;
  for (const { test, value, constant, isEquality } of comparedWithConstants(outline)) {
    const text = String(constant);
    const isNumber = /^[12]\d{3}(\d{4})?$/.test(text);
    const isMonth = isEquality && /^\d{4}-\d\d$/.test(text);
    if (!(isNumber || isMonth || OTHER_DATE_FORMS.test(text)) || !(await isDateText(scene, value))) continue;
    if (text.length === 4 && !isEquality) {
      // Compared as text, a year is a sound bound. A column's type decides whether it is.
      const origin = value.kind === 'column' ? (await names()).originOf(value) : undefined;
      const type = origin ? declaredType(origin) : '';
      if (type ? /TEXT|CHAR/i.test(type) : typeof constant === 'string') continue;
    }
    const written = shown(typeof constant === 'string' ? quoteText(constant) : text);
    const message = `${shown(outline.text(value))} holds dates as text in the form \`'YYYY-MM-DD'\`. SQLite does not read ${written} as a date, so this does not compare two dates. Write a whole date in that form.`;
    return { at: test, message };
  }
  return undefined;
};

export const textsComparedWithNumbers = (outline: Outline): Compared[] =>
  comparedWithConstants(outline).filter(
    ({ value, constant }) =>
      typeof constant === 'number' && value.kind === 'call' && TEXT_FUNCTIONS.includes(value.name),
  );

export const textComparedWithNumber: Pitfall = ({ outline }) => {
  const [found] = textsComparedWithNumbers(outline);
  if (!found) return undefined;
  const message = `${shown(outline.text(found.value))} gives text, and ${shown(String(found.constant))} is a number. In SQLite, text is greater than every number, and never equal to one. Compare with text, or use \`CAST\`.`;
  return { at: found.test, message };
};
