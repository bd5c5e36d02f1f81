import type { JSX } from 'preact';
import type { ChartModel } from '../../../../figures/chart/chart.ts';
import { numberOf } from '../../../../figures/chart/roles.ts';
import { valueText, type Value } from '../../../../core/value.ts';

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

export interface Canvas {
  model: ChartModel;
  /** In pixels. A chart is drawn afresh for each width, so that its text never shrinks. */
  width: number;
  palette: Palette;
}

export interface Drawn {
  height: number;
  shapes: JSX.Element;
}

const CHARACTER_WIDTH = 7;
export const LINE_HEIGHT = 20;
/** Lines differ in pattern as well as colour. */
export const DASHES = [undefined, '7 3', '2 3', '9 3 2 3', '13 5'];

/** Text that XML can hold, cut to about `width` pixels. */
export function fitted(text: string, width = Infinity): string {
  const characters = [...text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')];
  const room = Math.max(2, Math.floor(width / CHARACTER_WIDTH));
  return characters.length > room ? `${characters.slice(0, room - 1).join('')}…` : characters.join('');
}

export const widthOf = (texts: string[]): number => Math.max(...texts.map(({ length }) => length)) * CHARACTER_WIDTH;

const LONGEST_VALUE = 11;

/** A value as the result shows it, rounded only where that would crowd the chart. */
export function valueLabel(value: Value): string {
  const text = valueText(value);
  return text.length > LONGEST_VALUE ? `≈${numberOf(value)?.toPrecision(5)}` : text;
}
