import type { Random } from '../../core/random.ts';
import type { Cell } from '../../core/schema.ts';
import type { Constant } from './aims.ts';
import { allows, shifted } from './column-rules.ts';
import type { ColumnPlan } from './plan.ts';

/** Gives a column's value for each row of one table. */
export type Source = (row: number) => Cell;

export function drawValue(random: Random, { aimed, stray, plain }: ColumnPlan): Constant {
  if (aimed.length > 0 && random.chance(0.7)) return random.pick(aimed);
  return random.pick(stray.length > 0 && random.chance(0.2) ? stray : plain);
}

/** A value at a telling distance from `near`, or any other if there is none. */
export function drawNear(random: Random, column: ColumnPlan, near: Cell): Constant {
  const offset = random.pick(column.offsets);
  const scaled = typeof near === 'number' && offset > 1 && random.chance(0.25);
  const value = scaled ? near * offset : shifted(near, random.chance(0.5) ? offset : -offset);
  return value !== null && value !== near && allows(column.rules, value) && isPlausible(column, value)
    ? value
    : drawValue(random, column);
}

/** A key that is positive in every pool stays so. */
const isPlausible = (column: ColumnPlan, value: Constant): boolean =>
  typeof value !== 'number' || value > 0 || column.plain.some((other) => typeof other === 'number' && other <= 0);

/** The `index`th of a run of values that differ from each other, as far as the column allows. */
export function nthValue(column: ColumnPlan, first: Constant, index: number): Constant {
  const { rules, plain } = column;
  if (index === 0 && !rules.values) return first;
  const listed = (rules.values ?? (rules.kind === 'text' ? column.distinct : undefined))?.[index];
  if (listed !== undefined) return listed;
  if (rules.kind === 'text' && !rules.values) return `${index}${first}`.slice(0, rules.maxLength);
  for (const steps of [index, -index]) {
    const value = shifted(first, steps);
    if (value !== null && allows(rules, value) && isPlausible(column, value)) return value;
  }
  return plain[index % plain.length] ?? first;
}

/**
 * Draws the values of one database. Each column gets only a few, shared with the columns that it is
 * compared with, because that is what makes duplicates, ties and matches common.
 */
export class Palettes {
  private readonly random: Random;
  private readonly shared = new Map<string, Constant[]>();

  constructor(random: Random) {
    this.random = random;
  }

  private palette(column: ColumnPlan, size: number): Constant[] {
    const { random } = this;
    const known = this.shared.get(column.family) ?? [];
    const values: Constant[] = [];
    while (values.length < size) {
      const relative = known.length > 0 ? random.pick(known) : undefined;
      const inherited = known[values.length];
      if (inherited !== undefined && random.chance(0.7) && this.suits(column, inherited)) values.push(inherited);
      else if (relative !== undefined && random.chance(0.35)) values.push(drawNear(random, column, relative));
      else values.push(drawValue(random, column));
      known[values.length - 1] ??= values[values.length - 1] ?? 0;
    }
    this.shared.set(column.family, known);
    return values;
  }

  private suits(column: ColumnPlan, value: Constant): boolean {
    const isEmptyText = value === '' && !column.plain.includes('');
    return allows(column.rules, value) && isPlausible(column, value) && !isEmptyText;
  }

  /** A few values in any order. */
  mixed(column: ColumnPlan): Source {
    const values = this.palette(column, this.random.pick([1, 2, 2, 3, 3, 5]));
    return () => this.random.pick(values);
  }

  /** Two values that take turns every row, every second row or every fourth, so that several such columns make a grid. */
  alternating(column: ColumnPlan): Source {
    const [first = drawValue(this.random, column), drawn] = this.palette(column, 2);
    const second =
      drawn !== undefined && drawn !== first
        ? drawn
        : ([0, 1].map((index) => nthValue(column, first, index)).find((value) => value !== first) ?? first);
    const period = this.random.pick([1, 2, 4]);
    return (row) => (Math.floor(row / period) % 2 === 0 ? first : second);
  }

  /** One value, or no repeats, or a sum on a threshold: what a large group needs to reach a boundary. */
  patterned(column: ColumnPlan, rows: number): Source {
    const { random } = this;
    if (column.totals.length > 0 && random.chance(0.5)) {
      const total = random.pick(column.totals) + random.pick([0, 0, 0, 1, -1]);
      const share = Math.floor(total / rows);
      const parts = [share, share + 1];
      if (parts.every((part) => this.suits(column, part))) return (row) => share + (row < total - share * rows ? 1 : 0);
    }
    const [first = drawValue(random, column)] = this.palette(column, 1);
    const style = random.below(10);
    if (style < 5) return () => first;
    return style < 8 ? (row) => nthValue(column, first, row) : this.mixed(column);
  }
}
