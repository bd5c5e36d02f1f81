import type { JSX } from 'preact';
import type { RepairStep } from '../../core/tutoring.ts';
import { surroundings } from './place-words.ts';

/** How much of its lines is shown on each side of a change. */
const CONTEXT = 60;

/** A step's lines of `answer`, without its fix and with it. */
export function FixView({ answer, step }: { answer: string; step: RepairStep }): JSX.Element {
  const { before, after } = surroundings(answer, step);
  const [heads, tails] = [[...before], [...after]];
  const head = heads.length > CONTEXT ? `…${heads.slice(-CONTEXT).join('')}` : before;
  const tail = tails.length > CONTEXT ? `${tails.slice(0, CONTEXT).join('')}…` : after;
  const removed = answer.slice(step.from, step.to);
  return (
    <div class="fix">
      <p class="caption">Before</p>
      <pre class="kept-text">
        {head}
        {removed && <del>{removed}</del>}
        {tail}
      </pre>
      <p class="caption">After</p>
      <pre class="kept-text">
        {head}
        {step.fix && <ins>{step.fix}</ins>}
        {tail}
      </pre>
    </div>
  );
}
