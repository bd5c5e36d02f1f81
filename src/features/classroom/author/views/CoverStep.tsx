import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Select } from '../../../../widgets/forms/Select.tsx';
import { TextField } from '../../../../widgets/forms/TextField.tsx';
import { AssignmentFields } from '../../syllabus/AssignmentFields.tsx';
import type { Remark } from '../../homework/issuing/check-question.ts';
import type { Draft } from '../model/draft.ts';
import type { OpenDraft } from '../model/open-draft.ts';
import { Remarks } from './Remarks.tsx';

const ownZone = (): string => Intl.DateTimeFormat().resolvedOptions().timeZone;
/** Swedish writes a day as ISO 8601 does. */
const todayIn = (timeZone: string | undefined): string => new Date().toLocaleDateString('sv', { timeZone });

const zoneOptions = (chosen: string | undefined): JSX.Element[] =>
  [...new Set([chosen ?? ownZone(), ownZone(), 'UTC', ...Intl.supportedValuesOf('timeZone')])]
    .sort()
    .map((zone) => <option key={zone}>{zone}</option>);

export function CoverStep({ open, faults }: { open: OpenDraft; faults: Remark[] }): JSX.Element {
  const { draft } = open;
  const { due, timeZone } = draft;
  const edit = (change: Partial<Draft>): void =>
    open.edit((now) => ({ ...now, ...(change.due && { timeZone: now.timeZone ?? ownZone() }), ...change }));
  // Setting up `Intl` holds the page, so a draft with no due date does without.
  const zones = useMemo(() => due && zoneOptions(timeZone), [timeZone, !due]);
  const faultsOf = (field: string): JSX.Element => <Remarks remarks={faults.filter(({ path }) => path[0] === field)} />;
  return (
    <div class="panel cover">
      {faultsOf('title')}
      <AssignmentFields assignment={draft} onEdit={edit} />
      {due && due < todayIn(timeZone) && (
        <p class="notice warning">That day has passed, so work that is handed in now is late.</p>
      )}
      {due && (
        <div class="section">
          <Select
            label="The day ends at midnight in"
            value={timeZone ?? ''}
            onChoose={(zone) => edit({ timeZone: zone })}
          >
            {!timeZone && <option value="">The time zone of whoever marks it</option>}
            {zones}
          </Select>
        </div>
      )}
      <div class="section">
        <TextField
          label="Partial credit, in percent"
          value={draft.partialCredit}
          onEdit={(partialCredit) => edit({ partialCredit })}
        />
        <p class="aside">
          For an answer that is right on today’s data, but wrong on other rows that your schema allows.
        </p>
      </div>
      {faultsOf('partialCredit')}
    </div>
  );
}
