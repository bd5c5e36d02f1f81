import { RESERVED } from '../../../../sql/keywords.ts';
import type { Token } from '../../../../sql/tokens/tokens.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import type { Repair } from '../../../explain/repairs.ts';
import { repair, spelt, type Remedy } from './remedy.ts';

const MAX_SUSPECTS = 12;
const MAX_PLACES = 6;
const HOLDS_SQL = /\s(AND|OR|AS|FROM|WHERE|THEN|ELSE|END|BY)\s|\n/i;
/** Where a text ends at the latest. */
const HOLDS_CLAUSE = /\s(SELECT|FROM|WHERE|GROUP BY|ORDER BY)\b|$/;
const LETTER = /[\p{L}\d]/u;

const put = (says: string, doubt: number, from: number, text: string, length = 0): Repair =>
  repair(says, doubt, { from, to: from + length, text });

/** Whether SQL could go on like this after a value. */
function followsValue(rest: string): boolean {
  const word = /^\s+([A-Za-z]+)\b/.exec(rest)?.[1] ?? '';
  return /^(\s*$|\s*[,;)]|\s+(\|\||[-+=<>])|[ \t]*\r?\n)/.test(rest) || RESERVED.has(word.toUpperCase());
}

/** A quote may have lost the one that closes it, or be closed by one of the other kind. */
function closings({ text, from, kind }: Token, doubt: number): Repair[] {
  const quote = text.charAt(0);
  const what = kind === 'string' ? 'text' : 'name';
  const body = text.replace(/\s+$/, '');
  const ends = Array.from({ length: body.search(HOLDS_CLAUSE) }, (_, index) => index + 1).filter(
    (end) => (end < 3 || /\S/.test(body.charAt(end - 1))) && followsValue(body.slice(end)),
  );
  return ends.slice(0, MAX_PLACES).map((end, rank) => {
    const isMixed = end > 1 && /["'`]/.test(body.charAt(end - 1)) && body.charAt(end - 1) !== quote;
    const rankDoubt = doubt + rank / 10 + (end === 1 ? 0.3 : 0) + Number(HOLDS_SQL.test(body.slice(0, end)));
    return isMixed
      ? put(`This ${what} starts with one kind of quote and ends with another.`, rankDoubt, from + end - 1, quote, 1)
      : put(
          `This ${what} starts with a quote but none closes it. It continues past the place where it should end.`,
          rankDoubt,
          from + end,
          quote,
        );
  });
}

/** A quote that is read as an opening one may be meant to close. */
function openings(sql: string, { text, from }: Token): Repair[] {
  const lineStart = sql.lastIndexOf('\n', from - 1) + 1;
  const line = sql.slice(lineStart, from);
  const starts = [
    ...line.matchAll(
      /(?<=(?:[=<>(,|]|\b(?:like|glob|then|else|when|and|select|interval|date|default|as|escape) ) *)(?![ =<>|])/gi,
    ),
  ];
  return starts
    .slice(-MAX_PLACES)
    .reverse()
    .map(({ index }, rank) =>
      put(
        'A quote ends this text but none starts it.',
        1.1 + rank / 10 + (index === line.length ? 0.3 : 0),
        lineStart + index,
        text.charAt(0),
      ),
    );
}

function apostrophes(sql: string, { text, to, unclosed }: Token): Repair[] {
  if (unclosed || !text.startsWith("'")) return [];
  if (text.endsWith("\\'"))
    return [put('A backslash does not protect a quote in SQL. The text ends here too early.', 0.6, to - 2, "'", 1)];
  if (!LETTER.test(sql.charAt(to - 2)) || !/[\p{L} ]/u.test(sql.charAt(to))) return [];
  const doubt = LETTER.test(sql.charAt(to)) ? 0.6 : 1.8;
  return [put('This apostrophe is read as the end of the text. The text is meant to go on.', doubt, to - 1, "''", 1)];
}

function surplus({ text, from, unclosed }: Token): Repair[] {
  const quote = text.charAt(0);
  const says = 'This quote has no matching quote.';
  const doubled = text.indexOf(quote + quote, 1);
  return [
    ...(unclosed || text.length === 2 ? [put(says, text.length === 2 ? 1 : 1.7, from, '', 1)] : []),
    ...(doubled > 0
      ? [
          put(
            'Two quotes in a row stand for a quote inside the text. They do not end it.',
            0.9,
            from + doubled + 1,
            '',
            1,
          ),
        ]
      : []),
  ];
}

/** Names in MySQL's backticks or SQL Server's square brackets, which PostgreSQL does not read. */
export function foreignQuotes({ outline: { sql, dialect } }: Inquiry): Repair[] {
  const names = dialect === 'postgres' ? [...sql.matchAll(/`([\w ]+)`|(?<![\w)\]])\[([a-z][\w ]*)\]/gi)] : [];
  const edits = names.map(({ 0: whole, 1: first, 2: second, index }) => ({
    from: index,
    to: index + whole.length,
    text: spelt(first ?? second ?? ''),
  }));
  return edits.length > 0 ? [repair('PostgreSQL does not mark a name in this way.', 1, ...edits)] : [];
}

/** Repairs of the quotes before `at`. After one missing quote, text and SQL change places, so any quote may be at fault. */
export function quoteRepairs({ outline }: Inquiry, at: number): Repair[] {
  const { sql, tokens } = outline;
  const isOpen = tokens.at(-1)?.unclosed === true;
  const quoted = tokens.flatMap((token, index) => {
    if (!/^['"]/.test(token.text) || index > at || (!isOpen && index < at - 3)) return [];
    const touchesWord = LETTER.test(sql.charAt(token.from - 1)) || /[\p{L}\d%]/u.test(sql.charAt(token.to));
    const isOdd = touchesWord || token.text.includes('\n') || token.unclosed === true;
    return isOpen || isOdd ? [{ token, isOdd }] : [];
  });
  const firstOdd = quoted.findIndex(({ isOdd }) => isOdd);
  return quoted
    .slice(0, firstOdd + 2)
    .slice(-MAX_SUSPECTS)
    .flatMap(({ token }, index, suspects) => {
      const distance = Math.abs(suspects.findIndex(({ isOdd }) => isOdd) - index);
      const repairs = [...apostrophes(sql, token), ...closings(token, 1), ...openings(sql, token), ...surplus(token)];
      return repairs.map((one) => ({ ...one, doubt: one.doubt + Math.min(distance, 3) / 4 + (isOpen ? 0 : 0.5) }));
    });
}

export const closeComment: Remedy = ({ outline: { sql, tokens } }, { fact }) => {
  const from = sql.indexOf('/*', tokens.at(-1)?.to);
  const ends = [/\s*(\n|$)/, /\s+(FROM|WHERE|GROUP BY|ORDER BY)\b/].map((end) => sql.slice(from).search(end));
  return ends.filter((length) => length > 0).map((length) => put(fact, 1, from + length, ' */'));
};
