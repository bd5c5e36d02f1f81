import { isOlder } from '../../../core/assignment-version.ts';
import { groupBy } from '../../../core/group-by.ts';
import { counted, listed } from '../../../core/words.ts';
import type { Cover, SetWork } from './hand-in.ts';

const MAX_NAMED_IN_NOTE = 3;

export const someOf = (items: string[]): string =>
  items.length > MAX_NAMED_IN_NOTE + 1
    ? listed([...items.slice(0, MAX_NAMED_IN_NOTE), `${items.length - MAX_NAMED_IN_NOTE} more`])
    : listed(items);

/** The same for two versions that differ only in what no mark depends on, such as the note or the due date. */
export const keyOf = ({ title, exercises }: SetWork): string => JSON.stringify([title, exercises.toSorted()]);

/** The exercises of `a` that `b` lacks. */
function beyond(a: SetWork, b: SetWork): string[] {
  const others = new Set(b.exercises);
  return a.exercises.filter((id) => !others.has(id));
}

const sharedBy = (a: SetWork, b: SetWork): number => a.exercises.length - beyond(a, b).length;
const distance = (a: SetWork, b: SetWork): number => beyond(a, b).length + beyond(b, a).length;

/** A title is not enough, as two assignments can both be "Homework", or have none. */
export const mayBeVersions = (a: SetWork, b: SetWork): boolean =>
  a.title === b.title && sharedBy(a, b) * 2 >= Math.min(a.exercises.length, b.exercises.length);

/** What a file was made for. Its link counts before its list, which is easier to edit. */
const claimOf = ({ linked, assignment }: Cover): SetWork | undefined => linked ?? assignment;

function closestTo(claim: SetWork, given: readonly SetWork[]): SetWork | undefined {
  const rank = (other: SetWork): number =>
    keyOf(other) === keyOf(claim) ? 0 : distance(claim, other) === 0 ? 1 : mayBeVersions(claim, other) ? 2 : Infinity;
  const isOther = ({ version }: SetWork): number => Number(version !== claim.version);
  return given
    .filter((other) => rank(other) < Infinity)
    .sort(
      (a, b) =>
        rank(a) - rank(b) ||
        sharedBy(claim, b) - sharedBy(claim, a) ||
        distance(claim, a) - distance(claim, b) ||
        isOther(a) - isOther(b) ||
        Number(isOlder(a, b)) - Number(isOlder(b, a)),
    )[0];
}

/** "leaves out b and adds c". */
function differenceText(list: SetWork, from: SetWork): string {
  const [left, added] = [beyond(from, list), beyond(list, from)];
  const parts = [left.length > 0 && `leaves out ${someOf(left)}`, added.length > 0 && `adds ${someOf(added)}`];
  return parts.filter(Boolean).join(', and ');
}

const sentences = (...notes: (string | false | undefined)[]): string[] =>
  notes.filter((note) => typeof note === 'string');

function versionNote(claim: SetWork, other: SetWork): string | false {
  if (!claim.version || !other.version || claim.version === other.version) return false;
  const age = isOlder(claim, other) ? 'an older' : isOlder(other, claim) ? 'a newer' : 'another';
  return `It is for ${age} version of the assignment (${claim.version}, not ${other.version}).`;
}

function notesAgainstLink(claim: SetWork, link: SetWork): string[] {
  const [left, added] = [beyond(link, claim), beyond(claim, link)];
  return sentences(
    versionNote(claim, link),
    claim.title !== link.title && `Its title differs from “${link.title}”.`,
    left.length > 0 && `Its list leaves out ${someOf(left)}, counted all the same.`,
    added.length > 0 && `Its list adds ${someOf(added)}, not counted.`,
  );
}

/** The claims of the files that have one list under one title. */
interface Party {
  latest: SetWork;
  files: number;
}

function partiesOf(claims: SetWork[]): Party[] {
  return [...groupBy(claims, keyOf).values()]
    .map((same) => ({ latest: same.reduce((a, b) => (isOlder(a, b) ? b : a)), files: same.length }))
    .sort((a, b) => b.files - a.files || b.latest.exercises.length - a.latest.exercises.length);
}

/** Without the link, a trimmed list cannot be told from an older version, so classmates' files only raise the question. */
function notesAgainstClass(claim: SetWork, parties: Party[]): string[] {
  const related = parties.filter(({ latest }) => mayBeVersions(claim, latest));
  const own = related.find(({ latest }) => distance(claim, latest) === 0);
  // A list that is known to be the later one, or is both commoner and longer, raises no question.
  const rival = related.find(
    ({ latest, files }) =>
      latest !== own?.latest &&
      !isOlder(latest, claim) &&
      (isOlder(claim, latest) || files > (own?.files ?? 0) || beyond(latest, claim).length > 0),
  );
  if (!rival) return sentences(own && versionNote(claim, own.latest));
  return sentences(
    versionNote(claim, rival.latest),
    `Compared with ${counted(rival.files, 'other file')} with this title, its list ${differenceText(claim, rival.latest)}.`,
    'Its total is out of its own list, unless you give the assignment’s link.',
  );
}

/** What a file is marked out of. */
export interface Placing {
  /** Absent for a plain export when no link was given. */
  assignment?: SetWork;
  isGiven: boolean;
  notes: string[];
}

/**
 * Gives the function that places a file. The assignment comes from the file and the `given` links alone: the other
 * `covers` can add a note, and never change a total. A plain export is placed once for each given assignment.
 */
export function placer(covers: readonly Cover[], given: readonly SetWork[]): (cover: Cover) => Placing[] {
  const claims = covers.flatMap((cover) => claimOf(cover) ?? []);
  const byTitle = groupBy(partiesOf(claims), ({ latest }) => latest.title);
  const forExports = [...new Map(given.map((assignment) => [keyOf(assignment), assignment])).values()];
  return (cover) => {
    const claim = claimOf(cover);
    const plain = `It is a ${cover.isSql ? '.sql file' : 'plain export'}, and names no assignment.`;
    if (!claim && given.length > 0)
      return forExports.map((assignment) => ({ assignment, isGiven: true, notes: cover.isSql ? [] : [plain] }));
    if (!claim) return [{ isGiven: false, notes: [plain, 'Its total is out of the exercises that it answers.'] }];
    const link = closestTo(claim, given);
    const notes = sentences(
      cover.assignment &&
        keyOf(cover.assignment) !== keyOf(claim) &&
        'Its title or list was edited after it was exported, and the edit is ignored.',
      !link && given.length > 0 && 'It matches no link that you gave, so its total is out of its own list.',
      ...(link ? notesAgainstLink(claim, link) : notesAgainstClass(claim, byTitle.get(claim.title) ?? [])),
    );
    return [{ assignment: link ?? claim, isGiven: link !== undefined, notes }];
  };
}
