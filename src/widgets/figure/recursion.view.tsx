import { RecursionFigure } from '../../figures/recursion/RecursionFigure.tsx';
import { Chosen } from '../../figures/parts/Chosen.tsx';
import { liveFigure, type FigureOf } from './LiveFigure.tsx';
import styles from '../../figures/recursion/recursion.css?inline';

export const View: FigureOf<'recursion'> = ({ figure }) => (
  <Chosen label="Which CTE" choices={figure.choices} View={RecursionFigure} />
);
export const Live = liveFigure(View, styles);
