import type { JSX } from 'preact';
import type { Followed } from './follow-edits.ts';
import { lineOf, quoted } from './place-words.ts';

function Edit({ was, now }: { was: string; now: string }): JSX.Element {
  if (was && now)
    return (
      <>
        <code>{was}</code> is now <code>{now}</code>
      </>
    );
  return (
    <>
      you {now ? 'added' : 'removed'} <code>{now || was}</code>
    </>
  );
}

interface Props {
  answer: string;
  /** The answer before this one did not run, and this one does. */
  nowRuns: boolean;
  fixed: Followed[];
}

/** What the reader has put right since an earlier check. */
export function Achieved({ answer, nowRuns, fixed }: Props): JSX.Element | null {
  if (!nowRuns && fixed.length === 0) return null;
  return (
    <ul class="achieved" aria-label="Fixed">
      {nowRuns && <li>Your SQL runs now.</li>}
      {fixed.map((place) => (
        <li>
          Fixed on line {lineOf(answer, place)}:{' '}
          <Edit was={quoted(place.was ?? '')} now={quoted(answer.slice(place.from, place.to))} />.
        </li>
      ))}
    </ul>
  );
}
