import type { FunctionComponent } from 'preact';
import type { Figure } from '../../figures/figure.ts';
import type { QueryFigure } from '../../core/figure-names.ts';
import type { LiveProps } from './LiveFigure.tsx';

export interface FigureCode {
  /** It must be given a figure of its own name. */
  View: FunctionComponent<{ figure: Figure }>;
  Live: FunctionComponent<LiveProps>;
}

/** Each figure is a download of its own, so that a lesson fetches only those that are open. */
export const loadFigureCode = (name: QueryFigure): Promise<FigureCode> => import(`./${name}.view.tsx`);
