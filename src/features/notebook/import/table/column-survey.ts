import { eitherAmount } from './amounts.ts';
import { isMissingMark } from './missing.ts';
import {
  ALL_READINGS,
  COMMA_READINGS,
  isQuickWhole,
  narrowed,
  NUMBER_READINGS,
  quickReadings,
  readingsIn,
  STRICT_READINGS,
  type Reading,
} from './readings.ts';

const SAMPLE_SIZE = 50;

/** A value, and its row in the table, counted from 1. */
export interface Sighting {
  text: string;
  row: number;
}

/** Values of one sort: how many there are, and the first of each spelling, up to a few. */
export class Tally {
  count = 0;
  readonly first: Sighting[] = [];

  add(text: string, row: number): void {
    this.count++;
    if (this.first.length < 3 && !this.first.some((seen) => seen.text === text)) this.first.push({ text, row });
  }
}

/** What the values of one column, so far, say about its type. */
export class ColumnSurvey {
  /** Its first values. */
  readonly sample: string[] = [];
  /** The first value that two of its readings take in different ways, such as 03/04/2025. */
  disputed: string | undefined;
  hasBlanks = false;
  /** Values such as NA, which say nothing of the type. */
  readonly missing = new Tally();
  /** Values that `keeps` rejected. */
  readonly dropped = new Tally();
  /** The first number with each currency or `%`, and under '' the first with none. */
  readonly units = new Map<string, Sighting>();
  /** The first number in parentheses. */
  parenthesised: string | undefined;
  /** Which values count, where the reader has said what the column holds. The rest become NULL. */
  readonly keeps: ((text: string) => boolean) | undefined;
  private set = ALL_READINGS;
  /** Each value that ruled some readings out. */
  private readonly misfits: (Sighting & { lost: number })[] = [];
  /** For each number of digits after the point, the first value with that many, and the first that ends in 0. */
  private readonly byPlaces: string[] = [];
  private readonly paddedByPlaces: string[] = [];

  constructor(keeps?: (text: string) => boolean) {
    this.keeps = keeps;
  }

  /** Those that every value fits, the narrowest first. */
  get readings(): Reading[] {
    return readingsIn(this.set);
  }

  /** The value after which the column could only be guessed to be text. */
  get decisiveMisfit(): Sighting | undefined {
    return this.set & STRICT_READINGS ? undefined : this.misfits.findLast(({ lost }) => lost & STRICT_READINGS);
  }

  /** A value whose last zero may tell it from another, as 1.10 beside 1.9, or 1.0 beside 1. Not 1.10 beside 1.25. */
  get padded(): string | undefined {
    const fewest = this.byPlaces.findIndex((text, places) => places > 0 && text !== undefined);
    const hasWhole = this.byPlaces[0] !== undefined;
    return this.paddedByPlaces.find((text, places) => text && (places > fewest || (hasWhole && /[.,]0+$/.test(text))));
  }

  /** The value that ruled out the last of some readings. */
  misfitOf(isWanted: (reading: Reading) => boolean): Sighting | undefined {
    return this.misfits.findLast(({ lost }) => readingsIn(lost).some(isWanted));
  }

  ruleOutDecimalComma(): void {
    this.set &= ~COMMA_READINGS;
  }

  add(cell: string, row: number): void {
    const isSampling = this.sample.length < SAMPLE_SIZE;
    if (this.set === 0 && !isSampling) return;
    const text = cell.trim();
    if (text === '') {
      this.hasBlanks = true;
      return;
    }
    const quick = quickReadings(text);
    if (!quick && isMissingMark(text)) return this.missing.add(text, row);
    if (this.keeps?.(text) === false) return this.dropped.add(text, row);
    if (isSampling) this.sample.push(text);
    const set = quick ? this.set & quick : narrowed(this.set, text);
    if (set !== this.set) this.misfits.push({ text, row, lost: this.set & ~set });
    this.set = set;
    if (isQuickWhole(quick) && this.byPlaces[0] !== undefined) return;
    if (set & NUMBER_READINGS) this.addNumber(text, row, quick ? '' : (eitherAmount(text)?.unit ?? ''));
    if (quick) return;
    if (text.endsWith(')')) this.parenthesised ??= text;
    if (this.disputed === undefined && this.isDisputed(text)) this.disputed = text;
  }

  private addNumber(text: string, row: number, unit: string): void {
    if (!this.units.has(unit)) this.units.set(unit, { text, row });
    if (unit !== '' || text.length > 20) return;
    const mark = text.indexOf(this.set & NUMBER_READINGS & ~COMMA_READINGS ? '.' : ',');
    const last = text[text.length - 1];
    const places = mark < 0 ? 0 : text.length - mark - (last === ')' || last === '-' ? 2 : 1);
    this.byPlaces[places] ??= text;
    if (places > 0 && last === '0') this.paddedByPlaces[places] ??= text;
  }

  private isDisputed(text: string): boolean {
    const values = this.readings.filter(({ style }) => style).map((reading) => String(reading.read(text)));
    return new Set(values.map((value) => Number(value) || value)).size > 1;
  }
}
