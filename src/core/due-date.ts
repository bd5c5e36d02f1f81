/** A due date is a day of the calendar, not an instant, so it is read and shown in one fixed zone. */
const midnightOf = (date: string): Date => new Date(`${date}T00:00:00Z`);

/** A real day, written as in 2026-03-09. */
export const isDueDate = (date: unknown): date is string =>
  typeof date === 'string' &&
  /^[1-9]\d{3}-\d\d-\d\d$/.test(date) &&
  midnightOf(date).toJSON()?.startsWith(date) === true;

/** "Monday 9 March 2026". In two parts, because engines disagree about a comma between them. */
export const dueDateText = (date: string): string =>
  ([{ weekday: 'long' }, { dateStyle: 'long' }] as const)
    .map((parts) => midnightOf(date).toLocaleDateString('en-GB', { ...parts, timeZone: 'UTC' }))
    .join(' ');
