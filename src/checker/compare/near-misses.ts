import type { Row } from '../../core/result.ts';
import type { Comparison } from '../../core/verdict.ts';
import { rowKey, sameValue } from './rows.ts';

type NearMisses = NonNullable<Comparison['nearMisses']>;

const keysOf = (rows: readonly Row[], columns: number[]): string[] =>
  rows.map((row) => rowKey(columns.map((column) => row[column] ?? null)));

function pairedBy(key: number[], { yours, expected, missing, extra }: Comparison): NearMisses {
  const identifies = [yours, expected].every(({ rows }) => new Set(keysOf(rows, key)).size === rows.length);
  if (key.length === 0 || !identifies) return [];
  const partners = new Map(keysOf(missing, key).map((value, index) => [value, index]));
  return keysOf(extra, key).flatMap((value, index) => {
    const partner = partners.get(value);
    if (partner === undefined) return [];
    const columns = [...yours.columns.keys()].filter(
      (column) => !sameValue(extra[index]?.[column] ?? null, missing[partner]?.[column] ?? null),
    );
    return { extra: index, missing: partner, columns };
  });
}

/**
 * Pairs extra rows with the missing rows that they stand for: by the columns in which both have the same values, or else
 * by the first column. Either must tell all rows apart, or two unrelated rows could be taken for one.
 */
export function nearMissesOf(comparison: Comparison): NearMisses | undefined {
  const { yours, missing, extra } = comparison;
  if (missing.length === 0 || extra.length === 0) return undefined;
  const values = (rows: Row[], column: number): string => keysOf(rows, [column]).sort().join();
  const agreeing = [...yours.columns.keys()].filter((column) => values(extra, column) === values(missing, column));
  const byAgreeing = pairedBy(agreeing, comparison);
  const found = byAgreeing.length === extra.length ? byAgreeing : pairedBy([0], comparison);
  return found.length > 0 ? found : undefined;
}
