import type { Cell } from '../../core/schema.ts';

/** One value that stands for some cells of a row. It is null if any of them is, as such a key matches nothing. */
export function keyOf(row: Cell[], positions: readonly number[]): Cell {
  if (positions.length === 1) return row[positions[0] ?? 0] ?? null;
  let key = '';
  for (const position of positions) {
    if (row[position] === null) return null;
    key += `${row[position]}\0`;
  }
  return key;
}
