import Papa from 'papaparse';

export interface CsvDialect {
  delimiter: string;
  /** Spaces after a delimiter are only layout, and are no part of a value. */
  isSpaced: boolean;
}

export interface Records {
  rows: string[][];
  /** The text with its line ends made alike. `length` and `badQuote` count in this. */
  text: string;
  /** How much of it the rows took up. The rest is a row whose quotes are still open. */
  length: number;
  /** Where the first value starts whose quotes do not pair up. */
  badQuote?: number;
}

const inClass = (delimiter: string): string => `\\u{${delimiter.codePointAt(0)?.toString(16)}}`;

/**
 * Papa Parse takes one kind of line end, and a quote at the start of a value to enclose all of it. This rewrites what
 * people's files have instead, such as `a, "b"` and `"Weird Al" Yankovic`, and leaves what is inside quotes alone.
 */
function regularised(text: string, { delimiter, isSpaced }: CsvDialect): string {
  const end = String.raw`${inClass(delimiter)}\r\n`;
  const quoted = String.raw` *("[^"]*(?:""[^"]*)*(?:"(?= *(?:[${end}]|$))|$))`;
  const literal = String.raw`("[^"${end}]*"[^${end}]*[^"${end}])(?=[${end}]|$)`;
  const pattern = isSpaced
    ? String.raw`(?<![^${end}])(?:${quoted}| *${literal}| +)|(\r\n?)`
    : String.raw`(?<![^${end}])(?:${quoted}|${literal})|(\r\n?)`;
  return text.replace(new RegExp(pattern, 'gu'), (_, enclosed?: string, bare?: string, lineEnd?: string) =>
    bare ? `"${bare.replaceAll('"', '""')}"` : (enclosed ?? (lineEnd ? '\n' : '')),
  );
}

function parse(text: string, delimiter: string, isLast: boolean): Records {
  const parser = new Papa.Parser({ delimiter, newline: '\n' });
  const { data, errors, meta } = parser.parse(text, 0, !isLast) as Papa.ParseResult<string[]>;
  return { rows: data, text, length: meta.cursor, badQuote: errors[0]?.index };
}

/** `text` starts at the start of a row, and ends at the end of a line. */
export function readRecords(text: string, dialect: CsvDialect, isLast: boolean): Records {
  const { delimiter, isSpaced } = dialect;
  const looksRegular = !isSpaced && !text.includes('\r') && !text.includes(' "');
  const records = looksRegular ? parse(text, delimiter, isLast) : undefined;
  if (records && records.badQuote === undefined) return records;
  // Papa Parse takes spaces after a last closing quote only if a line end follows.
  return parse(regularised(isLast ? text.replace(/(?<=") +$/, '') : text, dialect), delimiter, isLast);
}

export const isBlank = (cell: string): boolean => cell.trim() === '';
