import { compiles } from '../../engine/compiles.ts';
import type { Database } from '../../engine/engine.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import type { Result, Row } from '../../core/result.ts';
import type { Schema } from '../../core/schema.ts';
import { valueText, type Value } from '../../core/value.ts';
import { outlineOf } from '../../sql/outline.ts';
import { DIALECTS } from '../../sql/tokens/dialects.ts';
import { alignByName, aligned } from './columns.ts';
import { guardRecursion, MORE_STEPS } from './guard-recursion.ts';
import { orderSites } from './order-sites.ts';
import { toleranceFor } from './precision.ts';
import { firstMisplaced, keepsOrder, sameRows, sameSequence, sameValue, sameWithin, type Equality } from './rows.ts';
import { bareColumnsPicked, nullPlacements, roundingNudged, shuffled, tieBroken, withNulls } from './variants.ts';

/** `undetermined` means that the solution itself has more than one result on this data, so the data proves nothing. */
export type Finding = 'agrees' | 'rows' | 'order' | 'undetermined';

/** Told, when only the order is wrong, of the first row that is surely out of place. */
type OnMisplaced = (index: number | undefined) => void;

interface Variants {
  ties: string[];
  /** The solution with its NULLs sorted in each way that the prompt leaves open. */
  readings: { sql: string; ties: string[] }[];
  /** Costlier ways to expose a result that is not determined. */
  probes: string[];
  rounding: string[];
}

export interface ReferenceOptions {
  sql: string;
  ordered: boolean;
  /** Other right answers. Data on which one of them disagrees is no evidence. */
  others: string[];
  schema: Schema;
}

export class Undetermined extends Error {}

function roundingEquality(low: readonly Row[], high: readonly Row[], tolerance?: number): Equality {
  const isNear = sameWithin(tolerance);
  const numeric = (value: Value): number => Number(valueText(value));
  const boundaries = (low[0] ?? []).map((_, column) => {
    const sorted = (rows: readonly Row[]): Value[] =>
      rows
        .map((row) => row[column] ?? null)
        .filter((value) => !Number.isNaN(numeric(value)))
        .sort((a, b) => numeric(a) - numeric(b));
    const above = sorted(high);
    return sorted(low)
      .map((below, index) => [below, above[index] ?? null] as const)
      .filter(([a, b]) => !sameValue(a, b));
  });
  return (a, b, column) =>
    isNear(a, b) ||
    (boundaries[column] ?? []).some(
      ([x, y]) => (sameValue(a, x) && sameValue(b, y)) || (sameValue(a, y) && sameValue(b, x)),
    );
}

/** Judges `actual` against the `results` that a solution may give. `nudged` are those with its halves rounded down, and up. */
export async function findingAmong(
  results: AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>,
  nudged: readonly (readonly Row[])[],
  actual: Result,
  { ordered, tolerance }: { ordered: boolean; tolerance?: number },
  onMisplaced?: OnMisplaced,
): Promise<Finding> {
  const [low = [], high = []] = nudged;
  if (low.length !== high.length) return 'undetermined';
  const isAtBoundary = !sameSequence(low, high);
  const equal = isAtBoundary ? roundingEquality(low, high, tolerance) : sameWithin(tolerance);
  const orderings = isAtBoundary ? nudged.filter((rows) => sameRows(actual.rows, rows, equal)) : [];
  for await (const rows of results) {
    if (!sameRows(actual.rows, rows, equal)) continue;
    orderings.push(rows);
    if (!ordered || keepsOrder(actual.rows, orderings, equal)) return 'agrees';
  }
  if (orderings.length === 0) return 'rows';
  onMisplaced?.(firstMisplaced(actual.rows, orderings, equal));
  return 'order';
}

/** A solution, with all the results that it could rightly give. */
export class Reference {
  readonly options: ReferenceOptions;
  private variants: Promise<Variants> | undefined;
  private precision: { tolerance?: number } | undefined;
  private guardedOthers: string[] | undefined;

  constructor(options: ReferenceOptions) {
    this.options = options;
  }

  toleranceOn({ dialect }: Database): number | undefined {
    const { sql, schema } = this.options;
    return (this.precision ??= { tolerance: toleranceFor(sql, schema, dialect) }).tolerance;
  }

