import { code } from '../../../../core/words.ts';
import { excerpt } from '../parts/excerpt.ts';
import { isAmbiguous, type Context } from './column-plan.ts';
import type { ColumnSurvey } from './column-survey.ts';
import { readNumber } from './numbers.ts';
import { isTyped, TEXT, type Reading } from './readings.ts';

const SHORT_YEAR = /^\d\d?([-/])\d\d?\1\d\d$/;
const WITH_UNIT = /^-?(?:\p{Sc} ?-?\d[\d.,]*|\d[\d.,]*\s?[%\p{Sc}])$/u;

export function ambiguity(disputed: string): string {
  if (!readNumber(disputed, '.')) {
    return `${excerpt(disputed)} could have the day or the month first, and no other value settles it. Write dates as ${code('2025-12-31')} to have them read as dates.`;
  }
  const [whole, fraction] = [disputed.replace(/[.,]/, ''), disputed.replace(',', '.')];
  return `${excerpt(disputed)} could be ${whole} or ${fraction}, and no other value settles it. Choose integer for the first, or real for the second.`;
}

function whyText(survey: ColumnSurvey, context: Context): string | undefined {
  const { disputed, sample, spoiler } = survey;
  if (disputed !== undefined && isAmbiguous(survey, context)) return ambiguity(disputed);
  if (!spoiler) return undefined;
  const value = `${excerpt(spoiler.text)} in row ${spoiler.row}`;
  const isMostly = (test: (text: string) => boolean): boolean => sample.filter(test).length * 2 >= sample.length;
  if (isMostly((text) => SHORT_YEAR.test(text))) return `${value} does not say which part is the day, month or year.`;
  if (isMostly((text) => WITH_UNIT.test(text))) return `${value} has a unit, which a number cannot hold.`;
  if (!isMostly(isTyped)) return undefined;
  if (!isTyped(spoiler.text)) return `${value} is not a number or a date, as other values are.`;
  const number = readNumber(spoiler.text, '.') ?? readNumber(spoiler.text, ',');
  if (number?.isCode) return `${value} looks like a code, which a number would not keep as it is written.`;
  if (number && !number.isExactFloat) return `${value} has more digits than a number can keep.`;
  return `${value} is written in another way than the values above it.`;
}

/** Why a column is text, or how its values were rewritten. */
export function columnNote(survey: ColumnSurvey, context: Context, reading: Reading): string | undefined {
  if (reading === TEXT) {
    const reason = context.isMarkedAsText ? undefined : whyText(survey, context);
    return reason && `Kept as text: ${reason}`;
  }
  if (reading.isLoose && reading.type !== 'boolean') {
    return 'Read as numbers, as you chose, so leading zeros and digits past the 15th may be lost.';
  }
  const isRewritten = (text: string): boolean =>
    reading.type !== 'boolean' && reading.read(text) !== text && reading.read(text) !== Number(text);
  const example = [survey.disputed ?? [], survey.sample].flat().find(isRewritten);
  return example && `Values such as ${excerpt(example)} are read as ${code(String(reading.read(example)))}.`;
}
