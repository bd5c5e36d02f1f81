// Pairs each row that should not be there with the missing row that it was meant to be.
import { distance } from 'fastest-levenshtein';
import { groupBy } from '../../../core/group-by.ts';
import type { Row } from '../../../core/result.ts';
import type { Comparison } from '../../../core/verdict.ts';
import { rowKey, sameSequence, sameValue } from '../../compare/rows.ts';
import { patternOf, type Cells } from './patterns.ts';

const MAX_COLUMNS = 12;
/** Longer than a date, as any two of those are alike. */
const MIN_TEXT = 11;
const MAX_TEXT = 200;
/** A larger result is paired only by its first columns. */
const MAX_CELLS = 20_000;

interface NearMatch {
  yours: Row;
  expected: Row;
}

export interface NearMatches {
  /** The columns that agree in every pair. */
  key: number[];
  pairs: NearMatch[];
}

export const cellsAt = (row: Row, columns: readonly number[]): Row => columns.map((at) => row[at] ?? null);

export const differingAt = (pairs: readonly NearMatch[], at: number): (Cells & { pair: NearMatch })[] =>
  pairs
    .map((pair) => ({ yours: pair.yours[at] ?? null, expected: pair.expected[at] ?? null, pair }))
    .filter(({ yours, expected }) => !sameValue(yours, expected));

/** The pairs that some columns make, where these name one row on each side. */
function pairedBy({ yours, expected, missing, extra }: Comparison, key: readonly number[]): NearMatch[] {
  const keyOf = (row: Row): string => rowKey(cellsAt(row, key));
  const [given, wanted, absent] = [groupBy(yours.rows, keyOf), groupBy(expected.rows, keyOf), groupBy(missing, keyOf)];
  if (wanted.size * 2 <= expected.rows.length) return [];
  return extra.flatMap((row) => {
    const [partner] = absent.get(keyOf(row)) ?? [];
    const isOnly = given.get(keyOf(row))?.length === 1 && wanted.get(keyOf(row))?.length === 1;
    return partner && isOnly ? [{ yours: row, expected: partner }] : [];
  });
}

/** Long texts that are a few characters apart. */
function isAlike({ yours, expected }: Cells): boolean {
  if (typeof yours !== 'string' || typeof expected !== 'string') return false;
  const length = Math.max(yours.length, expected.length);
  return length >= MIN_TEXT && length <= MAX_TEXT && distance(yours, expected) * 4 <= length;
}

/** With no column to go by, rows are paired in their order, but only if the pairs all differ by one rule, or are all alike. */
function pairedInOrder({ yours, expected, missing, extra }: Comparison, columns: readonly number[]): NearMatch[] {
  const zipped = (given: readonly Row[], wanted: readonly Row[]): NearMatch[] =>
    given
      .map((row, at) => ({ yours: row, expected: wanted[at] ?? [] }))
      .filter((pair) => !sameSequence([pair.yours], [pair.expected]));
  const isBorneOut = (pairs: NearMatch[]): boolean => {
    const [differing, another] = columns.map((at) => differingAt(pairs, at)).filter((cells) => cells.length > 0);
    return !!differing && !another && (patternOf(differing) !== undefined || differing.every(isAlike));
  };
  if (yours.rows.length !== expected.rows.length) return [];
  return [zipped(yours.rows, expected.rows), zipped(extra, missing)].find(isBorneOut) ?? [];
}

export function nearMatches(comparison: Comparison): NearMatches {
  const { yours, expected, missing, extra } = comparison;
  const columns = expected.columns.map((_, at) => at);
  let pairs: NearMatch[] = [];
  if (missing.length > 0 && extra.length > 0) {
    const isLarge = (yours.rows.length + expected.rows.length) * columns.length > MAX_CELLS;
    const some = columns.slice(0, isLarge ? 1 : MAX_COLUMNS);
    const allButOne = some.map((_, at) => columns.filter((column) => column !== columns.length - 1 - at));
    const isSingle = yours.rows.length === 1 && expected.rows.length === 1;
    for (const key of [...allButOne, columns.slice(0, 2), ...some.map((at) => [at]), []]) {
      const found = key.length > 0 || isSingle ? pairedBy(comparison, key) : [];
      if (found.length > pairs.length) pairs = found;
    }
    const inOrder = pairs.length < extra.length ? pairedInOrder(comparison, columns) : [];
    if (inOrder.length > 0) pairs = inOrder;
    else if (pairs.length * 3 < Math.min(missing.length, extra.length)) pairs = [];
  }
  return { pairs, key: columns.filter((at) => differingAt(pairs, at).length === 0) };
}
