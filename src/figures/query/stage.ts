import type { Row } from '../../core/result.ts';
import { counted, thousands } from '../../core/words.ts';
import { drawn, sample, type DrawnRow, type Sheet } from './rows.ts';

/** One clause, and the rows after it. */
export interface Stage {
  /** Such as `WHERE` or `LEFT JOIN`. */
  keyword: string;
  /** The rest of the clause, as written. */
  text: string;
  /** What it hands on. */
  count: number;
  unit: 'row' | 'group';
  /** What it did, as sentences. */
  says: string;
  sheet: Sheet;
  /** Set when it merges rows: the sheet's rows fall into these, in order. */
  groups?: { drawn: number; size: number }[];
}

/** SQL that gives 1 where a condition is true, 0 where it is false and NULL where it is unknown. */
export const truthOf = (condition: string): string =>
  `CASE WHEN (${condition}) THEN 1 WHEN NOT (${condition}) THEN 0 END`;

/** Rows that start with the `truthOf` a condition, as those that it keeps and drops. */
export function filtered(
  rows: Row[],
  unit: Stage['unit'],
): Pick<Stage, 'count' | 'unit' | 'says'> & { rows: DrawnRow[] } {
  const marked = rows.map(([truth, ...cells]): DrawnRow => {
    if (truth === null) return { cells, mark: 'unknown', tone: 'unknown' };
    return Number(truth) === 1 ? { cells, mark: 'true' } : { cells, mark: 'false', tone: 'dropped' };
  });
  const [count = 0, no = 0, unknown = 0] = ['true', 'false', 'unknown'].map(
    (truth) => marked.filter(({ mark }) => mark === truth).length,
  );
  const dropped = [
    no > 0 && `${thousands(no)} where it is false`,
    unknown > 0 && `${thousands(unknown)} where it is unknown`,
  ];
  const drops = dropped.filter(Boolean).join(' and ') || 'none';
  return {
    rows: marked,
    count,
    unit,
    says: `Keeps ${counted(count, unit)} where the condition is true, and drops ${drops}.`,
  };
}

const DRAWN_ROWS = 18;
const GROUP_ROWS = 3;

/** Rows drawn in their groups. When they are many, the first few rows of some groups of each size. */
export function merged(columns: string[], groups: Row[][]): Pick<Stage, 'sheet' | 'groups' | 'count'> {
  const total = groups.reduce((sum, group) => sum + group.length, 0);
  const rowsEach = total <= DRAWN_ROWS ? total : Math.max(GROUP_ROWS, Math.floor(12 / groups.length));
  let limit = Math.min(groups.length, DRAWN_ROWS);
  const pick = (): Row[][] => sample(groups, limit, (group) => group.length > 1);
  while (pick().flatMap((group) => group.slice(0, rowsEach)).length > DRAWN_ROWS) limit--;
  const shown = pick();
  const rows = shown.flatMap((group) => group.slice(0, rowsEach).map((cells) => drawn({ cells })));
  return {
    count: groups.length,
    sheet: { columns, rows, total },
    groups: shown.map(({ length }) => ({ drawn: Math.min(length, rowsEach), size: length })),
  };
}
