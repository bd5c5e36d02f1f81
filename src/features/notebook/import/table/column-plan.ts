import type { ColumnType } from '../../model/table-file.ts';
import type { ColumnSurvey } from './column-survey.ts';
import { ISO_MOMENT } from './dates.ts';
import type { DecimalMark } from './numbers.ts';
import { TEXT, type Reading } from './readings.ts';

/** What the rest of the file says about a column. */
export interface Context {
  /** The decimal mark of the columns that leave no doubt, if they agree. */
  mark: DecimalMark | undefined;
  hasSemicolons: boolean;
  isMarkedAsText: boolean;
}

const stylesOf = (readings: readonly Reading[]): Set<Reading['style']> =>
  new Set(readings.flatMap(({ style }) => style ?? []));

/** The decimal mark that a column proves its file to use. */
export function markOf({ readings, sample }: ColumnSurvey): DecimalMark | undefined {
  const [style, other] = stylesOf(readings);
  const isProof = sample.length > 0 && other === undefined && readings.some(({ isLoose }) => !isLoose);
  return isProof && (style === '.' || style === ',') ? style : undefined;
}

/** The readings that fit every value, less those that the rest of the file speaks against. */
function likelyReadings({ readings, disputed }: ColumnSurvey, { mark, hasSemicolons }: Context): Reading[] {
  const styles = stylesOf(readings);
  if (disputed === undefined || !styles.has('.') || !styles.has(',')) return readings;
  const likely = disputed.includes('.') && !hasSemicolons ? '.' : mark;
  return likely ? readings.filter(({ style }) => style === likely) : readings;
}

export const isAmbiguous = (survey: ColumnSurvey, context: Context): boolean =>
  survey.disputed !== undefined && stylesOf(likelyReadings(survey, context)).size > 1;

export function guessedReading(survey: ColumnSurvey, context: Context): Reading {
  if (survey.sample.length === 0 || isAmbiguous(survey, context)) return TEXT;
  const isPlainMoment = !survey.hasBlanks && survey.sample.every((text) => ISO_MOMENT.test(text));
  if (context.isMarkedAsText && !isPlainMoment) return TEXT;
  return likelyReadings(survey, context).find(({ isLoose }) => !isLoose) ?? TEXT;
}

/** Undefined when the values do not fit. A choice of type settles 1,234, but cannot settle 03/04/2025. */
export function chosenReading(survey: ColumnSurvey, context: Context, type: ColumnType): Reading | undefined {
  if (type === 'text') return TEXT;
  const isOfType = (reading: Reading): boolean => reading.type === type;
  if (!isAmbiguous(survey, context))
    return likelyReadings(survey, context).find(isOfType) ?? survey.readings.find(isOfType);
  if (type === 'integer') return survey.readings.find(isOfType);
  return survey.readings.find(
    (reading) => isOfType(reading) && reading.style && survey.disputed?.includes(reading.style),
  );
}
