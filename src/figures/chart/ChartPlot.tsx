import type { JSX } from 'preact';
import { labelledPoints, spread, tickText, valueTicks } from './axes.ts';
import type { Series } from './chart.ts';
import { numberOf } from './roles.ts';
import { valueText } from '../../core/value.ts';

/** `style` is its place among all the series, which decides its colour and pattern. */
export type StyledSeries = Series & { style: number };

/** The least width of the plot, in pixels, on each kind of page. */
const PLOT_WIDTHS = { wide: 480, narrow: 200 };
const MARKED_POINTS = 32;

export const percent = (share: number): string => `${(share * 100).toFixed(2)}%`;
export const numbersOf = (series: Series[]): number[] =>
  series.flatMap(({ values }) => values.flatMap((value) => numberOf(value) ?? []));

interface Props {
  kind: 'Line' | 'Bar';
  labels: string[];
  positions: number[];
  series: StyledSeries[];
}

/** Lines or columns over an axis of dates or numbers. It is laid out in percentages, so its text never shrinks. */
export function ChartPlot({ kind, labels, positions, series }: Props): JSX.Element {
  const ticks = valueTicks(numbersOf(series), kind === 'Bar');
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  const heightOf = (value: number): number => (value - low) / (high - low);
  const { at, slot } = spread(positions);
  const texts = ticks.map((tick) => tickText(tick, ticks));

  const marksOf = ({ name, values, style }: StyledSeries, order: number): (JSX.Element | false)[] =>
    values.map((value, index) => {
      const [number, x = 0] = [numberOf(value), at[index]];
      if (number === undefined) return false;
      const title = `${labels[index]}: ${name} ${valueText(value)}`;
      if (kind === 'Line') {
        const isAlone = [index - 1, index + 1].every((other) => numberOf(values[other] ?? null) === undefined);
        const name = `point series-${style}${isAlone || values.length <= MARKED_POINTS ? '' : ' unmarked'}`;
        return <i class={name} title={title} style={{ left: percent(x), bottom: percent(heightOf(number)) }} />;
      }
      const width = (slot * 0.8) / series.length;
      const box = {
        left: percent(x - slot * 0.4 + order * width),
        width: percent(width),
        bottom: percent(heightOf(Math.min(number, 0))),
        height: percent(Math.abs(heightOf(number) - heightOf(0))),
      };
      return <i class={`bar series-${style}`} title={title} style={box} />;
    });

  const pathOf = ({ values }: Series): string =>
    values
      .map((value, index) => {
        const number = numberOf(value);
        if (number === undefined) return '';
        const move = numberOf(values[index - 1] ?? null) === undefined ? 'M' : 'L';
        return `${move}${((at[index] ?? 0) * 100).toFixed(2)} ${(100 - heightOf(number) * 100).toFixed(2)}`;
      })
      .join('');

  return (
    <div class="plot" style={{ '--tick-length': Math.max(...texts.map(({ length }) => length)) }}>
      {ticks.map((tick, index) => (
        <div class={tick === 0 ? 'tick zero' : 'tick'} style={{ bottom: percent(heightOf(tick)) }}>
          <span>{texts[index]}</span>
        </div>
      ))}
      {Object.entries(PLOT_WIDTHS).flatMap(([page, width]) =>
        labelledPoints(labels, at, width).map((index) => (
          <span class={`across ${page}`} style={{ left: percent(at[index] ?? 0) }}>
            {labels[index]}
          </span>
        )),
      )}
      {kind === 'Line' && (
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          {series.map((one) => (
            <path class={`line series-${one.style}`} d={pathOf(one)} />
          ))}
        </svg>
      )}
      {series.map(marksOf)}
    </div>
  );
}
