import { RecursionFigure } from '../RecursionFigure.tsx';
import { Chosen } from '../Chosen.tsx';
import { liveFigure, type FigureOf } from '../LiveFigure.tsx';
import styles from '../styles/recursion.css?inline';

export const View: FigureOf<'recursion'> = ({ figure }) => (
  <Chosen label="Which CTE" choices={figure.choices} View={RecursionFigure} />
);
export const Live = liveFigure(View, styles);
