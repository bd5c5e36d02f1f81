import type { JSX } from 'preact';
import type { Counterexample } from '../../model/verdict.ts';
import { CounterexampleView } from '../verdict/CounterexampleView.tsx';

interface Props {
  found: Counterexample;
  tried?: Counterexample;
  /** The answer matched on the exercise's own data, so these rows are the only evidence against it. */
  matchesToday: boolean;
  onTry(): void;
}

function outcomeOf({ failure, comparisons }: Counterexample): string {
  if (failure) return 'Your answer fails on these rows.';
  return comparisons.length > 0
    ? 'Your answer still differs on these rows.'
    : 'Your answer now agrees on these rows. Check it to be sure of the rest.';
}

/** A counterexample that the reader can try their edits on. */
export function KeptCounterexample({ found, tried, matchesToday, onTry }: Props): JSX.Element {
  const agrees = tried && !tried.failure && tried.comparisons.length === 0;
  const body = (
    <>
      <CounterexampleView counterexample={tried ? { ...tried, tables: found.tables } : found} />
      <div class="try">
        <button type="button" class="button" onClick={onTry}>
          Try on these rows
        </button>
        <p role="status" class={agrees ? 'agrees' : 'aside'}>
          {tried ? outcomeOf(tried) : 'Edit your answer, then see what it does here.'}
        </p>
      </div>
    </>
  );
  if (matchesToday) {
    return (
      <div class="section" data-counterexample>
        {body}
      </div>
    );
  }
  return (
    <details class="smallest-case" data-counterexample>
      <summary>See the smallest case that goes wrong</summary>
      <div class="section">{body}</div>
    </details>
  );
}