  private async makeVariants(database: Database): Promise<Variants> {
    const { sql, schema, ordered } = this.options;
    const outline = outlineOf(sql, database.dialect);
    const sites = await orderSites(database, outline, schema, ordered);
    const tolerance = this.toleranceOn(database);
    const valid = async (candidates: string[]): Promise<string[]> => {
      const [first] = candidates;
      return first && (await compiles(database, first)) ? candidates : [];
    };
    return {
      ties: tieBroken(outline, sites),
      readings: nullPlacements(sites).map((nulls) => ({
        sql: withNulls(outline, sites, nulls),
        ties: tieBroken(outline, sites, nulls),
      })),
      probes: [
        ...(DIALECTS[database.dialect].allowsBareColumns ? await valid(bareColumnsPicked(outline, schema)) : []),
        ...shuffled(outline, sites),
      ],
      // A number that this moves by more than one unit is within the tolerance.
      rounding: await valid(roundingNudged(outline, tolerance && tolerance / 2)),
    };
  }

  private async resultOf(work: Promise<Result>): Promise<Result> {
    const result = await attempt(work);
    if (result instanceof FailureError || result.truncated) throw new Undetermined();
    return result;
  }

  /** Each result that the solution may give, cheapest first. Throws on finding that its rows are not determined. */
  protected async *rightResults(database: Database, expected: Result): AsyncGenerator<readonly Row[]> {
    const variants = await (this.variants ??= this.makeVariants(database));
    const run = (sql: string): Promise<Result> => this.resultOf(database.execute(sql));
    const equal = sameWithin(this.toleranceOn(database));
    const confirmed = ({ rows }: Result, of: Result): readonly Row[] => {
      if (!sameRows(rows, of.rows, equal)) throw new Undetermined();
      return rows;
    };
    yield expected.rows;
    for (const sql of variants.ties) yield confirmed(await run(sql), expected);
    const seen = [expected];
    for (const { sql, ties } of variants.readings) {
      const reading = await run(sql);
      if (seen.some(({ rows }) => sameSequence(rows, reading.rows))) continue;
      seen.push(reading);
      yield reading.rows;
      for (const tie of ties) yield confirmed(await run(tie), reading);
    }
    yield confirmed(await this.resultOf(database.executeInOtherOrder(this.options.sql)), expected);
    for (const sql of variants.probes) yield confirmed(await run(sql), expected);
  }

  protected async nudgedResults(database: Database): Promise<(readonly Row[])[]> {
    const variants = await (this.variants ??= this.makeVariants(database));
    const nudged: (readonly Row[])[] = [];
    for (const sql of variants.rounding) nudged.push((await this.resultOf(database.execute(sql))).rows);
    return nudged;
  }

  private async compare(
    database: Database,
    expected: Result,
    actual: Result,
    onMisplaced?: OnMisplaced,
  ): Promise<Finding> {
    const nudged = await this.nudgedResults(database);
    const rules = { ordered: this.options.ordered, tolerance: this.toleranceOn(database) };
    return findingAmong(this.rightResults(database, expected), nudged, actual, rules, onMisplaced);
  }

  protected async othersAgree(database: Database, expected: Result): Promise<boolean> {
    this.guardedOthers ??= this.options.others.map((sql) => guardRecursion(sql, database.dialect, MORE_STEPS));
    for (const sql of this.guardedOthers) {
      const result = await this.resultOf(database.execute(sql));
      const reordered = aligned(result, alignByName(expected.columns, result.columns));
      if (sameSequence(result.rows, expected.rows) || (await this.compare(database, expected, result)) === 'agrees')
        continue;
      if ((await this.compare(database, expected, reordered)) !== 'agrees') return false;
    }
    return true;
  }

  /** Judges `actual` against `expected`, which is what the solution gives on the data in `database`. */
  async judge(
    database: Database,
    expected: Result,
    actual: Result,
    consultsOthers: boolean,
    onMisplaced?: OnMisplaced,
  ): Promise<Finding> {
    if (!actual.truncated && (this.options.ordered ? sameSequence : sameRows)(actual.rows, expected.rows))
      return 'agrees';
    try {
      const finding = await this.compare(database, expected, actual, onMisplaced);
      return finding === 'agrees' || !consultsOthers || (await this.othersAgree(database, expected))
        ? finding
        : 'undetermined';
    } catch (error) {
      if (error instanceof Undetermined) return 'undetermined';
      throw error;
    }
  }

  /** The orders in which the solution may give its rows here. None unless it has just one set, wherever NULLs are sorted. */
  async orderings(database: Database, expected: Result): Promise<(readonly Row[])[]> {
    try {
      const orderings: (readonly Row[])[] = [];
      for await (const rows of this.rightResults(database, expected)) {
        if (!sameRows(rows, expected.rows, sameWithin(this.toleranceOn(database)))) return [];
        orderings.push(rows);
      }
      return orderings;
    } catch (error) {
      if (error instanceof Undetermined) return [];
      throw error;
    }
  }

  async isDetermined(database: Database, expected: Result): Promise<boolean> {
    return (await this.orderings(database, expected)).length > 0;
  }
}
