import { counted } from '../../../../core/words.ts';
import { excerpt, excerpts } from '../parts/excerpt.ts';
import { findHeader } from './csv-header.ts';
import { isBlank } from './csv-records.ts';
import type { Cells } from './source.ts';

type Oddity = 'empty' | 'repeated' | 'short' | 'long';

const NOTES: Record<Oddity, (count: number, first: number) => string> = {
  empty: (count) => `Skipped ${counted(count, 'empty row')}.`,
  repeated: (count) => `Skipped ${counted(count, 'row')} that only repeated the header.`,
  short: (count, first) =>
    `${counted(count, 'row')} had fewer values than the header, starting at row ${first}. The missing ones are NULL.`,
  long: (count, first) =>
    `${counted(count, 'row')} had more values than the header, starting at row ${first}. They are kept in added columns. Look there for a value that needs quotes around it.`,
};

/** Finds the table in the rows of a CSV file or a sheet: its header, and the rows that hold data. */
export class Grid {
  readonly headings: string[] = [];
  private readonly layoutNotes: string[] = [];
  private readonly oddities = new Map<Oddity, { count: number; first: number }>();
  private header: string[] | undefined;
  private headerLength = 0;
  /** Up to the header's last name. */
  private width = 0;
  private rowCount = 0;
  private lastRow: Cells = [];

  get notes(): string[] {
    const label = this.lastRow.find((cell) => cell !== null);
    const hasTotal = this.rowCount > 1 && label && /^(grand )?totals?:?$/i.test(label.trim());
    return [
      ...this.layoutNotes,
      ...[...this.oddities].map(([oddity, { count, first }]) => NOTES[oddity](count, first)),
      ...(hasTotal
        ? [`The last row starts with ${excerpt(label)}. It is kept, so leave it out of your own sums.`]
        : []),
    ];
  }

  /** The table's rows among the next ones, which it changes in place. Undefined until the table has begun. */
  take(rows: string[][]): Cells[] | undefined {
    const body = this.header ? rows : this.withoutHeader(rows);
    return this.header && body.filter((row) => this.tidy(row));
  }

  private withoutHeader(rows: string[][]): string[][] {
    const { index, isMissing } = findHeader(rows);
    const first = rows[index];
    if (!first || first.every(isBlank)) return [];
    const titles = rows.slice(0, index).flatMap((row) => row.filter((cell) => !isBlank(cell)).join(' ') || []);
    if (titles.length > 0) this.layoutNotes.push(`Skipped what stands above the table: ${excerpts(titles)}.`);
    if (isMissing) this.layoutNotes.push('The first row holds data, not names, so the columns are numbered.');
    this.header = isMissing ? [] : first;
    for (const cell of first) this.headings.push(isMissing ? '' : cell);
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
    for (let at = 0; at < row.length; at++) if (!row[at]) cells[at] = null;
    this.lastRow = cells;
    return true;
  }

  private widen(row: readonly string[]): void {
    const used = row.findLastIndex((cell) => !isBlank(cell)) + 1;
    if (used > this.headerLength) this.notice('long');
    while (this.headings.length < used) this.headings.push('');
  }
}
