import { callsNamed } from '../../sql/calls.ts';
import { binariesOf } from '../../sql/conditions.ts';
import { insertAt, replace, type Outline } from '../../sql/outline.ts';
import { quoteText } from '../../sql/quote.ts';
import type { Expression } from '../../sql/tree/nodes.ts';
import { startsWithDate } from '../generate/dates.ts';
import {
  comparedWithConstants,
  dateSource,
  declaredType,
  textsComparedWithNumbers,
} from '../pitfalls/date-pitfalls.ts';
import { constantOf } from '../pitfalls/patterns.ts';
import { eachAndAll, rewrite, wrap, type Rewrite } from '../rewrites/rewrite.ts';
import type { Rule, Suspect } from './repair.ts';

function isDateText({ answer, names }: Suspect, expression: Expression): boolean {
  const source = answer.dialect === 'sqlite' && dateSource(answer, expression);
  if (typeof source === 'boolean') return source;
  const origin = names.originOf(source);
  return origin !== undefined && /DATE|TIMESTAMP/i.test(declaredType(origin));
}

function arithmeticInDays(suspect: Suspect): Rewrite[] {
  const { answer } = suspect;
  const repairs = binariesOf(answer, '+', '-').flatMap((at): Rewrite | [] => {
    const { left, right, operator } = at;
    if (operator === '-' && isDateText(suspect, right))
      return { edits: [left, right].flatMap((side) => wrap(side, 'julianday(', ')').edits), at };
    if (!isDateText(suspect, left)) return [];
    const days = constantOf(answer, right);
    const step =
      days === undefined ? `(${operator}(${answer.text(right)})) || ' days'` : quoteText(`${operator}${days} days`);
    return { edits: [insertAt(left.start, 'date('), replace({ start: left.end, end: at.end }, `, ${step})`)], at };
  });
  return eachAndAll(repairs);
}

/** The days that a text may stand for: with the day or the month first, or the first and last of a year. */
function datesMeant(text: string): string[] {
  const [a = '', b = '', c = ''] = (/^(\d{4})(\d\d)(\d\d)$/.exec(text)?.slice(1) ?? text.split(/[-/.]/)).map((part) =>
    part.padStart(2, '0'),
  );
  const dates = b ? [`${a}-${b}-${c}`, `${c}-${b}-${a}`, `${c}-${a}-${b}`] : [`${a}-01-01`, `${a}-12-31`];
  return dates.filter((date) => date.length === 10 && startsWithDate(date));
}

function datesRewritten(suspect: Suspect): Rewrite[] {
  const ways = comparedWithConstants(suspect.answer)
    .filter(({ value, constant }) => !startsWithDate(String(constant)) && isDateText(suspect, value))
    .map(({ test: at, value, literal, constant, isEquality }): Rewrite[] => {
      const text = String(constant);
      if (!isEquality || !/^\d{4}(-\d\d)?$/.test(text))
        return datesMeant(text).map((date) => rewrite(literal, quoteText(date), at));
      const isFirst = literal.start <= at.right.start + 1;
      const part = isFirst ? wrap(value, `strftime('${text.length === 4 ? '%Y' : '%Y-%m'}',`, ')').edits : [];
      return [{ edits: [...part, replace(literal, quoteText(text))], at }];
    })
    .filter(({ length }) => length > 0);
  // One reading for all, or the start of a year for the first bound and the end of one for the next.
  const together = [(): number => 0, (): number => 1, (index: number): number => index % 2].flatMap((choice) =>
    ways.length > 1 ? eachAndAll(ways.flatMap((way, index) => way[choice(index)] ?? way[0] ?? [])).slice(-1) : [],
  );
  return [...ways.flat(), ...together];
}

function numbersMadeText({ answer }: Suspect): Rewrite[] {
  const found = answer.dialect === 'sqlite' ? textsComparedWithNumbers(answer) : [];
  return [1, 2].flatMap((width) =>
    eachAndAll(
      found.map(({ test, literal, constant }) =>
        rewrite(literal, quoteText(String(constant).padStart(width, '0')), test),
      ),
    ),
  );
}

/** The texts that tell a function how to write a value. */
export const formatsOf = (outline: Outline): Expression[] => [
  ...callsNamed(outline, 'STRFTIME').flatMap(({ args }) => args.slice(0, 1)),
  ...callsNamed(outline, 'TO_CHAR').flatMap(({ args }) => args.slice(1, 2)),
];

function formatsChanged({ answer, solution }: Suspect): Rewrite[] {
  const textsOf = (outline: Outline): string[] => [
    ...new Set(formatsOf(outline).flatMap((format) => constantOf(outline, format)?.toString() ?? [])),
  ];
  const recased = (text: string): string[] =>
    [...text.matchAll(/%[a-z]/gi)].map(([code]) =>
      text.replace(code, code === code.toLowerCase() ? code.toUpperCase() : code.toLowerCase()),
    );
  return textsOf(answer).flatMap((text) => {
    const uses = formatsOf(answer).filter((format) => constantOf(answer, format) === text);
    const others = new Set([...textsOf(solution), ...recased(text)].filter((other) => other !== text));
    return [...others].flatMap((other) => eachAndAll(uses.map((use) => rewrite(use, quoteText(other)))));
  });
}

export const DATE_RULES: Rule[] = [
  { name: 'date-arithmetic', telling: true, repairs: arithmeticInDays },
  { name: 'date-format', telling: true, repairs: datesRewritten },
  { name: 'text-compared-with-number', telling: true, repairs: numbersMadeText },
  { name: 'wrong-format-code', repairs: formatsChanged },
];
