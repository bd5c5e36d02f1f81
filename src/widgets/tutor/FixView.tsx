import type { ComponentChildren, JSX } from 'preact';
import type { RepairStep } from '../../core/tutoring.ts';
import { surroundings } from './place-words.ts';

/** How much of its lines is shown on each side of a change. */
const CONTEXT = 60;

type Edit = Pick<RepairStep, 'from' | 'to' | 'fix'>;

/** The lines of `answer` that some edits are on, without them and with them. */
export function FixView({ answer, edits }: { answer: string; edits: Edit[] }): JSX.Element {
  const sorted = edits.toSorted((a, b) => a.from - b.from || a.to - b.to);
  const { before, after } = surroundings(answer, { from: sorted[0]?.from ?? 0, to: sorted.at(-1)?.to ?? 0 });
  const [heads, tails] = [[...before], [...after]];
  const lines = (marked: (edit: Edit) => ComponentChildren): JSX.Element => (
    <pre class="kept-text">
      {heads.length > CONTEXT ? `…${heads.slice(-CONTEXT).join('')}` : before}
      {sorted.map((edit, at) => [answer.slice(sorted[at - 1]?.to ?? edit.from, edit.from), marked(edit)])}
      {tails.length > CONTEXT ? `${tails.slice(0, CONTEXT).join('')}…` : after}
    </pre>
  );
  return (
    <div class="fix">
      <p class="caption">Before</p>
      {lines(({ from, to }) => from < to && <del>{answer.slice(from, to)}</del>)}
      <p class="caption">After</p>
      {lines(({ fix }) => fix && <ins>{fix}</ins>)}
    </div>
  );
}
