import { groupBy } from '../../model/group-by.ts';
import type { MarkedHandIn } from './mark.ts';

/** The exercises that count towards a total. */
export interface Assignment {
  title: string;
  exercises: string[];
}

/** Those that at least half of the lists name, in the order of the longest. Failing any, all of them. */
function agreedExercises(lists: string[][]): string[] {
  const votes = new Map<string, number>();
  for (const id of lists.toSorted((a, b) => b.length - a.length).flat()) votes.set(id, (votes.get(id) ?? 0) + 1);
  const agreed = [...votes].filter(([, count]) => count * 2 >= lists.length);
  return (agreed.length > 0 ? agreed : [...votes]).map(([id]) => id);
}

/**
 * Gives the function that says what a hand-in is marked out of. A student can edit their file's list and
 * its title, so the class decides: files with one title vote on its exercises, and a file whose title no
 * other shares goes with the commonest, as a plain export does.
 */
export function settleAssignments(handIns: readonly MarkedHandIn[]): (handIn: MarkedHandIn) => Assignment {
  const claims = handIns.flatMap(({ cover }) => cover.assignment ?? []).filter(({ exercises }) => exercises.length > 0);
  const byTitle = [...groupBy(claims, ({ title }) => title)].sort(([, a], [, b]) => b.length - a.length);
  const settle = (title: string, voters: Assignment[]): Assignment => ({
    title,
    exercises: agreedExercises(voters.map(({ exercises }) => exercises)),
  });
  const shared = byTitle.filter(([, voters]) => voters.length > 1).map(([title, voters]) => settle(title, voters));
  const answered = (): string[] => [...new Set(handIns.flatMap(({ marks }) => marks.map(({ exercise }) => exercise)))];
  const commonest = shared[0] ?? (claims[0] ? settle(claims[0].title, claims) : { title: '', exercises: answered() });
  return ({ cover }) => shared.find(({ title }) => title === cover.assignment?.title) ?? commonest;
}
