import type { FunctionComponent, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ChartModel } from './chart.ts';
import { inWords } from './in-words.ts';
import { numberOf } from './roles.ts';
import type { Result } from '../../core/result.ts';
import { valueText } from '../../core/value.ts';
import { Message } from '../parts/Message.tsx';
import { ChartPlot, numbersOf, percent, type StyledSeries } from './ChartPlot.tsx';
import { Switch } from '../parts/Radios.tsx';

const KINDS = ['Line', 'Bar'] as const;
type Kind = (typeof KINDS)[number];

/** Bars that lie on their sides, so that long labels can be read. */
function LabelledBars({ labels, series }: { labels: string[]; series: StyledSeries[] }): JSX.Element {
  const numbers = numbersOf(series);
  const low = Math.min(0, ...numbers);
  const range = Math.max(0, ...numbers) - low || 1;
  const longest = Math.max(4, ...series.flatMap(({ values }) => values.map((value) => valueText(value).length)));
  return (
    <div class="bars" style={{ '--value-length': Math.min(longest, 12) }}>
      {labels.map((label, index) => (
        <>
          <span class="bar-label">{label}</span>
          <div class="tracks">
            {series.map(({ values, style }) => {
              const value = values[index] ?? null;
              const number = numberOf(value) ?? 0;
              const box = {
                marginLeft: percent((Math.min(number, 0) - low) / range),
                width: percent(Math.abs(number) / range),
              };
              return (
                <div class="track">
                  <i class={`bar series-${style}`} style={box} />
                  <span>{value === null ? <i class="null">NULL</i> : valueText(value)}</span>
                </div>
              );
            })}
          </div>
        </>
      ))}
    </div>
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
  const all = model.series.map((one, style) => ({ ...one, style }));
  const visible = all.filter(({ name }) => !hidden.includes(name));
  const series = visible.length > 0 ? visible : all;
  const toggle = (one: StyledSeries): void =>
    setHidden(all.filter((other) => series.includes(other) === (other === one)).map(({ name }) => name));
  const keyOf = ({ name, style }: StyledSeries): JSX.Element => (
    <>
      {kind === 'Bar' ? (
        <i class={`swatch bar series-${style}`} />
      ) : (
        <svg class="swatch" width="28" height="10" aria-hidden="true">
          <path class={`line series-${style}`} d="M0 5H28" />
        </svg>
      )}
      {name}
    </>
  );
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
            <span class="series-key">{keyOf(one)}</span>
          ) : (
            <button
              type="button"
              role="checkbox"
              class="series-key"
              aria-checked={series.includes(one)}
              onClick={() => toggle(one)}
            >
              {keyOf(one)}
            </button>
          ),
        )}
      </div>
      <div role="img" aria-label={inWords(kind, model, series)}>
        {positions ? (
          <>
            <ChartPlot kind={kind} labels={labels} positions={positions} series={series} />
            <p class="axis-name">{across}</p>
          </>
        ) : (
          <LabelledBars labels={labels} series={series} />
        )}
      </div>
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
