import type { JSX } from 'preact';
import type { Counterexample } from '../../core/verdict.ts';
import { FailureNotice } from '../results/FailureNotice.tsx';
import { ResultTable } from '../results/ResultTable.tsx';
import { SideBySide } from './SideBySide.tsx';

export function CounterexampleView({ counterexample }: { counterexample: Counterexample }): JSX.Element {
  const { tables, comparisons, failure, byChance } = counterexample;
  return (
    <>
      <div class="supposed">
        <p class="lead-in">Suppose the data were just this:</p>
        {tables.length === 0 && <p>Every table is empty.</p>}
        {tables.map(({ name, contents }) => (
          <div>
            <p class="caption">
              <code>{name}</code>
            </p>
            <ResultTable result={contents} label={`Rows of ${name}`} quiet />
          </div>
        ))}
      </div>
      {failure && <FailureNotice failure={failure} still />}
      {comparisons.map((comparison) => (
        <SideBySide comparison={comparison} />
      ))}
      {byChance && (
        <p class="aside">Your answer leaves a tie to chance. This is one of the results that it may give.</p>
      )}
    </>
  );
}
