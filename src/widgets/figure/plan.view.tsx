import { PlanFigure } from '../../figures/plan/PlanFigure.tsx';
import { liveFigure, type FigureOf } from './LiveFigure.tsx';
import styles from '../../figures/plan/plan.css?inline';

export const View: FigureOf<'plan'> = ({ figure }) => <PlanFigure model={figure.plan} />;
export const Live = liveFigure(View, styles);
