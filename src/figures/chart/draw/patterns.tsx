import type { JSX } from 'preact';
import type { Canvas, Palette } from './canvas.ts';

/** Each series but the first has a pattern as well as a colour. */
const DASHES = [undefined, '7 3', '2 3', '9 3 2 3', '13 5'];
const HATCH_ANGLES = [undefined, 45, -45, 0, 90];

type Paints = Pick<Canvas, 'palette' | 'id'>;

export const lineStyle = (palette: Palette, style: number): JSX.SVGAttributes<SVGPathElement> => ({
  fill: 'none',
  stroke: palette.series[style],
  'stroke-width': 2,
  'stroke-linejoin': 'round',
  'stroke-dasharray': DASHES[style],
});

/** It needs the `Hatch` of the same style. */
export const barFill = ({ palette, id }: Paints, style: number): string | undefined =>
  HATCH_ANGLES[style] === undefined ? palette.series[style] : `url(#${id}-${style})`;

export function Hatch({ palette, id, style }: Paints & { style: number }): JSX.Element | null {
  const angle = HATCH_ANGLES[style];
  if (angle === undefined) return null;
  return (
    <pattern
      id={`${id}-${style}`}
      width="5"
      height="5"
      patternUnits="userSpaceOnUse"
      patternTransform={`rotate(${angle})`}
    >
      <rect width="5" height="5" fill={palette.series[style]} />
      <rect width="5" height="2" fill={palette.paper} opacity="0.55" />
    </pattern>
  );
}

export const SWATCH = { line: 28, bar: 14, height: 14 };

/** What stands for a series in a key. */
export const Swatch = ({ isLine, style, ...paints }: Paints & { isLine: boolean; style: number }): JSX.Element =>
  isLine ? (
    <path d={`M0 ${SWATCH.height / 2}H${SWATCH.line}`} {...lineStyle(paints.palette, style)} />
  ) : (
    <rect width={SWATCH.bar} height={SWATCH.height} rx="2" fill={barFill(paints, style)} />
  );
