import type { JSX } from 'preact';
import type { Comparison } from '../../core/verdict.ts';
import { marksOf } from './marks.ts';
import { Pair } from './Pair.tsx';
import { SideBySide } from './SideBySide.tsx';

/** The rows that are missing and extra. Where there are none, the order or the columns differ, so both results are shown. */
export function Differences({ comparison }: { comparison: Comparison }): JSX.Element {
  const { yours, expected, missing, extra } = comparison;
  const sides = [
    { name: 'Extra rows', result: { columns: yours.columns, rows: extra }, marks: marksOf(comparison, 'extra') },
    {
      name: 'Missing rows',
      result: { columns: expected.columns, rows: missing },
      marks: marksOf(comparison, 'missing'),
    },
  ].filter(({ result }) => result.rows.length > 0);
  return sides.length > 0 ? <Pair comparison={comparison} sides={sides} /> : <SideBySide comparison={comparison} />;
}
