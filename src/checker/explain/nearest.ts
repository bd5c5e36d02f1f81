import { distance } from 'fastest-levenshtein';

const letters = (word: string): string => [...word].sort().join('');

/** The number of typing errors between two words. Two swapped letters count as half, as that is the likeliest error. */
function slips(typed: string, meant: string): number {
  if (Math.abs(typed.length - meant.length) > 3) return Infinity;
  const edits = distance(typed, meant);
  return edits === 2 && letters(typed) === letters(meant) ? 0.5 : edits;
}

/** The candidates that a word may be a misspelling of, likeliest first. */
export function nearest(typed: string, candidates: Iterable<string>): string[] {
  const allowed = typed.length < 3 ? 0.5 : typed.length < 6 ? 1 : typed.length < 10 ? 2 : 3;
  return [...new Set(candidates)]
    .map((candidate) => ({ candidate, count: slips(typed.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ count }) => count <= allowed)
    .sort((a, b) => a.count - b.count)
    .map(({ candidate }) => candidate);
}

/** The candidates that are a name with a part added or left out, as `price_cents` is for `price`. */
export function relatives(typed: string, candidates: Iterable<string>): string[] {
  const holds = (whole: string, part: string): boolean => `_${whole}_`.includes(`_${part}_`);
  return [...new Set(candidates)].filter((candidate) => holds(candidate, typed) || holds(typed, candidate));
}

/** The other candidates that differ from a word by one slip, however short it is. */
export const withinOneSlip = (typed: string, candidates: Iterable<string>): string[] =>
  [...candidates].filter((candidate) => candidate !== typed && slips(typed, candidate) <= 1);
