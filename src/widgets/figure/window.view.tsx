import { WindowFigure } from '../../figures/window/WindowFigure.tsx';
import { Chosen } from '../../figures/parts/Chosen.tsx';
import { liveFigure, type FigureOf } from './LiveFigure.tsx';
import styles from '../../figures/window/window.css?inline';

export const View: FigureOf<'window'> = ({ figure }) => (
  <Chosen label="Which window function" choices={figure.choices} View={WindowFigure} />
);
export const Live = liveFigure(View, styles);
