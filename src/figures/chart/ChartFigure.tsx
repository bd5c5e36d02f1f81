import type { FunctionComponent, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { Result } from '../../core/result.ts';
import { Message } from '../parts/Message.tsx';
import { Switch } from '../parts/Radios.tsx';
import type { ChartModel } from './chart.ts';
import { PAGE_PALETTE, styled, type StyledSeries } from './draw/canvas.ts';
import { FluidChart } from './draw/FluidChart.tsx';
import { Hatch, Swatch, SWATCH } from './draw/patterns.tsx';

const KINDS = ['Line', 'Bar'] as const;
type Kind = (typeof KINDS)[number];

function SeriesKey({ kind, name, style }: StyledSeries & { kind: Kind }): JSX.Element {
  const paints = { palette: PAGE_PALETTE, id: useId(), style };
  const isLine = kind === 'Line';
  return (
    <>
      <svg class="swatch" width={isLine ? SWATCH.line : SWATCH.bar} height={SWATCH.height} aria-hidden="true">
        {!isLine && <Hatch {...paints} />}
        <Swatch isLine={isLine} {...paints} />
      </svg>
      {name}
    </>
  );
}

interface Props {
  model: ChartModel;
  /** Shows the values that are drawn. */
  Table: FunctionComponent<{ result: Result; label: string; quiet: boolean }>;
}

export function ChartFigure({ model, Table }: Props): JSX.Element {
  const { across, labels, positions, notes } = model;
  const [picked, setPicked] = useState<Kind>();
  const [hidden, setHidden] = useState<string[]>([]);
  const kind = positions ? (picked ?? (labels.length > 4 ? 'Line' : 'Bar')) : 'Bar';
  const all = styled(model.series);
  const visible = all.filter(({ name }) => !hidden.includes(name));
  const series = visible.length > 0 ? visible : all;
  const toggle = (one: StyledSeries): void =>
    setHidden(all.filter((other) => series.includes(other) === (other === one)).map(({ name }) => name));
  const table = {
    columns: [across, ...all.map(({ name }) => name)],
    rows: labels.map((label, index) => [label, ...all.map(({ values }) => values[index] ?? null)]),
  };
  return (
    <>
      <div class="controls">
        {positions && <Switch<Kind> label="Kind of chart" options={KINDS} chosen={kind} onChoose={setPicked} />}
        {all.map((one) =>
          all.length === 1 ? (
            <span class="series-key">
              <SeriesKey kind={kind} {...one} />
            </span>
          ) : (
            <button
              type="button"
              role="checkbox"
              class="series-key"
              aria-checked={series.includes(one)}
              onClick={() => toggle(one)}
            >
              <SeriesKey kind={kind} {...one} />
            </button>
          ),
        )}
      </div>
      <FluidChart kind={kind} model={model} series={series} />
      {notes.length > 0 && (
        <p class="aside">
          <Message text={notes.join(' ')} />
        </p>
      )}
      <details>
        <summary>The values drawn</summary>
        <Table result={table} label="Values drawn" quiet />
      </details>
    </>
  );
}
