import { JoinFigure } from '../JoinFigure.tsx';
import { Chosen } from '../Chosen.tsx';
import { liveFigure, type FigureOf } from '../LiveFigure.tsx';
import styles from '../styles/join.css?inline';

export const View: FigureOf<'join'> = ({ figure }) => (
  <Chosen label="Which join" choices={figure.choices} View={JoinFigure} />
);
export const Live = liveFigure(View, styles);
