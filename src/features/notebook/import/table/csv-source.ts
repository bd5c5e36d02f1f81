import { unguarded } from '../../../../core/csv.ts';
import { code, counted, listed } from '../../../../core/words.ts';
import { excerpt, someOf } from '../parts/excerpt.ts';
import type { TextWindow } from '../parts/text-window.ts';
import { dialectOf } from './csv-dialect.ts';
import { findHeader } from './csv-header.ts';
import { isBlank, readRecords, type CsvDialect } from './csv-records.ts';
import type { Batch, Cells, Source } from './source.ts';

const BAD_QUOTE = `A quote opens a value here, and is not closed at the value's end. Close it, and write any quote inside the value twice, as ${code('""')}.`;

type Oddity = 'empty' | 'repeated' | 'short' | 'long' | 'guarded';

const NOTES: Record<Oddity, (count: number, first: number) => string> = {
  empty: (count) => `Skipped ${counted(count, 'empty row')}.`,
  repeated: (count) => `Skipped ${counted(count, 'row')} that only repeated the header.`,
  short: (count, first) =>
    `${counted(count, 'row')} had fewer values than the header, starting at row ${first}. The missing ones are NULL.`,
  long: (count, first) =>
    `${counted(count, 'row')} had more values than the header, starting at row ${first}. They are kept in added columns. Look there for a value that needs quotes around it.`,
  guarded: (count) =>
    `Took the ${code("'")} off ${counted(count, 'value')}, where it stopped a spreadsheet from seeing a formula.`,
};

/** A CSV or TSV file, a piece at a time. */
export class CsvSource implements Source {
  readonly headings: string[] = [];
  readonly textColumns = new Set<number>();
  readonly hasSemicolons: boolean;
  private readonly window: TextWindow;
  private readonly dialect: CsvDialect;
  /** It is saved as Rowcraft saves CSV, so a `'` before a formula is no part of the text. */
  private readonly isGuarded: boolean;
  private readonly layoutNotes: string[] = [];
  private readonly oddities = new Map<Oddity, { count: number; first: number }>();
  private header: string[] | undefined;
  private headerLength = 0;
  /** Up to the header's last name. */
  private width = 0;
  private rowCount = 0;
  private lastRow: Cells = [];

  constructor(window: TextWindow) {
    const { hintLength, ...dialect } = dialectOf(window.text, window.isLast);
    window.take(hintLength);
    this.window = window;
    this.dialect = dialect;
    this.hasSemicolons = dialect.delimiter === ';';
    this.isGuarded = window.hasUtf8Mark && window.text.endsWith('\n') && !/[;\t|]/.test(dialect.delimiter);
  }

  get notes(): string[] {
    const [label] = this.lastRow;
    const hasTotal = this.rowCount > 1 && label && /^(grand )?totals?:?$/i.test(label.trim());
    return [
      ...this.window.notes,
      ...this.layoutNotes,
      ...[...this.oddities].map(([oddity, { count, first }]) => NOTES[oddity](count, first)),
      ...(hasTotal
        ? [`The last row starts with ${excerpt(label)}. It is kept, so leave it out of your own sums.`]
        : []),
    ];
  }

  async *batches(): AsyncGenerator<Batch> {
    const { window } = this;
    for (; ; await window.readMore()) {
      const { rows, text, length, badQuote } = readRecords(window.text, this.dialect, window.isLast);
      window.text = text;
      if (badQuote !== undefined) throw window.failureAt(badQuote, { reason: 'refused', message: BAD_QUOTE });
      window.take(length);
      if (window.isLast && text.endsWith('\n')) rows.pop();
      const body = this.header ? rows : this.withoutHeader(rows);
      if (this.header) yield { rows: body.filter((row) => this.tidy(row)), share: window.share };
      if (window.isLast) return;
    }
  }

  private withoutHeader(rows: string[][]): string[][] {
    const { index, isMissing } = findHeader(rows);
    const first = rows[index];
    if (!first || first.every(isBlank)) return [];
    const titles = rows.slice(0, index).flatMap((row) => row.filter((cell) => !isBlank(cell)).join(' ') || []);
    if (titles.length > 0)
      this.layoutNotes.push(`Skipped what stands above the table: ${listed(someOf(titles.map(excerpt)))}.`);
    if (isMissing) this.layoutNotes.push('The first row holds data, not names, so the columns are numbered.');
    this.header = isMissing ? [] : first;
    for (const cell of first) this.headings.push(isMissing ? '' : this.isGuarded ? unguarded(cell) : cell);
    this.headerLength = first.length;
    this.width = first.findLastIndex((cell) => !isBlank(cell)) + 1;
    return rows.slice(isMissing ? index : index + 1);
  }

  private notice(oddity: Oddity): void {
    const seen = this.oddities.get(oddity);
    if (seen) seen.count++;
    else this.oddities.set(oddity, { count: 1, first: this.rowCount });
  }

  private isHeaderAgain(row: readonly string[]): boolean {
    const { header = [] } = this;
    // Trimming also takes off the byte-order mark of a second file that was joined to the first.
    return header.length > 1 && header.every((cell, at) => cell.trim() === row[at]?.trim());
  }

  /** Makes a row into cells where it stands, as there may be millions, and says whether it belongs in the table. */
  private tidy(row: string[]): boolean {
    const skipped = row.every(isBlank) ? 'empty' : this.isHeaderAgain(row) && 'repeated';
    if (skipped) {
      this.notice(skipped);
      return false;
    }
    this.rowCount++;
    if (row.length < this.width) this.notice('short');
    else if (row.length > this.headerLength) this.widen(row);
    const cells: Cells = row;
    for (let at = 0; at < row.length; at++) {
      const cell = row[at];
      if (!cell) cells[at] = null;
      else if (this.isGuarded && cell[0] === "'" && (cells[at] = unguarded(cell)) !== cell) {
        this.notice('guarded');
        this.textColumns.add(at);
      }
    }
    this.lastRow = cells;
    return true;
  }

  private widen(row: readonly string[]): void {
    const used = row.findLastIndex((cell) => !isBlank(cell)) + 1;
    if (used > this.headerLength) this.notice('long');
    while (this.headings.length < used) this.headings.push('');
  }
}
