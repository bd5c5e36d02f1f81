import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { including, isBlank, replacedBy } from '../../../core/assignment-draft.ts';
import { NO_ASSIGNMENT, titleOf, type Assignment } from '../../../core/assignment.ts';
import {
  estimatedMinutes,
  missingFrom,
  selectionOf,
  sizeOf,
  stepsOf,
  without,
  type Selection,
} from '../../../core/syllabus.ts';
import { useDownload } from '../../../widgets/page/download.ts';
import { contentsFile } from '../../site/site-data.ts';
import { AssignmentFields } from './AssignmentFields.tsx';
import { AssignmentLink } from './AssignmentLink.tsx';
import { ContentsWait } from './ContentsWait.tsx';
import { assignmentDrafts, useKept } from '../../progress/kept-assignments.ts';
import { Missing } from './Missing.tsx';
import { Picker } from './Picker.tsx';
import { summaryOf } from './summary.ts';
import { useEditLink } from './use-edit-link.ts';

export function Builder(): JSX.Element {
  const download = useDownload(contentsFile);
  const drafts = useKept(assignmentDrafts);
  const summary = useRef<HTMLParagraphElement>(null);
  const replace = (next: Assignment): void => drafts.update((now) => replacedBy(now, next));
  const linkFault = useEditLink(replace);
  const contents = download.value;
  if (!contents) return <ContentsWait download={download} />;

  const { current, setAside } = drafts.value;
  const steps = stepsOf(contents, current);
  const missing = missingFrom(contents, current);
  const edit = (change: (assignment: Assignment) => Partial<Assignment>): void =>
    drafts.update((now) => ({
      ...now,
      current: { ...now.current, ...change(now.current), edited: new Date().toISOString() },
    }));
  const pick = (items: Selection, isPicked: boolean): void =>
    edit((now) => (isPicked ? including(contents, now, items) : without(now, items)));
  // Each of these buttons may go when it is pressed, so the focus moves to the outcome.
  const action = (label: string, act: () => void): JSX.Element => (
    <button
      type="button"
      class="button"
      onClick={() => {
        act();
        summary.current?.focus();
      }}
    >
      {label}
    </button>
  );

  return (
    <div class="builder">
      {linkFault && (
        <p class="panel notice failure" role="alert">
          {linkFault}
        </p>
      )}
      <Picker contents={contents} picked={current} onPick={pick} />
      <div class="panel">
        <AssignmentFields assignment={current} onEdit={(change) => edit(() => change)} />
        <Missing missing={missing}>{action('Leave out', () => pick(missing, false))}</Missing>
        <div class="section">
          <p class="picked-summary" role="status" tabIndex={-1} ref={summary}>
            {summaryOf(selectionOf(steps), estimatedMinutes(steps)) || 'Pick a lesson or an exercise to get a link.'}
          </p>
          {sizeOf(current) > 0 && <AssignmentLink assignment={current} />}
        </div>
        {drafts.saveProblem && (
          <p class="notice warning" role="alert">
            This draft cannot be saved in this browser. Copy its link before you leave: you can open that and edit it.
          </p>
        )}
        {(setAside || !isBlank(current)) && (
          <div class="section actions">
            {!isBlank(current) && action('Start a new one', () => replace(NO_ASSIGNMENT))}
            {setAside && action(`Bring back “${titleOf(setAside)}”`, () => replace(setAside))}
          </div>
        )}
      </div>
    </div>
  );
}
