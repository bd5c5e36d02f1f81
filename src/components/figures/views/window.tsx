import { WindowFigure } from '../WindowFigure.tsx';
import { Chosen } from '../Chosen.tsx';
import { liveFigure, type FigureOf } from '../LiveFigure.tsx';
import styles from '../styles/window.css?inline';

export const View: FigureOf<'window'> = ({ figure }) => (
  <Chosen label="Which window function" choices={figure.choices} View={WindowFigure} />
);
export const Live = liveFigure(View, styles);
