import type { Row } from '../../core/result.ts';
import { valueText } from '../../core/value.ts';

export const rowKey = (row: Row): string => JSON.stringify(row.map((value) => [typeof value, valueText(value)]));

/** Which of `rows` are in `picked`. Each picked row is used once, on the last of its copies. */
export function arePicked(rows: readonly Row[], picked: readonly Row[]): boolean[] {
  const spare = new Map<string, number>();
  for (const key of picked.map(rowKey)) spare.set(key, (spare.get(key) ?? 0) + 1);
  return rows
    .toReversed()
    .map((row) => {
      const key = rowKey(row);
      const left = spare.get(key) ?? 0;
      spare.set(key, left - 1);
      return left > 0;
    })
    .reverse();
}
