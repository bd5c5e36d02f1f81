import { code, counted, thousands } from '../../../../core/words.ts';
import { refused } from '../../model/refusal.ts';
import type { NamedFile } from '../../model/workspace.ts';
import { excerpt, excerpts } from '../parts/excerpt.ts';
import { Grid } from './grid.ts';
import type { Batch, Source } from './source.ts';
import { readWorkbook, tooLarge, unreadable, type Sheet, type SheetCell, type Workbook } from './read-workbook.ts';
import { cellWriter } from './sheet-text.ts';

const BATCH_ROWS = 5000;
/** A few cells that are far apart can span a table of any size. */
const MAX_AREA = 20_000_000;

/** Both count from 0. */
interface Place {
  row: number;
  column: number;
}

function placeOf(address: string): Place {
  const digits = address.search(/\d/);
  let column = 0;
  for (let at = 0; at < digits; at++) column = column * 26 + parseInt(address.charAt(at), 36) - 9;
  return { row: Number(address.slice(digits)) - 1, column: column - 1 };
}

function cornersOf(range: string): [Place, Place] {
  const [first = '', last = first] = range.split(':');
  return [placeOf(first), placeOf(last)];
}

const hasValues = ({ shares }: Sheet): boolean =>
  shares.some(({ cells }) => Object.values(cells).some(({ v, f }) => (v ?? f ?? '') !== ''));

function* cellsOf({ shares }: Sheet): Generator<[string, SheetCell]> {
  for (const { cells } of shares) yield* Object.entries(cells);
}

/** One sheet of an .xlsx file. */
class SheetSource implements Source {
  readonly textColumns = new Set<number>();
  readonly pointColumns = new Set<number>();
  readonly hasSemicolons = false;
  readonly sheets: string[];
  private readonly grid = new Grid();
  private readonly sheetNotes: string[] = [];
  /** It has holes where the sheet has no values. */
  private readonly rows: (string[] | undefined)[] = [];
  private width = 0;

  constructor(file: NamedFile, workbook: Workbook) {
    const filled = workbook.sheets.filter(hasValues).sort((a, b) => Number(!!a.hidden) - Number(!!b.hidden));
    this.sheets = filled.map(({ name }) => name);
    const wanted = file.sheet?.trim().toLowerCase();
    const sheet = filled.find(({ name }) => wanted === undefined || name.trim().toLowerCase() === wanted);
    const names = (sheets: Sheet[]): string => excerpts(sheets.map(({ name }) => name));
    if (filled.length === 0) throw refused(`${code(file.name)} is empty.`);
    if (!sheet)
      throw refused(`${code(file.name)} has no sheet ${excerpt(file.sheet ?? '')} with data. It has ${names(filled)}.`);
    const others = filled.filter((other) => other !== sheet);
    if (wanted === undefined && others.length > 0)
      this.sheetNotes.push(`Only the sheet ${excerpt(sheet.name)} was read. You can also choose ${names(others)}.`);
    this.readCells(file, workbook, sheet);
    this.joinHeaderRows(sheet);
    this.fillMerged(sheet);
    if (sheet.shares.some(({ rows }) => rows?.some(({ size }) => size === 0)))
      this.sheetNotes.push('Rows that are hidden or filtered out in the sheet are included.');
  }

  get headings(): string[] {
    return this.grid.headings;
  }

  get notes(): string[] {
    return [...this.sheetNotes, ...this.grid.notes];
  }

  async *batches(): AsyncGenerator<Batch> {
    const { rows, width } = this;
    const blank = Array<string>(width).fill('');
    for (let start = 0; start < rows.length; start += BATCH_ROWS) {
      const some = Array.from(rows.slice(start, start + BATCH_ROWS), (row) =>
        row ? blank.map((_, at) => row[at] ?? '') : [],
      );
      const body = this.grid.take(some);
      if (body) yield { rows: body, share: (start + some.length) / rows.length };
    }
  }

