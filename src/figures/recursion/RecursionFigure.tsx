import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RecursionModel } from './recursion.ts';
import { code, counted } from '../../core/words.ts';
import { Message } from '../parts/Message.tsx';
import { Radio, RadioGroup } from '../parts/Radios.tsx';
import { SheetTable } from '../parts/SheetTable.tsx';

function summaryOf({ name, rounds, ending }: RecursionModel, index: number): string {
  const { made, repeats = 0 } = rounds[index] ?? {};
  const fed = rounds[index - 1]?.added.total;
  const soFar = rounds.slice(0, index + 1).reduce((sum, { added }) => sum + added.total, 0);
  const makes = made?.total ? counted(made.total, 'row') : 'none';
  const isLast = index === rounds.length - 1;
  return [
    fed === undefined
      ? `The anchor runs once, and makes ${makes}.`
      : `The step is fed ${counted(fed, 'row')}, and makes ${makes}.`,
    repeats > 0 && `\`UNION\` drops ${counted(repeats, 'repeat')}.`,
    isLast && ending === 'empty' && 'Nothing is new, so the recursion ends.',
    isLast && ending === 'limit' && '`LIMIT` is reached, so the recursion ends.',
    `${code(name)} has ${counted(soFar, 'row')}${isLast && ending !== 'cap' ? ' in all' : ' so far'}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function capNote({ rounds, total, isTotalKnown }: RecursionModel): string {
  const rest = isTotalKnown
    ? `The recursion goes on to its end, at ${counted(total, 'row')}.`
    : `The recursion was still going at ${counted(total, 'row')}, and may never end.`;
  return `The figure stops at round ${rounds.length - 1}. ${rest}`;
}

export function RecursionFigure({ model }: { model: RecursionModel }): JSX.Element {
  const { name, anchor, step, rounds, ending, isReordered } = model;
  const [picked, setPicked] = useState(0);
  const last = rounds.length - 1;
  const index = Math.min(picked, last);
  const [fed, made] = [rounds[index - 1]?.added, rounds[index]?.made];
  const most = Math.max(1, ...rounds.map(({ added }) => added.total));
  return (
    <>
      <RadioGroup label="Rounds" class={rounds.length > 12 ? 'rounds many' : 'rounds'}>
        {rounds.map(({ added }, at) => (
          <Radio isChosen={at === index} label={`Round ${at}: +${added.total}`} onChoose={() => setPicked(at)}>
            <span class="added">+{added.total}</span>
            <span class={at <= index ? 'pile done' : 'pile'} style={{ '--share': added.total / most }} />
            <span class="round">{at}</span>
          </Radio>
        ))}
      </RadioGroup>
      <div class="controls">
        <button
          type="button"
          class="button"
          aria-disabled={index === 0}
          onClick={() => setPicked(Math.max(index - 1, 0))}
        >
          Back
        </button>
        <button
          type="button"
          class="button"
          aria-disabled={index === last}
          onClick={() => setPicked(Math.min(index + 1, last))}
        >
          Next round
        </button>
      </div>
      <p class="says" aria-live="polite">
        <b class="keyword">Round {index}</b> <Message text={summaryOf(model, index)} />
      </p>
      <p class="written">{fed ? step : anchor}</p>
      <div class="flow">
        {fed && (
          <div>
            <p class="caption">
              Fed in as <code>{name}</code>
            </p>
            <SheetTable sheet={fed} label="Rows fed in" />
          </div>
        )}
        {made && (
          <div class="made">
            <p class="caption">{fed ? 'Made by the step' : 'Made by the anchor'}</p>
            <SheetTable sheet={made} label="Rows made" />
          </div>
        )}
      </div>
      {ending === 'cap' && <p class="aside">{capNote(model)}</p>}
      {isReordered && (
        <p class="aside">
          <Message text="With `ORDER BY` inside the CTE, SQLite makes these same rows in another order." />
        </p>
      )}
    </>
  );
}
