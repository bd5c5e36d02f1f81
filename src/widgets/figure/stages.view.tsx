import { StagesFigure } from '../../figures/stages/StagesFigure.tsx';
import { Chosen } from '../../figures/parts/Chosen.tsx';
import { liveFigure, type FigureOf } from './LiveFigure.tsx';
import styles from '../../figures/stages/stages.css?inline';

export const View: FigureOf<'stages'> = ({ figure }) => (
  <Chosen label="Part of the query" choices={figure.choices} View={StagesFigure} />
);
export const Live = liveFigure(View, styles);
