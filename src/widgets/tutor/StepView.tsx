import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Place } from '../../core/outcome.ts';
import { withFixes, type RepairStep } from '../../core/tutoring.ts';
import { listed } from '../../core/words.ts';
import { Message } from '../../figures/parts/Message.tsx';
import { CounterexampleView } from '../verdict/CounterexampleView.tsx';
import { FixView } from './FixView.tsx';
import { changeOf, placesOf, type FollowedStep, type Plan } from './follow-steps.ts';
import { placeWords } from './place-words.ts';
import { useShown } from './use-shown.ts';

/** How much of a step is shown. Each level adds to the one before. */
type Level = 'where' | 'what' | 'fix';

interface Props {
  plan: Plan;
  /** What the editor holds now. */
  answer: string;
  follow(step: RepairStep): FollowedStep;
  onPoint(place: Place): void;
  onFixShown(step: RepairStep): void;
  onEdit(text: string): void;
}

function Where({ answer, place }: { answer: string; place: FollowedStep }): JSX.Element {
  const { line, text, follows } = placeWords(answer, place);
  if (place.isTaken) return <>You have made this change, on line {line}.</>;
  if (place.was !== undefined) return <>The text on line {line} has changed. Check your answer to see what is left.</>;
  if (!text && !follows) return <>Something is missing at the start.</>;
  return (
    <>
      {text ? (
        <>
          Look at <code>{text}</code>
        </>
      ) : (
        'Something is missing'
      )}{' '}
      on line {line}
      {follows && (
        <>
          , after <code>{follows}</code>
        </>
      )}
      .
    </>
  );
}

/** One step at a time, and each level of it on request. */
export function StepView({ plan, answer, follow, onPoint, onFixShown, onEdit }: Props): JSX.Element | null {
  const { steps } = plan;
  const [index, setIndex] = useState(0);
  const [levels, setLevels] = useState<(Level | undefined)[]>([]);
  const [applied, setApplied] = useState<{ step: RepairStep; before: string; after: string }>();
  const [step, level] = [steps[index], levels[index]];
  const newest = useShown<HTMLDivElement>(`${index} ${level}`);
  if (!step) return null;

  const show = (at: number, next: Level = levels[at] ?? 'where'): void => {
    setIndex(at);
    setLevels(Object.assign([...levels], { [at]: next }));
    onPoint(steps[at] ?? step);
  };
  const button = (name: string, onClick: () => void, look = 'button', key = name): JSX.Element => (
    <button key={key} type="button" class={look} onClick={onClick}>
      {name}
    </button>
  );
  if (!level) return button(steps.length > 1 ? 'Show where the first is' : 'Show where it is', () => show(index));

  const place = follow(step);
  const change = changeOf(steps, step);
  const edits = change.filter((part) => !follow(part).isTaken).map((part) => ({ ...follow(part), fix: part.fix }));
  const canApply = edits.length > 0 && edits.every(({ was }) => was === undefined);
  const showFix = (): void => {
    show(index, 'fix');
    onFixShown(change[0] ?? step);
  };
  const apply = (): void => {
    const after = withFixes(answer, edits);
    setApplied({ step, before: answer, after });
    onEdit(after);
  };
  const undone = applied?.after === answer && change.includes(applied.step) ? applied.before : undefined;
  const others = steps.filter((other) => !change.includes(other) && follow(other).isTaken);
  const placeAmongOthers = placesOf(steps, others);
  const focusable = (name: Level): JSX.HTMLAttributes<HTMLDivElement> => ({
    tabIndex: -1,
    ref: name === level ? newest : undefined,
  });
  return (
    <div class="revealed spaced" data-step={index + 1} key={index}>
      <div {...focusable('where')}>
        <b>
          Step {index + 1} of {steps.length}.
        </b>{' '}
        <Where answer={answer} place={place} />
        {change.length > 1 &&
          edits.length > 0 &&
          ` Steps ${listed(change.map((part) => String(steps.indexOf(part) + 1)))} are one change. Finish it before you check again.`}
      </div>
      {level !== 'where' && (
        <div {...focusable('what')} class="says">
          <Message text={step.says} />
        </div>
      )}
      {level !== 'where' && step.evidence && <CounterexampleView counterexample={step.evidence} />}
      {level === 'fix' && (
        <div {...focusable('fix')}>
          <FixView
            answer={withFixes(plan.answer, others)}
            edits={change.map((part) => ({ ...placeAmongOthers(part), fix: part.fix }))}
          />
        </div>
      )}
      <div class="try">
        {level === 'where' && button('Show what is wrong', () => show(index, 'what'))}
        {level === 'what' && button('Show the change', showFix)}
        {level === 'what' && <span class="aside">It counts as a hint.</span>}
        {undone !== undefined
          ? button('Undo the change', () => onEdit(undone), 'button', 'apply')
          : level === 'fix' && canApply && button('Apply the change', apply, 'button', 'apply')}
        {index > 0 && button('Previous step', () => show(index - 1), 'button quiet')}
        {index < steps.length - 1 && button('Next step', () => show(index + 1), 'button quiet')}
      </div>
    </div>
  );
}
