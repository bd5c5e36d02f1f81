import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted } from '../../model/words.ts';
import { oneLine } from '../../progress/gradebook/one-line.ts';
import { ClassResults } from './ClassResults.tsx';
import { DropZone } from './DropZone.tsx';
import { useGrading } from './use-grading.ts';

export function Grading(): JSX.Element {
  const { files, isWorking, trouble, start, stop, clear } = useGrading();
  const root = useRef<HTMLDivElement>(null);
  const handIns = files.flatMap(({ outcome }) => (outcome && 'cover' in outcome ? [outcome] : []));
  const unread = files.flatMap(({ path, outcome }) => (outcome && 'fault' in outcome ? [{ path, ...outcome }] : []));
  const done = handIns.length + unread.length;
  const waiting = files.length - done;

  const status = isWorking
    ? `Grading ${counted(files.length, 'file')}…`
    : [
        waiting > 0 && `Stopped, with ${counted(waiting, 'file')} still to grade.`,
        `Graded ${counted(handIns.length, 'hand-in')}.`,
        unread.length > 0 && `${counted(unread.length, 'file')} could not be read.`,
      ]
        .filter(Boolean)
        .join(' ');
  const startAgain = (): void => {
    clear();
    root.current?.querySelector('input')?.focus();
  };

  return (
    <div ref={root} class="gradebook not-content">
      <DropZone onFiles={start} />
      <div class={files.length > 0 ? 'panel' : undefined}>
        <div class={files.length > 0 ? 'toolbar' : undefined}>
          <p role="status" class="standing">
            {files.length > 0 && status}
          </p>
          {isWorking && <progress aria-label="Files graded" max={files.length} value={done} />}
          {isWorking && (
            <span class="aside">
              {done} of {files.length}
            </span>
          )}
          {files.length > 0 && (
            <div class="actions">
              {/* One button throughout, so that it keeps the focus. */}
              <button
                type="button"
                class="button"
                aria-disabled={!isWorking && waiting === 0}
                onClick={isWorking ? stop : () => waiting > 0 && start()}
              >
                {!isWorking && waiting > 0 ? 'Grade the rest' : 'Stop'}
              </button>
              <button type="button" class="button quiet" onClick={startAgain}>
                Start again
              </button>
            </div>
          )}
        </div>
        {trouble && (
          <p class="notice failure" role="alert">
            {trouble} Check your connection, then grade the rest.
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
      {!isWorking && handIns.length > 0 && <ClassResults handIns={handIns} isPartial={waiting > 0} />}
    </div>
  );
}
