import { isBlank, readRecords, type CsvDialect } from './csv-records.ts';
import { readNumber } from './numbers.ts';

/** A comma is the likeliest to occur inside values, so it loses a tie. */
const DELIMITERS = ['\t', ';', '|', ','];
/** For a file of one column. It is a character that text does not hold. */
const NO_DELIMITER = '\x1f';
const SAMPLE_ROWS = 200;
const HINT = /^"?sep=([^"\r\n])"?[,;\t ]*(?:\r\n?|\n|$)/i;

/** The rows that most files would have if `delimiter` were theirs, as a share of all; 0 when it cannot be. */
function scoreOf(text: string, delimiter: string, isLast: boolean): number {
  const records = readRecords(text, { delimiter, isSpaced: false }, isLast);
  const rows = records.rows.filter((row) => !row.every(isBlank) && !row[0]?.startsWith('# ')).slice(0, SAMPLE_ROWS);
  const start = rows.findIndex((row) => row.length > 1);
  if (start < 0) return 0;
  const widths = rows.slice(start).map((row) => row.length);
  const split = widths.filter((width) => width > 1);
  // Under a first line of one cell, it takes more to show that this is a title, and not the only column's name.
  const isOneColumn =
    split.length < Math.max(2, widths.length * 0.75) ||
    rows.slice(start).every((row) => readNumber(row.join(delimiter), ',') ?? readNumber(row.join(delimiter), '.'));
  if (start > 0 && isOneColumn) return 0;
  const counts = new Map<number, number>();
  for (const width of split) counts.set(width, (counts.get(width) ?? 0) + 1);
  const score = (Math.max(...counts.values()) + split.length) / (2 * rows.length);
  // A wrong delimiter cuts quoted values in two, and leaves their quotes in the cells.
  const cutsQuotes = rows.some((row) => row.some((cell) => /^[^"]*[,;\t|]"|"[,;\t|][^"]*$/.test(cell)));
  return records.badQuote === undefined && !cutsQuotes ? score : score * 0.9;
}

function isSpacedAfter(text: string, delimiter: string): boolean {
  const [, ...rest] = text.replace(/"[^"]*"/g, '"').split(delimiter);
  const starting = (mark: string): number => rest.filter((cell) => cell[0] === mark).length;
  // A quote must follow its delimiter at once for most programs, so even a spaced file may leave the space out there.
  return delimiter !== '\t' && starting(' ') > starting('"') && rest.every((cell) => /^(\s|"|$)/.test(cell));
}

/** The dialect of a file that starts with `text`, and the length of the `sep=` line that Excel goes by, if it has one. */
export function dialectOf(text: string, isLast: boolean): CsvDialect & { hintLength: number } {
  const [hint = '', hinted] = HINT.exec(text) ?? [];
  const scores = hinted ? [] : DELIMITERS.map((delimiter) => scoreOf(text, delimiter, isLast));
  const best = Math.max(0, ...scores);
  const delimiter = hinted ?? (best > 0 ? DELIMITERS[scores.indexOf(best)] : undefined) ?? NO_DELIMITER;
  return { delimiter, isSpaced: isSpacedAfter(text.slice(hint.length), delimiter), hintLength: hint.length };
}
