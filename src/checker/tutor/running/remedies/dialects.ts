// What this engine writes for another dialect's wording. The simple cases are in the table of `explain/foreign.ts`.

import { replace, single, type Outline, type Span } from '../../../../sql/outline.ts';
import { quoteText } from '../../../../sql/quote.ts';
import { unquoted } from '../../../../sql/tokens/tokens.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import type { Change } from '../../../explain/repairs.ts';
import { endOfPart, remove, repair, span, type Remedy } from './remedy.ts';

/** Gives each way to rewrite the wording at `mark`. */
type Translation = (inquiry: Inquiry, mark: Span) => Change[][];

const FORMATS: Record<string, string> = { year: '%Y', month: '%m', day: '%d', hour: '%H', minute: '%M', dow: '%w' };
const PATTERN_PARTS = { YYYY: '%Y', MM: '%m', DD: '%d', HH24: '%H', MI: '%M', SS: '%S' };

const bare = (text = ''): string => text.replaceAll("'", '').toLowerCase();

/** The call whose name stands at `start`, with its arguments as text. */
function callAt(outline: Outline, start: number): { whole: Span; args: string[] } {
  const isCall = outline.key(start + 1) === '(';
  const args = isCall ? outline.listed(start + 1).map((argument) => outline.text(argument)) : [];
  return { whole: span(start, (isCall ? outline.partner(start + 1) : start) + 1), args };
}

/** A translation that writes a call anew. */
const calling =
  (write: (args: string[], isSqlite: boolean) => string | false | undefined): Translation =>
  ({ outline }, { start }) => {
    const { whole, args } = callAt(outline, start);
    const text = write(args, outline.dialect === 'sqlite');
    return text ? [[replace(whole, text)]] : [];
  };

function datePart(unit: string, date: string | undefined, isSqlite: boolean): string | undefined {
  if (!isSqlite) return `extract(${unit} FROM ${date})`;
  return FORMATS[unit] && `CAST(strftime('${FORMATS[unit]}', ${date}) AS INTEGER)`;
}

const moved = (date: string | undefined, amount: string, isSqlite: boolean): string =>
  isSqlite ? `date(${date}, '${amount.replace(/^\d/, '+$&')}')` : `${date} + INTERVAL '${amount}'`;

/** The operand that ends just before a token. */
const operandBefore = (outline: Outline, index: number): Span | undefined =>
  outline
    .around(index - 1)
    .findLast(({ kind, end }) => end === index && ['column', 'literal', 'call', 'group', 'subquery'].includes(kind));

/** `a CONTAINS 'x'`, `CONTAINS(a, 'x')` and similar forms, as a LIKE. */
const textSearch: Translation = ({ outline }, mark) => {
  const key = outline.key(mark.start);
  const isEnclosed = outline.key(mark.end) === '(';
  const end = (isEnclosed ? outline.partner(mark.end) : mark.end) + 1;
  const value = outline.token(isEnclosed ? end - 2 : mark.end);
  const text = unquoted(value);
  if (/RLIKE|REGEXP|SIMILAR/.test(key) && !/^\^?[\p{L}\d %@-]*\$?$/u.test(text)) return [];
  const before = /^(STARTS|BEGINS|SIMILAR)/.test(key) || /^[%^]/.test(text) ? '' : '%';
  const after = /^(ENDS|SIMILAR)/.test(key) || /[%$]$/.test(text) ? '' : '%';
  const [subject, second] = isEnclosed ? outline.listed(mark.end) : [];
  const pattern = quoteText(before + text.replace(/^\^|\$$/g, '') + after);
  return [[replace(span(mark.start, end), `${subject && second ? `${outline.text(subject)} ` : ''}LIKE ${pattern}`)]];
};

