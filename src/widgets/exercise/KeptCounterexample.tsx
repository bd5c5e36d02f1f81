import type { JSX } from 'preact';
import type { Counterexample } from '../../core/verdict.ts';
import type { Seed } from '../../core/notebook-seed.ts';
import type { Links } from '../host.ts';
import { Stale } from '../results/Stale.tsx';
import { NotebookLink } from '../panel/NotebookLink.tsx';
import { CounterexampleView } from '../verdict/CounterexampleView.tsx';
import type { KeptRows } from './use-attempts.ts';

interface Props {
  kept: KeptRows;
  /** What the editor holds now. */
  answer: string;
  links: Links;
  seed: Seed;
  onTry(): void;
}

const agrees = (tried?: Counterexample): boolean => tried?.comparisons.length === 0 && !tried.failure;

function statusOf({ tried }: KeptRows, isEdited: boolean): string {
  if (isEdited) return 'These results are from before your edit.';
  if (!tried) return 'Edit your answer, then see what it does here.';
  if (agrees(tried)) return 'Your answer now agrees on these rows. Check it to be sure of the rest.';
  return tried.failure ? 'Your answer fails on these rows.' : 'Your answer still differs on these rows.';
}

/** A counterexample that the reader can try their edits on. */
export function KeptCounterexample({ kept, answer, links, seed, onTry }: Props): JSX.Element {
  const { found, tried, matchesToday } = kept;
  const isEdited = answer !== kept.answer;
  const body = (
    <>
      <Stale when={isEdited}>
        <div class="spaced">
          <CounterexampleView counterexample={tried ? { ...tried, tables: found.tables } : found} />
        </div>
      </Stale>
      <div class="try">
        <button type="button" class="button" onClick={onTry}>
          Try on these rows
        </button>
        <NotebookLink links={links} seed={{ ...seed, title: `${seed.title}: counterexample`, rows: found.script }} />
        <p role="status" class={agrees(tried) && !isEdited ? 'agrees' : 'aside'}>
          {statusOf(kept, isEdited)}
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
