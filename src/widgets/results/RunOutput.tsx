import type { ComponentChildren, JSX } from 'preact';
import type { RunOutcome, Step } from '../../core/outcome.ts';
import { counted } from '../../core/words.ts';
import { FailureNotice } from './FailureNotice.tsx';
import { Notes } from './Notes.tsx';
import { Plan, planOf, PlanText } from './Plan.tsx';
import { ResultTable, rowCountText } from './ResultTable.tsx';

interface Props {
  outcome: RunOutcome;
  /** It was made at build time. */
  still?: boolean;
  startExpanded?: boolean;
}

const DONE: Record<string, string> = { INSERT: 'inserted', UPDATE: 'updated', DELETE: 'deleted' };

const effectOf = ({ verb, changes, upserts, rolledBackInstead }: Step): string =>
  changes === null
    ? rolledBackInstead
      ? 'rolled back instead'
      : 'done'
    : `${counted(changes, 'row')} ${upserts ? 'inserted or updated' : (DONE[verb] ?? 'changed')}`;

const planIn = ({ verb, result }: Step): ReturnType<typeof planOf> => (verb === 'EXPLAIN' ? planOf(result) : undefined);

/** A few words on how a run went. A failure announces itself. */
export function announcementOf({ steps, failure, notes }: RunOutcome): string {
  const last = steps.at(-1);
  if (failure || !last) return '';
  if (notes.some(({ name }) => name === 'open-transaction')) return 'Not committed.';
  if (planIn(last)) return 'The plan is below.';
  return `Done: ${last.result.columns.length > 0 ? rowCountText(last.result) : effectOf(last)}.`;
}

/** `children` is the table of its rows, which is shown unless they are a plan. */
export function StepOutput({ step, children }: { step: Step; children: ComponentChildren }): JSX.Element {
  const plan = planIn(step);
  if (plan) return <Plan lines={plan} />;
  if (step.verb === 'EXPLAIN' && step.result.columns.length === 1) return <PlanText result={step.result} />;
  const hasRows = step.result.columns.length > 0;
  return (
    <>
      {(!hasRows || step.changes !== null) && (
        <p class="step">
          <code>{step.verb}</code> {effectOf(step)}
        </p>
      )}
      {hasRows && children}
    </>
  );
}

export function RunOutput({ outcome: { steps, failure, notes }, still, startExpanded }: Props): JSX.Element {
  return (
    <div class="output" data-pagefind-ignore>
      {steps.map((step) => (
        <StepOutput step={step}>
          <ResultTable result={step.result} label="Result" startExpanded={startExpanded} />
        </StepOutput>
      ))}
      {failure && <FailureNotice failure={failure} still={still} />}
      <Notes notes={notes} />
    </div>
  );
}
