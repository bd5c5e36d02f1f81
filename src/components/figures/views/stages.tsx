import { StagesFigure } from '../StagesFigure.tsx';
import { Chosen } from '../Chosen.tsx';
import { liveFigure, type FigureOf } from '../LiveFigure.tsx';
import styles from '../styles/stages.css?inline';

export const View: FigureOf<'stages'> = ({ figure }) => (
  <Chosen label="Part of the query" choices={figure.choices} View={StagesFigure} />
);
export const Live = liveFigure(View, styles);
