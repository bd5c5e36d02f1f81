import type { JSX } from 'preact';
import type { Comparison } from '../../core/verdict.ts';
import { ResultTable } from '../results/ResultTable.tsx';
import { EXTRA, MISSING, SideBySide } from './SideBySide.tsx';

/** The rows that are missing and extra. Where there are none, the order or the columns differ, so both results are shown. */
export function Differences({ comparison }: { comparison: Comparison }): JSX.Element {
  const { table, yours, expected, missing, extra } = comparison;
  const groups = [
    { name: 'Extra rows', result: { columns: yours.columns, rows: extra }, mark: EXTRA },
    { name: 'Missing rows', result: { columns: expected.columns, rows: missing }, mark: MISSING },
  ].filter(({ result }) => result.rows.length > 0);
  if (groups.length === 0) return <SideBySide comparison={comparison} />;
  return (
    <div class="pair">
      {groups.map(({ name, result, mark }) => (
        <div>
          <p class="caption">
            {name}{' '}
            {table ? (
              <>
                in <code>{table}</code>
              </>
            ) : (
              ''
            )}
          </p>
          <ResultTable result={result} marks={result.rows.map(() => mark)} label={name} quiet />
        </div>
      ))}
    </div>
  );
}
