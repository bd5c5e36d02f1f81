import { ALL_READINGS, narrowed, quickReadings, readingsIn, STRICT_READINGS, type Reading } from './readings.ts';

const SAMPLE_SIZE = 50;

/** A value, and its row in the table, counted from 1. */
export interface Sighting {
  text: string;
  row: number;
}

/** What the values of one column, so far, say about its type. */
export class ColumnSurvey {
  /** Its first values. */
  readonly sample: string[] = [];
  /** The first value that two of its readings take in different ways, such as 03/04/2025. */
  disputed: string | undefined;
  hasBlanks = false;
  private set = ALL_READINGS;
  /** Each value that ruled some readings out. */
  private readonly misfits: (Sighting & { lost: number })[] = [];

  /** Those that every value fits, the narrowest first. */
  get readings(): Reading[] {
    return readingsIn(this.set);
  }

  /** The value after which the column could only be guessed to be text. */
  get spoiler(): Sighting | undefined {
    return this.set & STRICT_READINGS ? undefined : this.misfits.findLast(({ lost }) => lost & STRICT_READINGS);
  }

  /** The value that ruled out the last reading of a type. */
  misfitOf(type: Reading['type']): Sighting | undefined {
    return this.misfits.findLast(({ lost }) => readingsIn(lost).some((reading) => reading.type === type));
  }

  add(cell: string, row: number): void {
    const isSampling = this.sample.length < SAMPLE_SIZE;
    if (this.set === 0 && !isSampling) return;
    const text = cell.trim();
    if (text === '') {
      this.hasBlanks = true;
      return;
    }
    if (isSampling) this.sample.push(text);
    const quick = quickReadings(text);
    const set = quick ? this.set & quick : narrowed(this.set, text);
    if (set !== this.set) this.misfits.push({ text, row, lost: this.set & ~set });
    this.set = set;
    if (!quick && this.disputed === undefined && this.isDisputed(text)) this.disputed = text;
  }

  private isDisputed(text: string): boolean {
    const values = this.readings.filter(({ style }) => style).map((reading) => String(reading.read(text)));
    return new Set(values.map((value) => Number(value) || value)).size > 1;
  }
}
