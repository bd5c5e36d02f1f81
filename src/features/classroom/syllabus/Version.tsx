import type { JSX } from 'preact';
import { isOlder, versionOf } from '../../../core/assignment-version.ts';
import { titleOf, type Assignment, type Opened } from '../../../core/assignment.ts';
import { assignmentHref } from './links.ts';

/** Tells an edited assignment from its older version. `among` are those that were opened in this browser. */
export function Version({ assignment, among }: { assignment: Assignment; among: Opened[] }): JSX.Element {
  const edited = new Date(assignment.edited ?? NaN);
  const [newest] = among
    .filter((other) => titleOf(other.assignment) === titleOf(assignment) && isOlder(assignment, other.assignment))
    .sort((a, b) => (isOlder(a.assignment, b.assignment) ? 1 : -1));
  return (
    <p class="facts">
      <span>
        Version {versionOf(assignment)}
        {edited.toJSON() && `, made ${edited.toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' })}`}
      </span>
      {newest && versionOf(newest.assignment) !== versionOf(assignment) && (
        <strong class="due">
          You have also opened <a href={assignmentHref(newest.packed)}>a newer assignment with this title</a>.
        </strong>
      )}
    </p>
  );
}
