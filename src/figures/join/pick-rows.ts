import { groupBy } from '../../core/group-by.ts';
import type { JoinedRow, SideRow } from './numbered-join.ts';

/** Sides of up to this many rows are drawn whole. */
const ALL_UP_TO = 16;
const SIDE_ROWS = 12;
const LONE_ROWS = 2;
const PARTNERS_EACH = 4;
/** On so few rows, lines that cross are easy to follow. */
const KEEP_ORDER_UP_TO = 6;

/**
 * The rows to draw: some with no partner, then the rows that the query goes on to keep, then the first of the rest.
 * The right side is put in the order of its partners, so that few lines cross.
 */
export function pickRows(
  left: SideRow[],
  right: SideRow[],
  pairs: JoinedRow[],
  kept: JoinedRow[],
): [left: SideRow[], right: SideRow[]] {
  const partnersOf = groupBy(pairs, (pair) => pair.left);
  const pairedRight = new Set(pairs.map((pair) => pair.right));
  const [leftIds, rightIds] = [new Set<string>(), new Set<string>()];
  const roomIn = (side: SideRow[]): number => (side.length > ALL_UP_TO ? SIDE_ROWS : side.length);
  const fill = (ids: Set<string>, rows: SideRow[], room: number): void => {
    for (const { id } of rows) if (ids.size < room) ids.add(id);
  };
  const keptFirst = (rows: SideRow[], side: 'left' | 'right'): SideRow[] => {
    const ids = new Set(kept.map((row) => row[side]));
    return [...rows.filter(({ id }) => ids.has(id)), ...rows.filter(({ id }) => !ids.has(id))];
  };
  const loneLeft = keptFirst(left, 'left').filter(({ id }) => !partnersOf.has(id));
  const loneRight = keptFirst(right, 'right').filter(({ id }) => !pairedRight.has(id));
  fill(leftIds, loneLeft, LONE_ROWS);
  fill(rightIds, loneRight, LONE_ROWS);

  const keptPairs = new Set(kept.map((row) => `${row.left} ${row.right}`));
  const isKept = (pair: JoinedRow): number => Number(keptPairs.has(`${pair.left} ${pair.right}`));
  for (const { id } of keptFirst(left, 'left')) {
    const own = partnersOf.get(id)?.toSorted((a, b) => isKept(b) - isKept(a)) ?? [];
    const partners = own.slice(0, PARTNERS_EACH).map((pair) => pair.right);
    const added = partners.filter((partner) => !rightIds.has(partner)).length;
    if (leftIds.size >= roomIn(left) || partners.length === 0 || rightIds.size + added > roomIn(right)) continue;
    leftIds.add(id);
    for (const partner of partners) rightIds.add(partner);
  }
  fill(leftIds, left.length > ALL_UP_TO ? loneLeft : left, roomIn(left));
  fill(rightIds, right.length > ALL_UP_TO ? loneRight : right, roomIn(right));

  const drawnLeft = left.filter(({ id }) => leftIds.has(id));
  const drawnRight = right.filter(({ id }) => rightIds.has(id));
  if (right.length <= KEEP_ORDER_UP_TO) return [drawnLeft, drawnRight];
  const level = ({ id }: SideRow): number => {
    const places = drawnLeft.flatMap((row, at) =>
      partnersOf.get(row.id)?.some((pair) => pair.right === id) ? at : [],
    );
    return places.length > 0 ? places.reduce((sum, at) => sum + at) / places.length : drawnLeft.length;
  };
  return [drawnLeft, drawnRight.sort((a, b) => level(a) - level(b))];
}
