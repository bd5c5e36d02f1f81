import { render, type JSX } from 'preact';
import type { ChartModel } from '../../../../figures/chart/chart.ts';
import type { ChartKind } from '../../../../figures/chart/chosen-chart.ts';
import { inWords } from '../../../../figures/chart/in-words.ts';
import { drawBars } from './bars.tsx';
import { DASHES, FILE_PALETTE, fitted, LINE_HEIGHT, type Canvas } from './drawing.ts';
import { drawLines } from './lines.tsx';
import { drawPie } from './pie.tsx';

const MARGIN = 12;
const FILE_WIDTH = 760;
const DRAW = { Line: drawLines, Bar: drawBars, Pie: drawPie };

/** It is styled by attributes alone, so that it looks the same outside the page. */
export function ChartSvg({ kind, model, width, palette }: Canvas & { kind: ChartKind }): JSX.Element {
  const inner = width - 2 * MARGIN;
  const drawn = DRAW[kind]({ model, width: inner, palette });
  const keys = kind === 'Pie' ? [] : model.series;
  const notes = palette === FILE_PALETTE ? model.notes : [];
  const top = MARGIN + keys.length * LINE_HEIGHT + 8;
  const height = top + drawn.height + notes.length * LINE_HEIGHT + MARGIN;
  return (
    <svg
      role="img"
      aria-label={fitted(inWords(kind, model, model.series))}
      viewBox={`0 0 ${width} ${height}`}
      width={width}
      height={height}
      fill={palette.ink}
      font-family="system-ui, sans-serif"
      font-size="12"
    >
      <rect width={width} height={height} rx="6" fill={palette.paper} />
      {keys.map(({ name }, style) => (
        <g transform={`translate(${MARGIN} ${MARGIN + 6 + style * LINE_HEIGHT})`}>
          <path
            d="M0 0H26"
            stroke={palette.series[style]}
            stroke-width={kind === 'Bar' ? 10 : 2}
            stroke-dasharray={kind === 'Line' ? DASHES[style] : undefined}
          />
          <text x="32" dy="0.35em">
            {fitted(name, inner - 32)}
          </text>
        </g>
      ))}
      <g transform={`translate(${MARGIN} ${top})`}>
        {drawn.shapes}
        {notes.map((note, index) => (
          <text y={drawn.height + (index + 1) * LINE_HEIGHT}>{fitted(note.replaceAll('`', ''), inner)}</text>
        ))}
      </g>
    </svg>
  );
}

/** A chart as a file that stands alone. It carries its notes, which the page shows beside it. */
export function svgFileOf(kind: ChartKind, model: ChartModel): Blob {
  const holder = document.createElement('div');
  render(<ChartSvg kind={kind} model={model} width={FILE_WIDTH} palette={FILE_PALETTE} />, holder);
  const markup = [...holder.children].map((svg) => new XMLSerializer().serializeToString(svg));
  return new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', ...markup], { type: 'image/svg+xml' });
}
