import { slicesOf } from '../pie.ts';
import { LINE_HEIGHT, numbersOf, type Canvas, type Drawn } from './canvas.ts';
import { fitted, valueLabel, widthOf } from './text.ts';

const RADIUS = 105;
const KEY_WIDTH = 260;

/** It is never fluid. The key lists the slices in their order, with their shares, so it can be read without telling colours apart. */
export function drawPie({ model: { across, labels }, series, width, palette }: Canvas): Drawn {
  const slices = slicesOf(numbersOf(series), RADIUS);
  const isBeside = width >= 2 * RADIUS + 30 + KEY_WIDTH;
  const [keyLeft, keyTop] = isBeside ? [2 * RADIUS + 30, 20] : [0, 2 * RADIUS + 24];
  const amounts = slices.map(
    ({ share }, index) => `${valueLabel(series[0]?.values[index] ?? null)} (${(share * 100).toFixed(1)}%)`,
  );
  const room = width - keyLeft - 18;

  const shapes = (
    <>
      <g transform={`translate(${isBeside ? RADIUS : width / 2} ${RADIUS})`} stroke={palette.paper} stroke-width="1.5">
        {slices.map(({ path }, index) => (
          <path d={path} fill={palette.series[index]}>
            <title>{fitted(`${labels[index]}: ${amounts[index]}`)}</title>
          </path>
        ))}
      </g>
      <g transform={`translate(${keyLeft} ${keyTop})`}>
        <text font-weight="600">{fitted(`${series[0]?.name} by ${across}`, room)}</text>
        {labels.map((label, index) => (
          <g transform={`translate(0 ${(index + 1) * LINE_HEIGHT})`}>
            <rect y="-10" width="12" height="12" rx="2" fill={palette.series[index]} />
            <text x="18">{`${fitted(label, room - widthOf(amounts) - 14)}: ${amounts[index]}`}</text>
          </g>
        ))}
      </g>
    </>
  );
  return {
    height: Math.max(2 * RADIUS, keyTop + labels.length * LINE_HEIGHT + 4),
    margin: { left: 0, right: 0, bottom: 0 },
    shapes,
  };
}
