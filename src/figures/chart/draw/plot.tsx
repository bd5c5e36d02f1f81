import type { JSX } from 'preact';
import { labelledPoints, spread, tickText, valueTicks } from '../axes.ts';
import { MAX_POINTS } from '../chart.ts';
import { numberOf } from '../roles.ts';
import { numbersOf, shareOf, type Canvas, type Drawn, type StyledSeries } from './canvas.ts';
import { barFill, lineStyle } from './patterns.tsx';
import { fitted, tooltipOf, widthOf } from './text.ts';

const HEIGHT = 230;
const LABEL_WIDTH = 160;
/** The least width of a fluid plot, in pixels, on each kind of page. */
const FLUID_WIDTHS = { wide: 480, narrow: 200 };
/** A longer line has marks only where a point stands alone. */
const MARKED_POINTS = { fluid: 32, sized: 60 };

/** Lines or columns over an axis. Points that have no positions are evenly spaced. */
export function drawPlot(canvas: Canvas, marks: 'lines' | 'columns'): Drawn {
  const { model, series, palette, isFluid } = canvas;
  const labels = model.labels.map((label) => fitted(label, LABEL_WIDTH));
  const ticks = valueTicks(numbersOf(series), marks === 'columns');
  const texts = ticks.map((tick) => tickText(tick, ticks));
  const [low = 0, high = 1] = [ticks[0], ticks.at(-1)];
  const margin = { left: Math.max(widthOf(texts) + 8, widthOf(labels.slice(0, 1)) / 2), right: 12, bottom: 44 };
  const width = canvas.width - margin.left - margin.right;
  const { at, slot } = spread(model.positions ?? [...labels.keys()]);
  const depthOf = (value: number): number => (high - value) / (high - low);
  const x = (share = 0): string => shareOf(canvas, width, share);
  const y = (share: number): string => shareOf(canvas, HEIGHT, share);

  function lineOf({ name, values, style }: StyledSeries): JSX.Element {
    const numbers = values.map(numberOf);
    const isGap = (index: number): boolean => numbers[index] === undefined;
    const steps = numbers.map((number, index) => {
      if (number === undefined) return '';
      const place = [(at[index] ?? 0) * width, depthOf(number) * HEIGHT].map((length) => length.toFixed(1));
      return (isGap(index - 1) ? 'M' : 'L') + place.join(' ');
    });
    const points = numbers.map((number, index) => {
      const isAlone = isGap(index - 1) && isGap(index + 1);
      const isMarked = isAlone || numbers.length <= MARKED_POINTS[isFluid ? 'fluid' : 'sized'];
      if (number === undefined || (!isMarked && numbers.length > MAX_POINTS)) return null;
      // A point with no mark still has its tooltip.
      return (
        <circle cx={x(at[index])} cy={y(depthOf(number))} r="3.5" opacity={isMarked ? undefined : 0}>
          <title>{tooltipOf(model.labels[index], name, values[index] ?? null)}</title>
        </circle>
      );
    });
    const path = <path d={steps.join('')} vector-effect="non-scaling-stroke" {...lineStyle(palette, style)} />;
    return (
      <g fill={palette.series[style]}>
        {/* A path cannot hold percentages. */}
        {isFluid ? (
          <svg viewBox={`0 0 ${width} ${HEIGHT}`} preserveAspectRatio="none" overflow="visible">
            {path}
          </svg>
        ) : (
          path
        )}
        {points}
      </g>
    );
  }

  function columnsOf({ name, values, style }: StyledSeries, order: number): JSX.Element {
    const breadth = (slot * 0.8) / series.length;
    const columns = values.map((value, index) => {
      const number = numberOf(value);
      if (number === undefined) return null;
      return (
        <rect
          class="bar"
          x={x((at[index] ?? 0) - slot * 0.4 + order * breadth)}
          y={y(depthOf(Math.max(number, 0)))}
          width={x(Math.max(breadth, 1 / width))}
          height={y(Math.abs(number) / (high - low))}
        >
          <title>{tooltipOf(model.labels[index], name, value)}</title>
        </rect>
      );
    });
    return <g fill={barFill(canvas, style)}>{columns}</g>;
  }

  const shapes = (
    <>
      {ticks.map((tick, index) => (
        <>
          <line
            class={tick === 0 ? 'axis' : undefined}
            x2={x(1)}
            y1={y(depthOf(tick))}
            y2={y(depthOf(tick))}
            stroke={tick === 0 ? palette.ink : palette.rule}
          />
          <text x="-8" y={y(depthOf(tick))} dy="0.35em" text-anchor="end">
            {texts[index]}
          </text>
        </>
      ))}
      {Object.entries(isFluid ? FLUID_WIDTHS : { sized: width }).map(([page, room]) => (
        <g class={page} text-anchor="middle">
          {labelledPoints(labels, at, room).map((index) => (
            <>
              <rect class="notch" x={x(at[index])} y={y(1)} width="1" height="5" />
              <text x={x(at[index])} y={y(1)} dy="1.6em">
                {labels[index]}
              </text>
            </>
          ))}
        </g>
      ))}
      <text class="axis-name" x={x(0.5)} y={y(1)} dy="3.3em" text-anchor="middle" font-weight="600">
        {fitted(model.across, width)}
      </text>
      {series.map(marks === 'lines' ? lineOf : columnsOf)}
    </>
  );
  return { height: HEIGHT, margin, shapes };
}
