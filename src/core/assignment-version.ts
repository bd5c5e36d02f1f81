import type { Assignment } from './assignment.ts';
import { fingerprintOf } from './fingerprint.ts';

/** A short code that changes with any edit. It comes from the contents, so every link has one, however old. */
export const versionOf = ({ title, note, due, lessons, exercises }: Assignment): string =>
  fingerprintOf([title, note, due, lessons.toSorted(), exercises.toSorted()]).slice(0, 6);

type Dated = Pick<Assignment, 'edited'>;

/** A link that has no time was made before links had one. */
export const isOlder = (a: Dated, b: Dated): boolean => (a.edited ?? '') < (b.edited ?? '');
