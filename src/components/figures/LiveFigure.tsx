import type { JSX } from 'preact';
import type { QueryFigure } from '../../model/figure-names.ts';
import { Message } from '../results/Message.tsx';
import { adoptStyles } from '../site/adopt-styles.ts';
import { FigureView } from './FigureView.tsx';
import styles from './styles/query-figures.css?inline';
import { useFigure, type Drawing, type FigureSource } from './use-figure.ts';

adoptStyles(styles);

interface Props {
  name: QueryFigure;
  source: FigureSource;
  built?: Drawing;
}

export function LiveFigure({ name, source, built }: Props): JSX.Element {
  const { drawing, reason, canRetry, retry } = useFigure(name, source, built);
  const isStale = drawing !== undefined && drawing.text !== source.text;
  return (
    <div class="live" aria-busy={!reason && (isStale || !drawing)}>
      {drawing && (
        <div class={isStale && reason ? 'drawing stale' : 'drawing'}>
          <FigureView figure={drawing.figure} />
        </div>
      )}
      {(reason ?? !drawing) && (
        <p class={drawing ? 'reason over' : 'reason'}>
          {drawing && <b>The figure shows an earlier query. </b>}
          {reason ? <Message text={reason} /> : <span class="if-slow">Working it out…</span>}
          {canRetry && (
            <button type="button" class="button" onClick={retry}>
              Draw it again
            </button>
          )}
        </p>
      )}
    </div>
  );
}
