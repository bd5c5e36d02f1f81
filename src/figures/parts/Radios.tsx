import type { ComponentChildren, JSX, TargetedKeyboardEvent } from 'preact';

const MOVES: Record<string, number> = {
  ArrowUp: -1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

function moveChoice(event: TargetedKeyboardEvent<HTMLElement>): void {
  const move = MOVES[event.key];
  const radios = [...event.currentTarget.querySelectorAll<HTMLElement>('[role=radio]')];
  const at = radios.indexOf(event.target as HTMLElement);
  if (move === undefined || at < 0 || event.altKey || event.metaKey) return;
  event.preventDefault();
  const next = radios[Math.max(0, Math.min(at + move, radios.length - 1))];
  next?.focus();
  next?.click();
}

/** One tab stop, in which the arrow keys choose. Native radios would need a name that is unique across islands. */
export function RadioGroup(props: { label: string; class: string; children: ComponentChildren }): JSX.Element {
  return (
    <div role="radiogroup" aria-label={props.label} class={props.class} onKeyDown={moveChoice}>
      {props.children}
    </div>
  );
}

interface RadioProps {
  isChosen: boolean;
  label?: string;
  onChoose(): void;
  children?: ComponentChildren;
}

export function Radio({ isChosen, label, onChoose, children }: RadioProps): JSX.Element {
  return (
    <button
      type="button"
      role="radio"
      aria-checked={isChosen}
      aria-label={label}
      tabIndex={isChosen ? 0 : -1}
      onClick={onChoose}
    >
      {children}
    </button>
  );
}

interface SwitchProps<T> {
  label: string;
  options: readonly T[];
  chosen: T;
  onChoose(option: T): void;
}

/** A few short options, side by side. */
export function Switch<T extends string>({ label, options, chosen, onChoose }: SwitchProps<T>): JSX.Element {
  return (
    <RadioGroup label={label} class="switch">
      {options.map((option) => (
        <Radio isChosen={option === chosen} onChoose={() => onChoose(option)}>
          {option}
        </Radio>
      ))}
    </RadioGroup>
  );
}