  private readCells(file: NamedFile, workbook: Workbook, sheet: Sheet): void {
    const write = cellWriter(workbook);
    const uncalculated: string[] = [];
    const zeros: string[] = [];
    let hasResults = false;
    let height = 0;
    for (const [address, cell] of cellsOf(sheet)) {
      if (cell.f !== undefined && cell.v === undefined) uncalculated.push(address);
      if (cell.f !== undefined && cell.v === 0) zeros.push(address);
      else if (cell.f !== undefined && cell.v !== undefined) hasResults = true;
      const text = write(cell);
      if (text === '') continue;
      const { row, column } = placeOf(address);
      if (!this.rows[row]) height++;
      this.width = Math.max(this.width, column + 1);
      if (Math.max(row, height * this.width) > MAX_AREA)
        throw tooLarge(file, `its rows and columns span more than ${thousands(MAX_AREA)} cells`);
      (this.rows[row] ??= [])[column] = text;
      if (typeof cell.v === 'number' && text.includes('.')) this.pointColumns.add(column);
    }
    if (uncalculated[0])
      this.sheetNotes.push(
        `No result was saved for ${counted(uncalculated.length, 'formula')}, starting at ${code(uncalculated[0])}, and such a cell is NULL. Open the file in a spreadsheet program, and save it again.`,
      );
    // Some libraries save 0 for every formula, and ask the program that opens the file to work it out.
    if (zeros[0] && !hasResults && workbook.calculationProperties?.fullCalcOnLoad)
      this.sheetNotes.push(
        `Every formula was saved as 0, starting at ${code(zeros[0])}, which may not be its result. Open the file in a spreadsheet program, and save it again.`,
      );
  }

  /** A header has two rows if each cell of the first is merged: some across, over their parts, and the others down. */
  private joinHeaderRows({ merges = [] }: Sheet): void {
    const top = this.rows.findIndex((row) => row && Object.keys(row).length > 1);
    const [upper, lower] = [this.rows[top], this.rows[top + 1]];
    if (!upper || !lower) return;
    const ranges = merges.map(cornersOf).filter(([{ row, column }]) => row === top && upper[column] !== undefined);
    const down = ranges.filter(([, last]) => last.row === top + 1);
    const across = ranges.filter(([, last]) => last.row === top);
    if (down.length === 0 || across.length === 0 || down.length + across.length < Object.keys(upper).length) return;
    for (const [first, last] of ranges) {
      const group = upper[first.column];
      for (let at = first.column; at <= Math.min(last.column, this.width - 1); at++)
        lower[at] = `${group} ${lower[at] ?? ''}`.trim();
    }
    this.rows[top] = undefined;
    this.sheetNotes.push('The header has two rows, which were joined.');
  }

  /** A label that is merged down several rows is true of each. An amount would be added up several times. */
  private fillMerged({ merges = [], shares }: Sheet): void {
    let [hasLabels, hasAmounts] = [false, false];
    for (const range of merges) {
      const [first = ''] = range.split(':');
      const [{ row: top, column }, { row: bottom }] = cornersOf(range);
      const text = this.rows[top]?.[column];
      if (text === undefined || bottom === top) continue;
      if (Number.isFinite(Number(text)) && shares.some(({ cells }) => typeof cells[first]?.v === 'number')) {
        hasAmounts = true;
        continue;
      }
      for (let at = top + 1, row; at <= bottom && (row = this.rows[at]) && row[column] === undefined; at++) {
        row[column] = text;
        hasLabels = true;
      }
    }
    if (hasLabels) this.sheetNotes.push('Text or a date that is merged down several rows is repeated in each.');
    if (hasAmounts)
      this.sheetNotes.push('A number that is merged down several rows is only in the first, so a sum counts it once.');
  }
}

/** An import may read its file more than once. */
const WORKBOOKS = new WeakMap<Blob, Workbook>();

export async function openSheet(file: NamedFile): Promise<Source> {
  const workbook = WORKBOOKS.get(file.blob) ?? (await readWorkbook(file));
  WORKBOOKS.set(file.blob, workbook);
  try {
    return new SheetSource(file, workbook);
  } catch (error) {
    throw unreadable(file, error);
  }
}
