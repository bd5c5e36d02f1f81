import { code, counted, listed } from '../../../../core/words.ts';
import type { TypeChoice } from '../../model/table-file.ts';
import { excerpt } from '../parts/excerpt.ts';
import { eitherAmount } from './amounts.ts';
import {
  isAllParenthesised,
  isAmbiguous,
  isReadingFor,
  paddedIn,
  unitClash,
  withoutPadding,
  type Context,
} from './column-plan.ts';
import type { ColumnSurvey, Sighting, Tally } from './column-survey.ts';
import { hasShortYear, SHORT_YEARS } from './dates.ts';
import { isNumeric, isTyped, TEXT, type Reading } from './readings.ts';

const CHOOSE_ORDER = 'Choose day first or month first.';

const seenAs = ({ text, row }: Sighting): string => `${excerpt(text)} in row ${row}`;

function ambiguity(disputed: string): string {
  const [point, comma] = [disputed.replace(',', '.'), disputed.replace(/[.,]/, '')].map(eitherAmount);
  const unsettled = 'and no other value settles it.';
  if (!point || !comma)
    return `${excerpt(disputed)} could have the day or the month first, ${unsettled} ${CHOOSE_ORDER}`;
  const advice =
    point.unit === '%'
      ? 'Choose number to see how it is read.'
      : 'Choose integer for the first, or real for the second.';
  return `${excerpt(disputed)} could be ${comma.plain} or ${point.plain}, ${unsettled} ${advice}`;
}

/** Why a column cannot be read as the reader chose. */
export function whyNot(survey: ColumnSurvey, choice: TypeChoice): string {
  const [dropped] = survey.dropped.first;
  if (dropped && survey.sample.length === 0) return `none of its values fits, starting with ${seenAs(dropped)}.`;
  const isWanted = (reading: Reading): boolean => isReadingFor(choice, reading);
  const misfit = survey.misfitOf(isWanted);
  return misfit && !survey.readings.some(isWanted)
    ? `row ${misfit.row} holds ${excerpt(misfit.text)}. Choose another type, or fix the value.`
    : ambiguity(survey.disputed ?? '');
}

function whyNoNumbers(survey: ColumnSurvey): string | undefined {
  const { sample, padded } = survey;
  const clash = unitClash(survey);
  if (clash) return `${listed(clash.map(seenAs))} do not have the same unit.`;
  if (sample[0] && isAllParenthesised(survey))
    return `${excerpt(sample[0])} could be a label or a negative number. Choose number for the second.`;
  return padded && `as a number, ${excerpt(padded)} would be the same as ${code(withoutPadding(padded))}.`;
}

function whyText(survey: ColumnSurvey, context: Context): string | undefined {
  const { disputed, sample, decisiveMisfit } = survey;
  if (disputed !== undefined && isAmbiguous(survey, context)) return ambiguity(disputed);
  if (!decisiveMisfit) return whyNoNumbers(survey);
  const value = seenAs(decisiveMisfit);
  const isMostly = (test: (text: string) => boolean): boolean => sample.filter(test).length * 2 >= sample.length;
  if (!isMostly(isTyped)) return undefined;
  if (!isTyped(decisiveMisfit.text))
    return `${value} is not a number or a date, as other values are. Choose their type, and such values become NULL.`;
  if (hasShortYear(decisiveMisfit.text))
    return `${value} does not say which part is the day, month or year. If the year is last, choose day first or month first.`;
  const number = eitherAmount(decisiveMisfit.text);
  if (number?.isCode) return `${value} looks like a code, which a number would not keep as it is written.`;
  if (number && !number.isExactFloat) return `${value} has more digits than a number can keep.`;
  return `${value} is written in another way than the values above it.`;
}

function rewriting({ disputed, units, parenthesised, sample }: ColumnSurvey, reading: Reading): string | undefined {
  if (reading.type === 'boolean') return undefined;
  const isRewritten = (text: string | undefined): text is string =>
    text !== undefined && reading.read(text) !== text && reading.read(text) !== Number(text);
  const first = [disputed, ...[...units.values()].map(({ text }) => text), ...sample].find(isRewritten);
  const examples = [...new Set([first, parenthesised].filter(isRewritten))];
  const values = examples.map((text) => code(String(reading.read(text))));
  return first && `Values such as ${listed(examples.map(excerpt))} are read as ${listed(values)}.`;
}

function loss(survey: ColumnSurvey, reading: Reading): string | undefined {
  if (!isNumeric(reading)) return reading.isLoose && reading.type !== 'boolean' ? SHORT_YEARS : undefined;
  const clash = unitClash(survey);
  if (clash) return `${listed(clash.map(seenAs))} do not have the same unit, and the numbers do not show that.`;
  if (reading.isLoose && reading.type !== 'decimal')
    return 'Read as numbers, so leading zeros and digits past the 15th may be lost.';
  const padded = paddedIn(survey, reading);
  return padded
    ? `${excerpt(padded)} and ${code(withoutPadding(padded))} are the same number. If these are ids or versions, choose text.`
    : undefined;
}

const madeNull = ({ count, first }: Tally, why: string): string | undefined =>
  count > 0
    ? `${counted(count, 'value')} ${why} ${count === 1 ? 'is' : 'are'} read as NULL, such as ${listed(first.map(seenAs))}.`
    : undefined;

/** Why a column is text, or how its values were rewritten. */
export function columnNote(survey: ColumnSurvey, context: Context, reading: Reading): string | undefined {
  if (reading === TEXT) {
    const reason = context.isMarkedAsText ? undefined : whyText(survey, context);
    return reason && `Kept as text: ${reason}`;
  }
  const sentences = [
    rewriting(survey, reading),
    loss(survey, reading),
    madeNull(survey.missing, 'marked as missing'),
    madeNull(survey.dropped, `with no ${isNumeric(reading) ? 'number' : 'date'} to read`),
  ];
  return sentences.filter(Boolean).join(' ') || undefined;
}
