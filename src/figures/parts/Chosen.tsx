import type { FunctionComponent, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Choice } from '../query/scope.ts';
import { Message } from './Message.tsx';
import { Radio, RadioGroup } from './Radios.tsx';

interface ChosenProps<T> {
  /** Names the set of choices. */
  label: string;
  choices: Choice<T>[];
  View: FunctionComponent<{ model: T }>;
}

/** One of the parts of a query that a figure can show. */
export function Chosen<T>({ label, choices, View }: ChosenProps<T>): JSX.Element {
  const [picked, setPicked] = useState<number>();
  const index = picked !== undefined && picked < choices.length ? picked : choices.findIndex((one) => 'shown' in one);
  const choice = choices[index];
  return (
    <>
      {choices.length > 1 && (
        <RadioGroup label={label} class="parts">
          {choices.map((one, at) => (
            <Radio isChosen={at === index} onChoose={() => setPicked(at)}>
              {one.label}
            </Radio>
          ))}
        </RadioGroup>
      )}
      {choice && 'shown' in choice && <View model={choice.shown} />}
      {choice && 'declined' in choice && (
        <p class="says">
          <Message text={choice.declined} />
        </p>
      )}
    </>
  );
}
