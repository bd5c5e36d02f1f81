import { remembered } from '../../core/remembered.ts';

const DAY_MS = 86_400_000;
const DATE = /^\d{4}-\d{2}-\d{2}/;

/** Reading and writing dates would be a fifth of a check, and the same few come up again and again. */
const MAX_REMEMBERED = 20_000;

const dateAt = remembered(MAX_REMEMBERED, (time: number) => new Date(time).toISOString().slice(0, 10));

/** NaN unless the text starts with a date that exists. */
const timeOf = remembered(MAX_REMEMBERED, (text: string) => {
  const time = DATE.test(text) ? Date.parse(text.slice(0, 10)) : NaN;
  return !Number.isNaN(time) && dateAt(time) === text.slice(0, 10) ? time : NaN;
});

export const startsWithDate = (text: string): boolean => !Number.isNaN(timeOf(text));

/** Keeps any time of day that follows the date. */
export const addDays = (date: string, days: number): string =>
  dateAt(timeOf(date) + Math.round(days) * DAY_MS) + date.slice(10);

const dayOf = (year: number, month: number, day: number): string => dateAt(Date.UTC(year, month - 1, day));

/** The days around a date, or around a year or month given as `2024` or `2024-03`, on which a slip would show. */
export function daysAround(text: string): string[] {
  const [, yearText, monthText, dayText] = /^([12]\d{3})(?:-(\d\d?)(?:-(\d\d?))?)?(?![\d])/.exec(text) ?? [];
  if (!yearText) return [];
  const [year, month, day] = [Number(yearText), Number(monthText ?? 1), Number(dayText ?? 1)];
  const start = dayOf(year, month, day);
  if (dayText) {
    const near = [start, start, start, addDays(start, -1), addDays(start, 1), addDays(start, -1), addDays(start, 1)];
    return [
      ...near,
      // Anniversaries, and the days after them, on which a year of 365 days has drifted.
      ...[-1, 1].map((years) => dayOf(year + years, month, day)),
      ...[-2, -4].map((years) => dayOf(year + years, month, day + 1)),
      dayOf(year, month, 1),
      dayOf(year, month + 1, 0),
    ];
  }
  const after = monthText ? dayOf(year, month + 1, 1) : dayOf(year + 1, 1, 1);
  return [start, addDays(start, -1), addDays(start, 14), addDays(after, -1), after, dayOf(year - 1, month, 15)];
}

/** A leap day, the ends of months and years, a run of days, and one month in two years. */
export const AWKWARD_DAYS: readonly string[] = [
  ...['2023-03-15', '2023-12-31', '2024-01-01', '2024-01-31', '2024-02-28', '2024-02-29', '2024-03-01', '2024-03-02'],
  ...['2024-03-15', '2024-03-31', '2024-06-30', '2024-10-09', '2024-12-31', '2025-01-01', '2025-03-15'],
];

export const TIMES_OF_DAY: readonly string[] = ['00:00:00', '09:30:00', '15:45:10', '23:59:59'];

/** A time of day given as `17`, `17:30` or `17:30:00`, and the seconds on either side of it. */
export function timesAround(text: string): string[] {
  const [, hours, minutes = '0', seconds = '0'] = /^([01]?\d|2[0-3])(?::([0-5]\d)(?::([0-5]\d))?)?$/.exec(text) ?? [];
  if (!hours) return [];
  return [0, 0, -1, 1].map((step) =>
    new Date(Date.UTC(2024, 0, 2, Number(hours), Number(minutes), Number(seconds) + step)).toISOString().slice(11, 19),
  );
}
