import { JoinFigure } from '../../figures/join/JoinFigure.tsx';
import { Chosen } from '../../figures/parts/Chosen.tsx';
import { liveFigure, type FigureOf } from './LiveFigure.tsx';
import styles from '../../figures/join/join.css?inline';

export const View: FigureOf<'join'> = ({ figure }) => (
  <Chosen label="Which join" choices={figure.choices} View={JoinFigure} />
);
export const Live = liveFigure(View, styles);
