import type { JSX } from 'preact';
import { sizeOf, type Selection } from '../../../core/syllabus.ts';
import type { Reader } from './use-reader.ts';

/** How much of some work is done. It has its place before the page wakes, so that nothing moves. */
export function Tally({ work, reader }: { work: Selection; reader: Reader | undefined }): JSX.Element | null {
  if (sizeOf(work) === 0) return null;
  if (!reader) return <span class="tally" />;
  const read = work.lessons.filter(reader.hasRead).length;
  const solved = work.exercises.filter(reader.hasSolved).length;
  const parts = [
    work.lessons.length > 0 && `${read} of ${work.lessons.length} read`,
    work.exercises.length > 0 && `${solved} of ${work.exercises.length} solved`,
  ];
  return (
    <span class="tally">
      <progress max={sizeOf(work)} value={read + solved} aria-hidden="true" />
      {parts.filter(Boolean).join(', ')}
    </span>
  );
}
