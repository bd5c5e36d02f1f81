import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { suitsChart } from '../../figures/chart/roles.ts';
import { figuresSuiting } from '../../figures/offers.ts';
import { QUERY_FIGURES, type QueryFigure } from '../../core/figure-names.ts';
import { codeDownload, useDownload, type Download } from '../page/download.ts';
import { loadFigureCode, type FigureCode } from './figure-code.ts';
import type { Drawing, FigureSource } from './use-figure.ts';

const figureCode = Object.fromEntries(
  QUERY_FIGURES.map((name) => [name, codeDownload('The figure', name, () => loadFigureCode(name))]),
) as Record<QueryFigure, Download<FigureCode>>;

const TITLES: Record<QueryFigure, string> = {
  stages: 'Steps',
  join: 'Join',
  window: 'Window',
  recursion: 'Recursion',
  chart: 'Chart',
  plan: 'Plan',
};

interface Props extends FigureSource {
  /** Figures to offer whatever the text is. */
  offered?: QueryFigure[];
  /** A figure to offer in place of all others. */
  only?: QueryFigure;
  /** The page has charts of its own. */
  omitsChart?: boolean;
  /** The figure that is open from the start, and its picture as the build rendered it. */
  built?: Drawing;
  /** Until its panel has been in the window, that picture is enough. */
  isSeen?: boolean;
  children?: ComponentChildren;
}

function OpenFigure({ name, built, children, isSeen = true, ...source }: Props & { name: QueryFigure }): JSX.Element {
  const own = built?.figure.name === name ? built : undefined;
  const still = own?.text === source.text && children;
  const code = useDownload(figureCode[name], isSeen || !still);
  return (
    <figure class={`figure ${name}`} data-figure={name} aria-label={`Figure: ${TITLES[name]}`}>
      {code.value ? <code.value.Live name={name} source={source} built={own} /> : still}
      {!code.value && !code.error && !still && (
        <p class="reason" aria-busy="true">
          <span class="if-slow">Loading the figure…</span>
        </p>
      )}
      {code.error && (
        <p class="reason">
          {code.error.message}
          <button type="button" class="button" onClick={code.start}>
            Load it again
          </button>
        </p>
      )}
    </figure>
  );
}

/** The figures that suit a panel's query, one open at a time. */
export function Figures(props: Props): JSX.Element | null {
  const { text, engine, ran, built, only, offered = [] } = props;
  const [open, setOpen] = useState(built?.figure.name);
  const suiting = useMemo(() => figuresSuiting(text, engine), [text, engine]);
  const hasChart = !props.omitsChart && suitsChart(ran?.outcome.steps.at(-1)?.result);
  const always = [open, built?.figure.name, ...offered, hasChart && 'chart'];
  const names = only ? [only] : QUERY_FIGURES.filter((name) => suiting.includes(name) || always.includes(name));
  if (names.length === 0) return null;
  return (
    <div class="figures" data-pagefind-ignore>
      <div class="figure-tabs" role="group" aria-label="Figures">
        <span aria-hidden="true">Picture it</span>
        {names.map((name) => (
          <button
            key={name}
            type="button"
            aria-expanded={name === open}
            onClick={() => setOpen(name === open ? undefined : name)}
          >
            {TITLES[name]}
          </button>
        ))}
      </div>
      {open && <OpenFigure key={open} {...props} name={open} />}
    </div>
  );
}
