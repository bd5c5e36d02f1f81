import type { FunctionComponent, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Figure } from '../../figures/figure.ts';
import type { Choice } from '../../figures/scope.ts';
import { Message } from '../results/Message.tsx';
import { ChartFigure } from './ChartFigure.tsx';
import { JoinFigure } from './JoinFigure.tsx';
import { PlanFigure } from './PlanFigure.tsx';
import { Radio, RadioGroup } from './Radios.tsx';
import { RecursionFigure } from './RecursionFigure.tsx';
import { StagesFigure } from './StagesFigure.tsx';
import { WindowFigure } from './WindowFigure.tsx';

interface ChosenProps<T> {
  /** Names the set of choices. */
  label: string;
  choices: Choice<T>[];
  View: FunctionComponent<{ model: T }>;
}

function Chosen<T>({ label, choices, View }: ChosenProps<T>): JSX.Element {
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

export function FigureView({ figure }: { figure: Figure }): JSX.Element {
  switch (figure.name) {
    case 'stages':
      return <Chosen label="Part of the query" choices={figure.choices} View={StagesFigure} />;
    case 'join':
      return <Chosen label="Which join" choices={figure.choices} View={JoinFigure} />;
    case 'window':
      return <Chosen label="Which window function" choices={figure.choices} View={WindowFigure} />;
    case 'recursion':
      return <Chosen label="Which CTE" choices={figure.choices} View={RecursionFigure} />;
    case 'plan':
      return <PlanFigure model={figure.plan} />;
    case 'chart':
      return <ChartFigure model={figure.chart} />;
  }
}
