import type { Comparison } from '../../core/verdict.ts';
import { capitalised, code, counted, listed } from '../../core/words.ts';
import type { Difference } from '../search/comparator.ts';

function rowsClause({ missing, extra, yours }: Comparison): string {
  if (yours.truncated) return `has more than ${counted(yours.rows.length, 'row')}, far too many`;
  if (missing.length > 0 && missing.length === extra.length)
    return `has ${counted(missing.length, 'row')} that ${missing.length === 1 ? 'differs' : 'differ'} from what is expected`;
  return listed([
    ...(missing.length > 0 ? [`is missing ${counted(missing.length, 'row')}`] : []),
    ...(extra.length > 0 ? [`has ${counted(extra.length, 'row')} that should not be there`] : []),
  ]);
}

/** A difference as a clause, such as "your result is missing 2 rows". */
export function differenceClause({ kind, comparisons, failure, byChance }: Difference): string {
  const [first] = comparisons;
  if (failure || !first) return `your SQL fails (${failure?.message})`;
  if (kind === 'columns') {
    return `your result has ${counted(first.yours.columns.length, 'column')}, and the expected one has ${first.expected.columns.length}`;
  }
  if (byChance)
    return kind === 'order'
      ? 'your query leaves the order of some rows to chance'
      : 'your query leaves it to chance which of some tied rows it takes';
  if (kind === 'order') return 'your result has the right rows in the wrong order';
  return listed(
    comparisons.map(
      (comparison) =>
        `${comparison.table ? `the table ${code(comparison.table)}` : 'your result'} ${rowsClause(comparison)}`,
    ),
  );
}

export const sentence = (clause: string): string => `${capitalised(clause)}.`;

/** For an answer that only a counterexample shows to be wrong. */
export function hiddenDifference(difference: Difference, hasDataset: boolean, isEmpty: boolean): string {
  if (difference.byChance)
    return `It matches ${hasDataset ? 'on today’s data' : 'so far'}, but only by luck: ${differenceClause(difference)}.`;
  const where = isEmpty ? 'With no rows at all' : 'On these rows';
  const lead = hasDataset ? 'It matches on today’s data, but here is data on which it would not. ' : '';
  return `${lead}${where}, ${differenceClause(difference)}.`;
}

export const untested = (obstacle: string): string =>
  `Rowcraft cannot judge this answer, because it could not make rows for ${obstacle}. This is a limit of the checker, not a fault in your SQL.`;
