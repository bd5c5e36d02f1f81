import { valueText } from '../../core/value.ts';
import { counted } from '../../core/words.ts';
import type { ChartModel, Series } from './chart.ts';
import { numberOf } from './roles.ts';

/** What a screen reader says in place of a chart. */
export function inWords(kind: string, { across, labels }: ChartModel, series: Series[]): string {
  const extremes = series.map(({ name, values }) => {
    const points = values
      .flatMap((value, index) => (numberOf(value) === undefined ? [] : [{ value, label: labels[index] }]))
      .sort((a, b) => (numberOf(a.value) ?? 0) - (numberOf(b.value) ?? 0));
    const [least, most] = [points[0], points.at(-1)].map(
      (point) => point && `${valueText(point.value)} at ${point.label}`,
    );
    return least ? `${name} runs from a low of ${least} to a high of ${most}.` : `${name} has no values.`;
  });
  return `${kind} chart by ${across}, with ${counted(labels.length, 'point')}. ${extremes.join(' ')}`;
}
