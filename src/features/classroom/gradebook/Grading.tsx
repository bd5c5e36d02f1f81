import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Weeks } from '../../../core/assignment-address.ts';
import { counted } from '../../../core/words.ts';
import { oneLine } from '../../../core/one-line.ts';
import { downloadAdvice } from '../../../runtime/downloads/download-advice.ts';
import { AssignmentLinks } from './AssignmentLinks.tsx';
import { ClassResults } from './ClassResults.tsx';
import { DropZone } from './DropZone.tsx';
import { useGivenLinks } from './use-given-links.ts';
import { useGrading } from './use-grading.ts';

export function Grading({ weeks }: { weeks: Weeks }): JSX.Element {
  const grading = useGrading();
  const { handIns, unread, waiting, repeats, isWorking, trouble, start, stop, tryAgain } = grading;
  const given = useGivenLinks(weeks);
  const root = useRef<HTMLDivElement>(null);
  const done = handIns.length + unread.length;
  const total = done + waiting;
  const areKept = grading.areKept && given.areKept;

  const status = isWorking
    ? `Grading ${counted(total, 'file')}…`
    : [
        waiting > 0 && `${grading.isStopped ? 'Stopped, with ' : ''}${counted(waiting, 'file')} still to grade.`,
        `Graded ${counted(handIns.length, 'hand-in')}.`,
        unread.length > 0 && `${counted(unread.length, 'file')} could not be read.`,
        repeats > 0 && `${counted(repeats, 'file was', 'files were')} already here.`,
      ]
        .filter(Boolean)
        .join(' ');
  const remove = (key?: string): void => {
    grading.remove(key);
    if (key === undefined) given.remove();
    // The button that was pressed is about to go.
    root.current?.querySelector('input')?.focus({ preventScroll: key !== undefined });
  };
  const [label, act] = isWorking
    ? ['Stop', stop]
    : waiting > 0
      ? ['Grade the rest', () => start()]
      : [tryAgain ? 'Try unjudged answers again' : 'Stop', tryAgain];

  return (
    <div ref={root} class="rowcraft gradebook not-content">
      <DropZone areKept={areKept} onFiles={start} />
      <AssignmentLinks {...given} />
      <div class={total > 0 ? 'panel' : undefined}>
        <div class={total > 0 ? 'toolbar' : undefined}>
          <p role="status" class="standing">
            {total > 0 && status}
          </p>
          {isWorking && <progress aria-label="Files graded" max={total} value={done} />}
          {isWorking && (
            <span class="aside">
              {done} of {total}
            </span>
          )}
          {total > 0 && (
            <div class="actions">
              {/* One button throughout, so that it keeps the focus. */}
              <button type="button" class="button" aria-disabled={!act} onClick={act}>
                {label}
              </button>
              <button type="button" class="button quiet" onClick={() => remove()}>
                Remove all files and marks
              </button>
            </div>
          )}
        </div>
        {total > 0 && !areKept && (
          <p class="notice warning unkept" role="alert">
            These marks cannot be kept, because this browser’s storage is blocked, full or in use by a newer release of
            Rowcraft. Download the gradebook before you leave the page.
          </p>
        )}
        {trouble && (
          <p class="notice failure" role="alert">
            {trouble} {downloadAdvice('Check your connection, then grade the rest.')}
          </p>
        )}
        {unread.length > 0 && (
          <ul class="notice warning unread" aria-label="Files that could not be read">
            {unread.map(({ path, fault }) => (
              <li>
                <b>{oneLine(path)}</b> {fault}.
              </li>
            ))}
          </ul>
        )}
      </div>
      {!isWorking && handIns.length > 0 && given.assignments && (
        <ClassResults handIns={handIns} given={given.assignments} isPartial={waiting > 0} onRemove={remove} />
      )}
    </div>
  );
}
