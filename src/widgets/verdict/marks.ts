import type { Comparison } from '../../core/verdict.ts';
import type { RowMark } from '../results/ResultTable.tsx';

export const MISPLACED: RowMark = { tone: 'amiss', word: 'out of order' };

/** The mark of each of a comparison's extra rows, or of its missing rows. */
export function marksOf(comparison: Comparison, word: 'extra' | 'missing'): RowMark[] {
  const cells = new Map(comparison.nearMisses?.map((pair) => [pair[word], pair.columns]));
  return comparison[word].map((_, index) => ({
    tone: word === 'extra' ? 'minus' : 'amiss',
    word,
    cells: cells.get(index),
  }));
}
