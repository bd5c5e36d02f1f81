import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { titleOf, type Opened } from '../../../core/assignment.ts';
import { DueDate } from './DueDate.tsx';
import { openedAssignments, useKept } from '../../progress/kept-assignments.ts';
import { assignmentHref } from './links.ts';
import { Tally } from './Tally.tsx';
import { useOpened } from './use-opened.ts';
import { useReader } from './use-reader.ts';
import { Version } from './Version.tsx';

/** The way back to each assignment that was opened in this browser. */
export function OpenedAssignments(): JSX.Element {
  const reader = useReader();
  const links = useKept(openedAssignments);
  const opened = useOpened(links.value);
  const [removed, setRemoved] = useState<Opened>();
  const status = useRef<HTMLParagraphElement>(null);

  const setListed = (item: Opened, isListed: boolean): void => {
    links.update((all) => [...(isListed ? [item.packed] : []), ...all.filter((packed) => packed !== item.packed)]);
    setRemoved(isListed ? undefined : item);
    // The button that was pressed is about to go.
    status.current?.focus();
  };

  return (
    <>
      <ul class="cards">
        {opened.map((item) => (
          <li key={item.packed} class="panel">
            <div class="card-head">
              <h3>
                <a href={assignmentHref(item.packed)}>{titleOf(item.assignment)}</a>
              </h3>
              <button type="button" class="button quiet" onClick={() => setListed(item, false)}>
                Remove<span class="sr-only"> {titleOf(item.assignment)}</span>
              </button>
            </div>
            {item.assignment.due && (
              <p class="facts">
                <DueDate date={item.assignment.due} />
              </p>
            )}
            <Version assignment={item.assignment} among={opened} />
            <Tally work={item.assignment} reader={reader} />
          </li>
        ))}
      </ul>
      <div class="actions">
        <p class="aside" role="status" tabIndex={-1} ref={status}>
          {removed
            ? `Removed “${titleOf(removed.assignment)}” from this list. Your answers are kept.`
            : 'When you open an assignment’s link in this browser, it is listed here.'}
        </p>
        {removed && (
          <button type="button" class="button" onClick={() => setListed(removed, true)}>
            Undo
          </button>
        )}
      </div>
    </>
  );
}
