import { numberOf } from '../../../../figures/chart/roles.ts';
import { valueText } from '../../../../core/value.ts';
import { numbersOf } from '../../../../figures/chart/ChartPlot.tsx';
import { fitted, LINE_HEIGHT, valueLabel, widthOf, type Canvas, type Drawn } from './drawing.ts';

const BAR_HEIGHT = 16;
const GAP = 7;

/** Bars lie on their sides, so that long labels can be read. */
export function drawBars({ model: { across, labels, series }, width, palette }: Canvas): Drawn {
  const numbers = numbersOf(series);
  const low = Math.min(0, ...numbers);
  const range = Math.max(0, ...numbers) - low || 1;
  const labelWidth = Math.min(widthOf([across, ...labels]), width * 0.36);
  const left = labelWidth + GAP;
  const plotWidth = width - left - widthOf(series.flatMap(({ values }) => values.map(valueLabel))) - GAP;
  const x = (value: number): number => left + ((value - low) / range) * plotWidth;
  const rowHeight = series.length * BAR_HEIGHT + GAP;
  const height = LINE_HEIGHT + labels.length * rowHeight;

  const shapes = (
    <>
      <text x={labelWidth} y="10" text-anchor="end" font-weight="600">
        {fitted(across, labelWidth)}
      </text>
      {labels.map((label, index) => (
        <g transform={`translate(0 ${LINE_HEIGHT + index * rowHeight})`}>
          <text x={labelWidth} y={(rowHeight - GAP) / 2} dy="0.35em" text-anchor="end">
            {fitted(label, labelWidth)}
          </text>
          {series.map(({ name, values }, style) => {
            const value = values[index] ?? null;
            const number = numberOf(value) ?? 0;
            const [start, end] = [x(Math.min(number, 0)), x(Math.max(number, 0))];
            return (
              <>
                <rect
                  x={start}
                  y={style * BAR_HEIGHT}
                  width={end - start}
                  height={BAR_HEIGHT - 1}
                  fill={palette.series[style]}
                >
                  <title>{fitted(`${label}: ${name} ${valueText(value)}`)}</title>
                </rect>
                <text x={end + 5} y={(style + 0.5) * BAR_HEIGHT} dy="0.3em">
                  {valueLabel(value)}
                </text>
              </>
            );
          })}
        </g>
      ))}
      <path d={`M${x(0)} ${LINE_HEIGHT - GAP / 2}V${height - GAP / 2}`} stroke={palette.ink} />
    </>
  );
  return { height, shapes };
}
