import type { TypeChoice } from '../../model/table-file.ts';
import { eitherAmount } from './amounts.ts';
import type { ColumnSurvey, Sighting } from './column-survey.ts';
import { ISO_MOMENT, readDate } from './dates.ts';
import type { DecimalMark } from './numbers.ts';
import { isNumeric, TEXT, type Reading } from './readings.ts';

/** What the rest of the file says about a column. */
export interface Context {
  /** The decimal mark of the columns that leave no doubt, if they agree. */
  mark: DecimalMark | undefined;
  hasSemicolons: boolean;
  isMarkedAsText: boolean;
  /** Its heading is one such as `section` or `order_id`. */
  isNamedAsId: boolean;
}

const ID_WORD =
  /(?:^|[^a-z])(?:id|code|no|nr|ref|key|version|ver|release|section|subsection|chapter|clause|paragraph|item|step|question|exercise|wbs)s?(?:[^a-z]+num(?:ber)?)?[^a-z]*$/;

export const isIdHeading = (heading: string): boolean =>
  !/(\b|_)per[ _]/i.test(heading) &&
  ID_WORD.test(
    heading
      .slice(-60)
      .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
      .toLowerCase(),
  );

const stylesOf = (readings: readonly Reading[]): Set<Reading['style']> =>
  new Set(readings.flatMap(({ style }) => style ?? []));

/** The decimal mark that a column proves its file to use. */
export function markOf({ readings, sample }: ColumnSurvey): DecimalMark | undefined {
  const [style, other] = stylesOf(readings);
  const isProof = sample.length > 0 && other === undefined && readings.some(({ isLoose }) => !isLoose);
  return isProof && (style === '.' || style === ',') ? style : undefined;
}

/** The mark to go by for a value such as 1,200, if anything suggests one. */
function likelyMark(disputed: string, { mark, hasSemicolons }: Context): DecimalMark | undefined {
  if (hasSemicolons) return mark;
  const unit = eitherAmount(disputed)?.unit ?? '%';
  // Where these signs come first, a comma divides thousands. 1.200 € is as likely to be 1200 as 1.2.
  if (/^[-−(]?[$£¥₹]/.test(disputed)) return mark ?? '.';
  return unit === '%' && disputed.includes('.') ? '.' : mark;
}

/** The readings that fit every value, without those that the rest of the file makes unlikely. */
function likelyReadings({ readings, disputed }: ColumnSurvey, context: Context): Reading[] {
  const styles = stylesOf(readings);
  if (disputed === undefined || !styles.has('.') || !styles.has(',')) return readings;
  const likely = likelyMark(disputed, context);
  return likely ? readings.filter(({ style }) => style === likely) : readings;
}

export const isAmbiguous = (survey: ColumnSurvey, context: Context): boolean =>
  survey.disputed !== undefined && stylesOf(likelyReadings(survey, context)).size > 1;

/** Two numbers that cannot be added, such as $5 and €5, or 5% and 5. A currency beside no unit is only untidy. */
export function unitClash({ units }: ColumnSurvey): [Sighting, Sighting] | undefined {
  const [one, other] = [...units].filter(([unit]) => unit !== '' || units.has('%')).map(([, seen]) => seen);
  return one && other && [one, other];
}

/** (1) and (1995) are labels unless other values show that this is a column of accounts. */
export const isAllParenthesised = ({ sample }: ColumnSurvey): boolean => sample.every((text) => /^\(\d+\)$/.test(text));

export const withoutPadding = (text: string): string => text.replace(/[.,]?0+$/, '');

/** A value such as 1.10, whose last zero the reading would lose. */
export const paddedIn = ({ padded }: ColumnSurvey, reading: Reading): string | undefined =>
  padded && Number(reading.read(padded)) === Number(reading.read(withoutPadding(padded))) ? padded : undefined;

export function guessedReading(survey: ColumnSurvey, context: Context): Reading {
  if (survey.sample.length === 0 || isAmbiguous(survey, context)) return TEXT;
  const isPlainMoment = !survey.hasBlanks && survey.sample.every((text) => ISO_MOMENT.test(text));
  if (context.isMarkedAsText && !isPlainMoment) return TEXT;
  const reading = likelyReadings(survey, context).find(({ isLoose }) => !isLoose) ?? TEXT;
  if (!isNumeric(reading)) return reading;
  const isId = context.isNamedAsId && paddedIn(survey, reading) !== undefined;
  return isId || unitClash(survey) || isAllParenthesised(survey) ? TEXT : reading;
}

const isAmount = (text: string): boolean => eitherAmount(text) !== undefined;
const isDate = (text: string): boolean => (readDate(text, 'day') ?? readDate(text, 'month')) !== undefined;

/** These can be chosen for any column. Its values of another sort become NULL. */
export const KEPT_BY: Partial<Record<TypeChoice, (text: string) => boolean>> = {
  number: isAmount,
  decimal: isAmount,
  'day-first': isDate,
  'month-first': isDate,
};

export function isReadingFor(choice: TypeChoice, reading: Reading): boolean {
  if (choice === 'day-first' || choice === 'month-first') return `${reading.style}-first` === choice;
  return choice === 'number' ? isNumeric(reading) && reading.type !== 'decimal' : reading.type === choice;
}

/** Undefined when the values do not fit. */
export function chosenReading(survey: ColumnSurvey, context: Context, choice: TypeChoice): Reading | undefined {
  if (choice === 'text') return TEXT;
  if (survey.sample.length === 0 && survey.dropped.count > 0) return undefined;
  const isWanted = (reading: Reading): boolean => isReadingFor(choice, reading);
  const wanted = survey.readings.filter(isWanted);
  if (!isAmbiguous(survey, context)) return likelyReadings(survey, context).find(isWanted) ?? wanted[0];
  if (choice === 'number' || choice === 'decimal')
    return wanted.find(({ style }) => style === (context.hasSemicolons ? ',' : '.'));
  // Integer and real each settle 1,234, but date does not settle 03/04/2025.
  if (choice === 'real' || choice === 'date' || choice === 'timestamp')
    return wanted.find(({ style }) => style && survey.disputed?.includes(style));
  return wanted[0];
}
