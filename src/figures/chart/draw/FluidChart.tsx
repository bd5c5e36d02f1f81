import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { ChartModel } from '../chart.ts';
import { inWords } from '../in-words.ts';
import { drawBars, labelRoom } from './bars.tsx';
import { ems, PAGE_PALETTE, type Canvas, type StyledSeries } from './canvas.ts';
import { Hatch } from './patterns.tsx';
import { drawPlot } from './plot.tsx';
import { widthOf } from './text.ts';

/** The usual width of a figure, in pixels, on each kind of page. */
const WIDTHS = { wide: 640, narrow: 300 };

interface Props {
  kind: 'Line' | 'Bar';
  model: ChartModel;
  series: StyledSeries[];
}

function Drawing({ kind, model, series, page }: Props & { page?: keyof typeof WIDTHS }): JSX.Element {
  const id = useId();
  const canvas: Canvas = { model, series, width: WIDTHS[page ?? 'wide'], isFluid: true, palette: PAGE_PALETTE, id };
  const isPlot = model.positions !== undefined;
  const { height, margin, shapes } = isPlot
    ? drawPlot(canvas, kind === 'Line' ? 'lines' : 'columns')
    : drawBars(canvas);
  const padding = [0, margin.right, margin.bottom, margin.left].map(ems).join(' ');
  return (
    <div class={`${isPlot ? 'plot' : 'bars'} ${page ?? ''}`} style={{ padding }}>
      <svg height={isPlot ? undefined : ems(height)} aria-hidden="true">
        {kind === 'Bar' && series.map(({ style }) => <Hatch palette={PAGE_PALETTE} id={id} style={style} />)}
        {shapes}
      </svg>
    </div>
  );
}

/** A chart that fits its page without being measured, so it can be drawn when the site is built. */
export function FluidChart(props: Props): JSX.Element {
  const { kind, model, series } = props;
  const labelsWrap = !model.positions && widthOf(model.labels) > labelRoom(WIDTHS.narrow);
  return (
    <div role="img" aria-label={inWords(kind, model, series)}>
      {labelsWrap ? (
        <>
          <Drawing {...props} page="wide" />
          <Drawing {...props} page="narrow" />
        </>
      ) : (
        <Drawing {...props} />
      )}
    </div>
  );
}