const TRANSLATIONS: [RegExp, Translation][] = [
  [/^TOP\b/, ({ outline }, { start }) => [[remove(span(start, outline.partner(start + 1) + 1))]]],
  [
    /^(DE|A)SCENDING/,
    ({ outline }, mark) => [[replace(mark, outline.key(mark.start).startsWith('D') ? 'DESC' : 'ASC')]],
  ],
  [/^[UL]CASE/, ({ outline }, mark) => [[replace(mark, outline.key(mark.start) === 'UCASE' ? 'upper' : 'lower')]]],
  [/^(CONTAINS|INCLUDES|HAS|STARTS|BEGINS|ENDS|RLIKE|REGEXP|SIMILAR)/, textSearch],
  [/^(EXCEPT|INTERSECT) ALL/, (_, { start }) => [[remove(single(start + 1))]]],
  [/^(DATE|TIMESTAMP) '/, (_, { start }) => [[remove(single(start))]]],
  [
    /^GLOB/,
    ({ outline }, { start }) => [
      [
        replace(
          span(start, start + 2),
          `LIKE ${outline
            .token(start + 1)
            .text.replaceAll('*', '%')
            .replaceAll('?', '_')}`,
        ),
      ],
    ],
  ],
  [
    /^(FETCH|OFFSET)/,
    (inquiry, { start }) => {
      const whole = span(start, endOfPart(inquiry, start + 1));
      const text = inquiry.outline.spelling(whole);
      const [skipped, kept = '-1'] = [/OFFSET (\d+)/.exec(text)?.[1], /(?:FIRST|NEXT) (\d+)/.exec(text)?.[1]];
      return [[replace(whole, `LIMIT ${kept}${skipped ? ` OFFSET ${skipped}` : ''}`)]];
    },
  ],
  [
    /^(ANY|SOME|ALL)/,
    (inquiry, { start }) => {
      const { outline } = inquiry;
      const item = span(start + 3, endOfPart(inquiry, start + 3));
      const isMax = outline.key(start - 1).startsWith('>') === (outline.key(start) === 'ALL');
      return outline.key(start + 2) === 'SELECT' && /^[<>]=?$/.test(outline.key(start - 1))
        ? [[replace(span(start, item.end), `(SELECT ${isMax ? 'max' : 'min'}(${outline.text(item)})`)]]
        : [];
    },
  ],
  [
    /^(::|\^)/,
    ({ outline }, { start }) => {
      const operand = operandBefore(outline, start);
      if (!operand) return [];
      const right = callAt(outline, start + 1).whole;
      const [value, type] = [outline.text(operand), outline.text(right)];
      // SQLite's CAST takes the name of any type, and makes a number of a date and no fraction of a NUMERIC.
      const conversion = /^date$/i.test(type)
        ? `date(${value})`
        : `CAST(${value} AS ${type.replace(/^(numeric|decimal).*/i, 'REAL')})`;
      return [
        [replace(span(operand.start, right.end), outline.key(start) === '^' ? `power(${value}, ${type})` : conversion)],
      ];
    },
  ],
  [
    /^INTERVAL/,
    ({ outline }, { start }) => {
      const date = operandBefore(outline, start - 1);
      const end = start + (/^(YEAR|MONTH|DAY)S?$/.test(outline.key(start + 2)) ? 3 : 2);
      const amount = outline.key(start - 1) + bare(outline.text(span(start + 1, end)));
      const isDays = /^[-+]\d+ (day|month|year)s?$/.test(amount);
      if (date && isDays) return [[replace(span(date.start, end), moved(outline.text(date), amount, true))]];
      const call = /^DATE_(ADD|SUB)$/.exec(outline.key(outline.partner(end) - 1));
      if (!call) return [];
      const { whole, args } = callAt(outline, outline.partner(end) - 1);
      return [[replace(whole, moved(args[0], (call[1] === 'SUB' ? '-' : '') + amount.slice(1), true))]];
    },
  ],
  [
    /^EXTRACT/,
    calling(([inside = ''], isSqlite) =>
      datePart(bare(inside.split(/\s/)[0]), inside.replace(/^\S+\s+from\s+/i, ''), isSqlite),
    ),
  ],
  [/^DATE_?PART/, calling(([unit, date], isSqlite) => datePart(bare(unit), date, isSqlite))],
  [
    /^(YEAR|MONTH|DAY)$/,
    (inquiry, mark) =>
      calling(([date], isSqlite) => datePart(bare(inquiry.outline.text(mark)), date, isSqlite))(inquiry, mark),
  ],
  [
    /^DATE_?TRUNC/,
    calling(([unit, date]) => /^(year|month|day)$/.test(bare(unit)) && `date(${date}, 'start of ${bare(unit)}')`),
  ],
  [
    /^DATE_?DIFF/,
    calling((args, isSqlite) => {
      const [later, earlier] = args.length === 2 ? args : /^(day|dd?)$/.test(bare(args[0])) ? [args[2], args[1]] : [];
      return later && (isSqlite ? `(julianday(${later}) - julianday(${earlier}))` : `(${later} - ${earlier})`);
    }),
  ],
  [
    /^DATEADD/,
    calling(
      ([unit, amount = '', date], isSqlite) =>
        /^-?\d+$/.test(amount) && moved(date, `${amount} ${bare(unit)}`, isSqlite),
    ),
  ],
  [/^JULIANDAY/, calling(([date]) => `CAST(${date} AS date)`)],
  [
    /^(TO_CHAR|DATE_FORMAT|STRFTIME)/,
    calling((args, isSqlite) => {
      const [format = '', date] = args[0]?.includes('%') ? args : args.toReversed();
      const pairs = Object.entries(PATTERN_PARTS).map((pair) => (isSqlite ? pair : pair.toReversed()));
      const own = pairs.reduce((text, [theirs = '', ours = '']) => text.replaceAll(theirs, ours), format);
      return isSqlite ? `strftime(${own}, ${date})` : `to_char(${date}, ${own})`;
    }),
  ],
  [/^CONVERT/, calling(([type, value]) => `CAST(${value} AS ${type})`)],
  [/^STRPOS/, calling((args) => `instr(${args.join(', ')})`)],
  [
    /^(CHARINDEX|LOCATE|POSITION)/,
    calling(
      (args) =>
        `instr(${args
          .join(' IN ')
          .split(/\s+in\s+/i)
          .reverse()
          .join(', ')})`,
    ),
  ],
  [/^SUBSTRING/, calling(([inside = '']) => `substr(${inside.split(/\s+(?:from|for)\s+/i).join(', ')})`)],
  [
    /^LIMIT/,
    ({ outline }, mark) => [
      [
        replace(
          span(mark.start + 1, mark.end),
          `${outline.token(mark.start + 3).text} OFFSET ${outline.token(mark.start + 1).text}`,
        ),
      ],
    ],
  ],
  [/^QUALIFY/, (_, mark) => [[replace(mark, 'WHERE')]]],
];

export const translations: Remedy = (inquiry, { mark, fact, rewrite }) => {
  const { outline } = inquiry;
  const wording = outline.spelling(mark);
  const advice = /^TOP\b/.test(wording)
    ? 'Here the number of rows is given by `LIMIT` at the end of the query.'
    : `${inquiry.engine} writes this differently.`;
  const { whole, args } = callAt(outline, mark.start);
  const filled = rewrite?.replace(/\$([\d*])/g, (_, place) => args[place - 1] ?? '');
  const ways =
    filled === undefined
      ? (TRANSLATIONS.find(([pattern]) => pattern.test(wording))?.[1](inquiry, mark) ?? [])
      : [[replace(filled === rewrite ? mark : whole, filled)]];
  return ways.map((edits) => repair(`${fact} ${advice}`, 0.7, ...edits));
};
