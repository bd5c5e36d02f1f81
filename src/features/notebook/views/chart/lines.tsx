import { labelledPoints, spread, tickText, valueTicks } from '../../../../figures/chart/axes.ts';
import { numberOf } from '../../../../figures/chart/roles.ts';
import { valueText } from '../../../../core/value.ts';
import { numbersOf } from '../../../../figures/chart/ChartPlot.tsx';
import { DASHES, fitted, widthOf, type Canvas, type Drawn } from './drawing.ts';

const PLOT_HEIGHT = 230;
const MARKED_POINTS = 60;
const LABEL_WIDTH = 140;

export function drawLines({ model, width, palette }: Canvas): Drawn {
  const { across, series, positions } = model;
  const labels = model.labels.map((label) => fitted(label, LABEL_WIDTH));
  const ticks = valueTicks(numbersOf(series), false);
  const texts = ticks.map((tick) => tickText(tick, ticks));
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  const left = Math.max(widthOf(texts) + 8, widthOf(labels.slice(0, 1)) / 2);
  const plotWidth = width - left - 12;
  const { at } = spread(positions ?? [...labels.keys()]);
  const x = (index: number): string => (left + (at[index] ?? 0) * plotWidth).toFixed(1);
  const y = (value: number): string => (PLOT_HEIGHT * (1 - (value - low) / (high - low))).toFixed(1);

  const shapes = (
    <>
      {ticks.map((tick, index) => (
        <>
          <path d={`M${left} ${y(tick)}h${plotWidth}`} stroke={tick === 0 ? palette.ink : palette.rule} />
          <text x={left - 8} y={y(tick)} dy="0.35em" text-anchor="end">
            {texts[index]}
          </text>
        </>
      ))}
      {labelledPoints(labels, at, plotWidth).map((index) => (
        <>
          <path d={`M${x(index)} ${PLOT_HEIGHT}v5`} stroke={palette.ink} />
          <text x={x(index)} y={PLOT_HEIGHT + 19} text-anchor="middle">
            {labels[index]}
          </text>
        </>
      ))}
      <text x={left + plotWidth / 2} y={PLOT_HEIGHT + 40} text-anchor="middle" font-weight="600">
        {fitted(across, plotWidth)}
      </text>
      {series.map(({ name, values }, style) => {
        const numbers = values.map(numberOf);
        const isGap = (index: number): boolean => numbers[index] === undefined;
        const steps = numbers.map((number, index) =>
          number === undefined ? '' : `${isGap(index - 1) ? 'M' : 'L'}${x(index)} ${y(number)}`,
        );
        const colour = palette.series[style];
        return (
          <g fill={colour}>
            <path
              d={steps.join('')}
              fill="none"
              stroke={colour}
              stroke-width="2"
              stroke-linejoin="round"
              stroke-dasharray={DASHES[style]}
            />
            {numbers.map(
              (number, index) =>
                number !== undefined &&
                (numbers.length <= MARKED_POINTS || (isGap(index - 1) && isGap(index + 1))) && (
                  <circle cx={x(index)} cy={y(number)} r="3.5">
                    <title>{fitted(`${model.labels[index]}: ${name} ${valueText(values[index] ?? null)}`)}</title>
                  </circle>
                ),
            )}
          </g>
        );
      })}
    </>
  );
  return { height: PLOT_HEIGHT + 44, shapes };
}
