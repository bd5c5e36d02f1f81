import type { JSX } from 'preact';
import type { Row } from '../../core/result.ts';
import type { Comparison } from '../../core/verdict.ts';
import { ResultTable, type RowMark } from '../results/ResultTable.tsx';
import { arePicked } from '../results/row-marks.ts';

export const EXTRA: RowMark = { tone: 'minus', word: 'extra' };
export const MISSING: RowMark = { tone: 'plus', word: 'missing' };

const marksOf = (rows: Row[], picked: Row[], mark: RowMark): (RowMark | undefined)[] =>
  arePicked(rows, picked).map((isPicked) => (isPicked ? mark : undefined));

export function SideBySide({ comparison }: { comparison: Comparison }): JSX.Element {
  const { table, yours, expected, missing, extra } = comparison;
  const sides = [
    { name: 'Your result', result: yours, marks: marksOf(yours.rows, extra, EXTRA) },
    { name: 'Expected', result: expected, marks: marksOf(expected.rows, missing, MISSING) },
  ];
  return (
    <div class="pair">
      {sides.map(({ name, result, marks }) => (
        <div>
          <p class="caption">
            {name}
            {table && (
              <>
                {' in '}
                <code>{table}</code>
              </>
            )}
          </p>
          <ResultTable result={result} marks={marks} label={name} quiet />
        </div>
      ))}
    </div>
  );
}
