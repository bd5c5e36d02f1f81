import type { JSX } from 'preact';
import type { ChartModel, Series } from '../chart.ts';
import { numberOf } from '../roles.ts';

export interface Palette {
  paper: string;
  ink: string;
  rule: string;
  series: string[];
}

/** Follows the page's theme. */
export const PAGE_PALETTE: Palette = {
  paper: 'var(--card)',
  ink: 'var(--ink)',
  rule: 'var(--rule)',
  series: ['sql-keyword', 'accent', 'good', 'sql-function', 'warn', 'chart-teal', 'chart-pink', 'muted'].map(
    (name) => `var(--${name})`,
  ),
};

/** A saved file has no theme to follow. */
export const FILE_PALETTE: Palette = {
  paper: '#ffffff',
  ink: '#1c2230',
  rule: '#d9d9d9',
  series: ['#1d4d99', '#ad3a12', '#1b6639', '#753a9b', '#775400', '#0f7d8c', '#b8337a', '#615d57'],
};

/** `style` is its place among all the series, which decides its colour and pattern. */
export type StyledSeries = Series & { style: number };

export const styled = (series: Series[]): StyledSeries[] => series.map((one, style) => ({ ...one, style }));

export const numbersOf = (series: Series[]): number[] =>
  series.flatMap(({ values }) => values.flatMap((value) => numberOf(value) ?? []));

export interface Canvas {
  model: ChartModel;
  /** Those that are drawn. */
  series: StyledSeries[];
  /** In pixels. Where the canvas is fluid, it is only a guide to how much text fits. */
  width: number;
  /** Lengths are percentages and ems, so the chart fits any page without a script, and its text never shrinks. */
  isFluid: boolean;
  palette: Palette;
  /** Unique in the page. The ids of its patterns start with it. */
  id: string;
}

/** Shapes lie in a box of this height. Their labels may stand in the margins around it. All are in pixels. */
export interface Drawn {
  height: number;
  margin: { left: number; right: number; bottom: number };
  shapes: JSX.Element;
}

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 20;

export const ems = (pixels: number): string => `${Number((pixels / FONT_SIZE).toFixed(2))}em`;

/** A length that follows the size of the text. */
export const fixed = ({ isFluid }: Canvas, pixels: number): string => (isFluid ? ems(pixels) : pixels.toFixed(1));

/** A length that follows the size of the box, whose side is `whole` pixels. */
export const shareOf = ({ isFluid }: Canvas, whole: number, share: number): string =>
  isFluid ? `${(share * 100).toFixed(2)}%` : (share * whole).toFixed(1);
