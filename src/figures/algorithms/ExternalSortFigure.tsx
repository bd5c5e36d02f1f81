import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { sortFormula } from './formulas.ts';
import { tableOf } from './machine.ts';
import { SORT_MEMORIES, SORT_SAMPLE } from './samples.ts';
import { externalSort } from './sort.ts';
import { Setting, TracePlayer } from './TracePlayer.tsx';

const TABLE = tableOf('rows', SORT_SAMPLE);

export function ExternalSortFigure(): JSX.Element {
  const [memory, setMemory] = useState(3);
  const trace = useMemo(() => externalSort(TABLE, memory), [memory]);
  return (
    <div class="drawing">
      <p class="figure-title">External merge sort</p>
      <div class="controls settings">
        <Setting<number> label="Pages of memory" options={SORT_MEMORIES} chosen={memory} onChoose={setMemory} />
      </div>
      <TracePlayer trace={trace} formula={sortFormula(TABLE.pages.length, memory)} />
    </div>
  );
}
