import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Stage } from '../query/stage.ts';
import { counted } from '../../core/words.ts';
import { Message } from '../parts/Message.tsx';
import { Radio, RadioGroup } from '../parts/Radios.tsx';
import { SheetTable } from '../parts/SheetTable.tsx';

/** The step to open at: the last that drops, pads or merges rows. A LIMIT is seldom the point of a query. */
function mostTelling(stages: Stage[]): number {
  const acts = ({ groups, sheet }: Stage): boolean => groups !== undefined || sheet.rows.some(({ tone }) => tone);
  const found = stages.findLastIndex((stage) => acts(stage) && !['LIMIT', 'OFFSET', 'FETCH'].includes(stage.keyword));
  return found < 0 ? Math.max(stages.findLastIndex(acts), 0) : found;
}

export function StagesFigure({ model: stages }: { model: Stage[] }): JSX.Element {
  // The choice is kept by name, so that it stays on its clause when an edit adds another.
  const [picked, setPicked] = useState<string>();
  const names = stages.map(
    ({ keyword }, index) => keyword + stages.slice(0, index).filter((other) => other.keyword === keyword).length,
  );
  const chosen = picked && names.includes(picked) ? names.indexOf(picked) : mostTelling(stages);
  const stage = stages[chosen];
  const most = Math.max(1, ...stages.map(({ count }) => count));
  return (
    <>
      <RadioGroup label="Steps, in logical order" class="steps">
        {stages.map(({ keyword, text, count, unit }, index) => (
          <Radio isChosen={index === chosen} onChoose={() => setPicked(names[index])}>
            <span class="clause" title={text}>
              <b>{keyword}</b> {text}
            </span>{' '}
            <span class="meter">{count > 0 && <span style={{ width: `${(100 * count) / most}%` }} />}</span>
            <span class="count">{counted(count, unit)}</span>
          </Radio>
        ))}
      </RadioGroup>
      {stage && (
        <>
          <p class="says" aria-live="polite">
            <b class="keyword">{stage.keyword}</b> <Message text={stage.says} />
          </p>
          <SheetTable
            key={chosen}
            sheet={stage.sheet}
            groups={stage.groups}
            unit={stage.unit}
            label={`Rows at ${stage.keyword}`}
          />
        </>
      )}
    </>
  );
}
