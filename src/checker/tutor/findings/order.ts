import type { Row } from '../../../core/result.ts';
import { listed, thousands } from '../../../core/words.ts';
import { withKeywords } from '../../../sql/queries.ts';
import { pairRows } from '../../compare/rows.ts';
import type { Answer } from './answer.ts';
import { ifProved } from './data.ts';
import { fact, rowPhrase, together, valuePhrase, type Fact } from './phrases.ts';
import { valuesOf } from './reasons.ts';
import { decidingKey, sortedRows } from './sorting.ts';
import { blockOf, isWanted, type Wanted } from './wanted.ts';

/** How many pairs that are not neighbours are looked at. */
const MAX_PAIRS = 1_000_000;

/** Two rows that every right ordering has the other way round. Neighbours come first, as they are the easiest to see. */
function firstOutOfOrder(rows: readonly Row[], orderings: readonly (readonly Row[])[]): [number, number] | undefined {
  const positions = orderings.map((ordering) => pairRows(rows, ordering));
  if (positions.length === 0 || positions.some((of) => of.includes(-1))) return undefined;
  for (let gap = 1; gap < rows.length && gap * rows.length <= MAX_PAIRS; gap++) {
    const at = rows.findIndex((_, index) => positions.every((of) => (of[index + gap] ?? Infinity) < (of[index] ?? 0)));
    if (at >= 0) return [at, at + gap];
  }
  return undefined;
}

/** What the answer's ORDER BY sees in two rows. */
async function sortingOf(answer: Answer, wanted: readonly Wanted[]): Promise<Fact | undefined> {
  const { query } = answer;
  if (!query.orderBy)
    return fact(`Your query has no \`ORDER BY\`${answer.outline.find('term').length > 0 ? ' at its end' : ''}.`);
  const { keys, rows } = await sortedRows(blockOf(answer, query));
  const copies = wanted.map((one) => rows.filter(({ row }) => isWanted(one, row)));
  const [[earlier] = [], [later] = []] = copies;
  if (!earlier || !later || copies.some((same) => same.some((copy) => decidingKey(copy, same[0] ?? copy) >= 0)))
    return undefined;
  const at = decidingKey(earlier, later);
  const key = keys[at];
  if (!key)
    return fact(
      `Your \`ORDER BY\` leaves them tied: in both, ${valuesOf(keys.slice(0, 3), earlier.keys)}.`,
      answer.place(withKeywords(query.orderBy)),
    );
  const [a = null, b = null] = [earlier.keys[at], later.keys[at]];
  // The text of two keys can differ where their collation calls them equal.
  if (typeof a === 'string' && typeof b === 'string' && a.toLowerCase().trimEnd() === b.toLowerCase().trimEnd())
    return undefined;
  const way = key.written.descending ? 'descending' : 'ascending';
  const tie = at > 0 && `They tie on ${listed(keys.slice(0, at).map(({ label }) => label))}.`;
  const nulls = (a === null || b === null) && `That puts NULL ${a === null ? 'first' : 'last'}.`;
  return fact(
    together(tie, `You sort them by ${key.label}, ${way}: ${valuePhrase(a)}, then ${valuePhrase(b)}.`, nulls),
    answer.place(key.written),
  );
}

export async function whyMisordered(
  answer: Answer,
  rows: readonly Row[],
  orderings: readonly (readonly Row[])[],
  wantedOf: (row: Row) => Wanted,
  byChance: boolean,
): Promise<Fact | undefined> {
  const pair = firstOutOfOrder(rows, orderings);
  if (!pair) return undefined;
  const [earlier = [], later = []] = pair.map((at) => rows[at] ?? []);
  const sorting = answer.isRepeatable ? await ifProved(sortingOf(answer, [earlier, later].map(wantedOf))) : undefined;
  const says = byChance
    ? `${rowPhrase(earlier)} may come before ${rowPhrase(later)}, but should come after it.`
    : `Row ${thousands(pair[0] + 1)}, ${rowPhrase(earlier)}, should come after row ${thousands(pair[1] + 1)}, ${rowPhrase(later)}.`;
  return fact(together(says, sorting?.says), sorting?.place);
}
