import { numberOf } from '../roles.ts';
import { fixed, LINE_HEIGHT, numbersOf, shareOf, type Canvas, type Drawn } from './canvas.ts';
import { barFill } from './patterns.tsx';
import { fitted, tooltipOf, valueLabel, widthOf, wrapped } from './text.ts';

const BAR_HEIGHT = 16;
const GAP = 7;

/** How much of a chart's width its labels may take. */
export const labelRoom = (width: number): number => width * 0.36;

/** Bars lie on their sides, so that long labels can be read. */
export function drawBars(canvas: Canvas): Drawn {
  const { model, series, width, palette, isFluid } = canvas;
  const numbers = numbersOf(series);
  const low = Math.min(0, ...numbers);
  const range = Math.max(0, ...numbers) - low || 1;
  // A fluid chart stands under its query, which says what the labels are.
  const heading = isFluid ? '' : model.across;
  const labelWidth = Math.min(widthOf([heading, ...model.labels]), labelRoom(width));
  const left = labelWidth + GAP;
  const right = widthOf(series.flatMap(({ values }) => values.map(valueLabel))) + GAP;
  const across = (length: number): string => shareOf(canvas, width - left - right, length / range);
  const at = (pixels: number): string => fixed(canvas, pixels);
  const top = heading ? LINE_HEIGHT - GAP / 2 : 0;
  let height = top;
  const rows = model.labels.map((label) => {
    const lines = wrapped(label, labelWidth);
    const rowHeight = Math.max(lines.length, series.length) * BAR_HEIGHT + GAP;
    height += rowHeight;
    return { label, lines, middle: height - rowHeight / 2 };
  });
  /** The middle of one of `count` bars or lines of text in a row. */
  const middleOf = (row: { middle: number }, index: number, count: number): number =>
    row.middle + (index + 0.5 - count / 2) * BAR_HEIGHT;

  const shapes = (
    <>
      <g text-anchor="end">
        {heading && (
          <text x={at(-GAP)} y={at(10)} font-weight="600">
            {fitted(heading, labelWidth)}
          </text>
        )}
        {rows.map((row) =>
          row.lines.map((line, index) => (
            <text x={at(-GAP)} y={at(middleOf(row, index, row.lines.length))} dy="0.35em">
              {line}
            </text>
          )),
        )}
      </g>
      {series.map(({ name, values, style }, order) =>
        rows.map((row, index) => {
          const value = values[index] ?? null;
          const number = numberOf(value) ?? 0;
          const middle = middleOf(row, order, series.length);
          return (
            <>
              <rect
                class="bar"
                x={across(Math.min(number, 0) - low)}
                y={at(middle - (BAR_HEIGHT - 1) / 2)}
                width={across(Math.abs(number))}
                height={at(BAR_HEIGHT - 1)}
                fill={barFill(canvas, style)}
              >
                <title>{tooltipOf(row.label, name, value)}</title>
              </rect>
              <text
                class="value"
                x={across(Math.max(number, 0) - low)}
                y={at(middle)}
                dx="0.5em"
                dy="0.35em"
                font-style={value === null ? 'italic' : undefined}
              >
                {valueLabel(value)}
              </text>
            </>
          );
        }),
      )}
      <line class="axis" x1={across(-low)} x2={across(-low)} y1={at(top)} y2={at(height)} stroke={palette.ink} />
    </>
  );
  return { height, margin: { left, right, bottom: 0 }, shapes };
}
