import { ChartFigure } from '../../figures/chart/ChartFigure.tsx';
import { ResultTable } from '../results/ResultTable.tsx';
import { liveFigure, type FigureOf } from './LiveFigure.tsx';
import styles from '../../figures/chart/chart.css?inline';

export const View: FigureOf<'chart'> = ({ figure }) => <ChartFigure model={figure.chart} Table={ResultTable} />;
export const Live = liveFigure(View, styles);
