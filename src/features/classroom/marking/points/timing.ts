import type { Homework } from '../../homework/model/homework.ts';
import type { Cover } from '../hand-in.ts';
import type { RosterEntry } from '../roster/roster.ts';

const OWN_CLOCK = 'the student’s clock';

export interface Timing {
  /** As in 2027-03-09 23:59. Absent when nothing says. */
  at?: string;
  atFrom?: string;
  isLate?: boolean;
  lateFrom?: string;
  /** Where the platform and the student's clock disagree. */
  note?: string;
}

/** Gives the function that says when work was handed in. What a platform says counts before the student's own clock. */
export function timer({ due, timeZone }: Homework): (cover: Cover, entry?: RosterEntry) => Timing {
  // Swedish writes a time as ISO 8601 does.
  const format = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'short' });
  const isAfterDue = (at: string | undefined): boolean | undefined => (at && due ? at.slice(0, 10) > due : undefined);
  return ({ exportedAt, sender }, entry) => {
    const instant = Date.parse(exportedAt);
    const own = Number.isNaN(instant) ? undefined : format.format(instant);
    const [at, atFrom] = entry?.submittedAt ? [entry.submittedAt, 'Moodle'] : [own, own && OWN_CLOCK];
    const byPlatform = sender?.isLate ?? entry?.isLate ?? isAfterDue(entry?.submittedAt);
    if (byPlatform === undefined) {
      const isLate = isAfterDue(own);
      return { at, atFrom, isLate, lateFrom: isLate === undefined ? undefined : OWN_CLOCK };
    }
    const lateFrom = sender?.platform;
    const disagrees = !byPlatform && isAfterDue(own);
    const note = disagrees
      ? `By ${OWN_CLOCK} it was saved after the due date, but by ${lateFrom} it is not late.`
      : undefined;
    return { at, atFrom, isLate: byPlatform, lateFrom, note };
  };
}

/** "Late, by Canvas · 2027-03-10 08:15, by the student’s clock". Empty when nothing is known. */
export function timingText({ at, atFrom, isLate, lateFrom }: Timing): string {
  const late = isLate && (at && atFrom === lateFrom ? 'Late' : `Late, by ${lateFrom}`);
  return [late, at && `${at}, by ${atFrom}`].filter(Boolean).join(' · ');
}
