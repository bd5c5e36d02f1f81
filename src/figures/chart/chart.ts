import type { Result, Row } from '../../core/result.ts';
import { valueText, type Value } from '../../core/value.ts';
import { code } from '../../core/words.ts';
import { decline } from '../query/decline.ts';
import { groupedBy, shortened } from '../query/rows.ts';
import { numberOf, rolesOf } from './roles.ts';

export const MAX_POINTS = 400;
const MAX_BARS = 30;
export const MAX_SERIES = 5;

export interface Series {
  name: string;
  /** One for each point. NULL, or a missing row, is a gap. */
  values: Value[];
}

export interface ChartModel {
  /** The name of what runs across. */
  across: string;
  labels: string[];
  /** Where each point lies, in rising order. Absent when the labels are not dates or numbers, or repeat. */
  positions?: number[];
  series: Series[];
  notes: string[];
}

const DATE = /^(\d{4}-\d\d)(-\d\d)?(?:[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(?:Z|\+00)?)?$/;

/** Where a number or a date lies on an axis. */
export function positionOf(value: Value): number | undefined {
  if (typeof value !== 'string') return numberOf(value);
  if (/^\d{1,4}$/.test(value)) return Number(value);
  const [, month, day = '-01', time = '00:00'] = DATE.exec(value) ?? [];
  const position = Date.parse(`${month}${day}T${time}Z`);
  return month && Number.isFinite(position) ? position : undefined;
}

const labelOf = (row: Row, indexes: number[]): string =>
  indexes.map((index) => valueText(shortened(row[index] ?? null))).join(' · ');

const repeats = (rows: Row[], indexes: number[]): boolean =>
  new Set(rows.map((row) => labelOf(row, indexes))).size < rows.length;

export function chartOf(result: Result): ChartModel {
  const { columns } = result;
  const { labels, measures } = rolesOf(result);
  const [first = 0, second] = labels;
  const [measure] = measures;
  if (result.rows.length === 0) decline('The result has no rows, so there is nothing to draw.');
  if (measure === undefined)
    decline('A chart needs a column of labels, dates or numbers first, and a column of numbers after it.');
  const notes: string[] = [];
  const placeOf = (row: Row | undefined, index: number): number | undefined => positionOf(row?.[index] ?? null);
  const isScale = (index: number): boolean =>
    result.rows.some((row) => row[index] !== null) &&
    result.rows.every((row) => row[index] === null || placeOf(row, index) !== undefined);

  // Rows such as (month, category, total) hold one series for each category.
  const pair = second === undefined ? [] : isScale(second) && !isScale(first) ? [second, first] : [first, second];
  const [along = first, split] = pair;
  const splits = split === undefined ? [] : groupedBy(result.rows, (row) => labelOf(row, [split]));
  const isLong =
    labels.length === 2 &&
    measures.length === 1 &&
    splits.length <= MAX_SERIES &&
    repeats(result.rows, [along]) &&
    !repeats(result.rows, pair);
  const across = isLong ? [along] : repeats(result.rows, [first]) || !isScale(first) ? labels : [first];
  let points = isLong ? groupedBy(result.rows, (row) => labelOf(row, across)) : result.rows.map((row) => [row]);

  const [axis = 0] = across;
  const placed = points.filter(([row]) => row?.[axis] !== null);
  const isPlaced =
    across.length === 1 && isScale(axis) && new Set(placed.map(([row]) => placeOf(row, axis))).size === placed.length;
  if (isPlaced) {
    if (placed.length < points.length)
      notes.push(`Rows where ${code(columns[axis] ?? '')} is NULL have no place on the axis.`);
    points = placed.sort(([a], [b]) => (placeOf(a, axis) ?? 0) - (placeOf(b, axis) ?? 0));
  }
  if (result.truncated) notes.push(`Only the first ${result.rows.length} rows of the result are read.`);
  if (!isPlaced && points.length > MAX_BARS) {
    notes.push(`Only the first ${MAX_BARS} labels are drawn.`);
    points = points.slice(0, MAX_BARS);
  }
  if (measures.length > MAX_SERIES) notes.push(`Only the first ${MAX_SERIES} columns of numbers are drawn.`);

  const series: Series[] =
    isLong && split !== undefined
      ? splits.map((own) => ({
          name: labelOf(own[0] ?? [], [split]),
          values: points.map((rows) => rows.find((row) => own.includes(row))?.[measure] ?? null),
        }))
      : measures.slice(0, MAX_SERIES).map((index) => ({
          name: columns[index] ?? '',
          values: points.map(([row]) => row?.[index] ?? null),
        }));
  if (isLong && split !== undefined)
    notes.unshift(`Each series is ${code(columns[measure] ?? '')} for one ${code(columns[split] ?? '')}.`);
  return {
    across: across.map((index) => columns[index]).join(' · '),
    labels: points.map(([row = []]) => labelOf(row, across)),
    ...(isPlaced && { positions: points.map(([row]) => placeOf(row, axis) ?? 0) }),
    series,
    notes,
  };
}
