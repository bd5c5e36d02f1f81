import { distinct } from '../../../core/distinct.ts';
import type { Place } from '../../../core/outcome.ts';
import { withFixes } from '../../../core/tutoring.ts';
import type { Repair } from '../../explain/repairs.ts';

/** An edit of the answer, which becomes a step. */
export interface Patch extends Place {
  fix: string;
  says: string[];
  /** The repairs that it is a part of, in the order in which they were made. */
  repairs: Repair[];
}

/** One patch that does the work of several, and keeps the text between them. */
export function merged(text: string, patches: readonly Patch[]): Patch {
  const from = Math.min(...patches.map((patch) => patch.from));
  const to = Math.max(...patches.map((patch) => patch.to));
  const fixed = withFixes(text, patches);
  return {
    from,
    to,
    fix: fixed.slice(from, fixed.length - (text.length - to)),
    says: distinct(patches.flatMap(({ says }) => says)),
    repairs: distinct(patches.flatMap(({ repairs }) => repairs)),
  };
}

const growth = (patches: readonly Patch[]): number =>
  patches.reduce((sum, { from, to, fix }) => sum + fix.length - (to - from), 0);

/** Adds a patch of the patched text to the patches of the original. It absorbs those that it touches. */
function withPatch(patched: string, patches: readonly Patch[], added: Patch): Patch[] {
  const placed = patches.map((patch) => {
    const from = patch.from + growth(patches.filter((other) => other.from < patch.from));
    return { patch, from, to: from + patch.fix.length };
  });
  const touched = placed.filter(({ from, to }) => from <= added.to && added.from <= to);
  const absorbed = touched.map(({ patch }) => patch);
  const from = Math.min(added.from, ...touched.map((place) => place.from));
  const to = Math.max(added.to, ...touched.map((place) => place.to));
  const shift = growth(placed.filter((place) => place.to < added.from).map(({ patch }) => patch));
  const whole: Patch = {
    from: from - shift,
    to: to - shift - growth(absorbed),
    fix: patched.slice(from, added.from) + added.fix + patched.slice(added.to, to),
    says: distinct([...absorbed, added].flatMap(({ says }) => says)),
    repairs: distinct([...absorbed, added].flatMap(({ repairs }) => repairs)),
  };
  if (absorbed.length === 0) return [...patches, whole];
  return patches.flatMap((patch) => (patch === absorbed[0] ? whole : absorbed.includes(patch) ? [] : patch));
}

/** The same for the patches of one repair, whose places count from `offset`. The result is in the order of making. */
export function withPatches(patched: string, patches: Patch[], added: readonly Patch[], offset: number): Patch[] {
  let [text, all, shift] = [patched, patches, offset];
  for (const patch of added.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    const placed = { ...patch, from: patch.from + shift, to: patch.to + shift };
    all = withPatch(text, all, placed);
    text = withFixes(text, [placed]);
    shift += growth([patch]);
  }
  return all;
}
