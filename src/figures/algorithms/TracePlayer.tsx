import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Formula } from './formulas.ts';
import { countOf, type Trace } from './machine.ts';
import { Message } from '../parts/Message.tsx';
import { Switch } from '../parts/Radios.tsx';
import { Disk, Joined, Memory } from './TracePages.tsx';

interface SettingProps<T> {
  label: string;
  options: readonly T[];
  chosen: T;
  onChoose(option: T): void;
}

export function Setting<T extends string | number>({ label, options, chosen, onChoose }: SettingProps<T>): JSX.Element {
  return (
    <div class="setting">
      <span aria-hidden="true">{label}</span>
      <Switch
        label={label}
        options={options.map(String)}
        chosen={String(chosen)}
        onChoose={(text) => onChoose(options.find((option) => String(option) === text) ?? chosen)}
      />
    </div>
  );
}

/** Steps through a join or a sort. A new trace starts again, unless the last was at its end, where totals compare. */
export function TracePlayer({ trace, formula }: { trace: Trace; formula: Formula }): JSX.Element | null {
  const [place, setPlace] = useState({ trace, index: 0 });
  const last = trace.steps.length - 1;
  const wasAtEnd = place.index === place.trace.steps.length - 1;
  const index = place.trace === trace ? place.index : wasAtEnd ? last : 0;
  const step = trace.steps[index];
  if (!step) return null;
  const goTo = (to: number): void => setPlace({ trace, index: Math.max(0, Math.min(to, last)) });
  const moment = { trace, step, previous: trace.steps[index - 1] };
  const moved = trace.transfers.slice(0, step.transfers);
  const isJoin = trace.joined.length > 0;
  const counts = {
    'Pages read': countOf(moved, 'read'),
    'Pages written': countOf(moved, 'write'),
    ...(isJoin && { 'Pairs tried': step.tried }),
  };
  const largest = Math.max(...trace.files.flatMap(({ pages }) => pages.flat().map(({ key }) => key)));
  return (
    <>
      <div class="controls stepper">
        <button type="button" class="button" aria-disabled={index === 0} onClick={() => goTo(index - 1)}>
          Back
        </button>
        <button type="button" class="button" aria-disabled={index === last} onClick={() => goTo(index + 1)}>
          Next step
        </button>
        <button type="button" class="button quiet" onClick={() => goTo(index === last ? 0 : last)}>
          {index === last ? 'Start again' : 'To the end'}
        </button>
        <input
          type="range"
          aria-label="Step"
          aria-valuetext={`${index} of ${last}`}
          min={0}
          max={last}
          value={index}
          onInput={({ currentTarget }) => goTo(currentTarget.valueAsNumber)}
        />
      </div>
      <p class="says" aria-live="polite">
        <b class="keyword">
          {index} of {last}
        </b>{' '}
        <Message text={step.says} />
      </p>
      <div class="machine" style={{ '--largest': largest }}>
        <div class="desk">
          <Memory {...moment} />
          <dl class="counts">
            {Object.entries(counts).map(([name, count]) => (
              <div>
                <dt>{name}</dt>
                <dd>{count}</dd>
              </div>
            ))}
          </dl>
        </div>
        <Disk {...moment} />
        {isJoin && <Joined {...moment} />}
      </div>
      <p class="legend" aria-hidden="true">
        <span>↑ just read</span>
        <span>↓ just written</span>
        <span>×2 read twice so far</span>
        <span>longer bar, larger key</span>
      </p>
      <p class="formula">
        Reads and writes by the end: {formula.working} = <b>{formula.pages}</b>
      </p>
    </>
  );
}
