import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { versionOf } from '../../../core/assignment-version.ts';
import { packAssignment, type Assignment } from '../../../core/assignment.ts';
import { counted } from '../../../core/words.ts';
import { CopyField } from '../../../widgets/forms/CopyField.tsx';
import { assignmentHref } from './links.ts';

/** Some mail programs and course systems cut a link off at about this length. */
const LONG_LINK = 2000;

export function AssignmentLink({ assignment }: { assignment: Assignment }): JSX.Element | null {
  const [link, setLink] = useState('');
  useEffect(() => {
    let isCurrent = true;
    void packAssignment(assignment).then((packed) => isCurrent && setLink(location.origin + assignmentHref(packed)));
    return () => void (isCurrent = false);
  }, [assignment]);
  if (link === '') return null;
  return (
    <>
      <CopyField label="Assignment link" text={link} />
      {link.length > LONG_LINK && (
        <p class="field-fault">
          This link has {counted(link.length, 'character')}, and some programs cut off one so long. Try it where you
          post it, or split the assignment.
        </p>
      )}
      <p class="aside">
        <a href={link} target="_blank">
          Open it as a student will
        </a>
        . This is version {versionOf(assignment)}. The link holds the whole assignment, so after any change, share the
        new one.
      </p>
    </>
  );
}
