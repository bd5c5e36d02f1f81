import type { Place } from '../../../core/outcome.ts';

export interface Substituted {
  text: string;
  /** Where an offset of `text` was before. One inside new text goes to the nearer `side` of what that replaced. */
  origin(offset: number, side: 'from' | 'to'): number;
}

export type Replacement = Place & { text: string };

/** They must be in order, and not overlap. */
export function replaced(source: string, edits: readonly Replacement[]): Substituted {
  const pieces = edits.map(({ from, text }, index) => source.slice(edits[index - 1]?.to ?? 0, from) + text);
  const origin = (offset: number, side: 'from' | 'to'): number => {
    let shifted = offset;
    for (const edit of edits) {
      if (shifted <= edit.from) break;
      if (shifted < edit.from + edit.text.length) return edit[side];
      shifted += edit.to - edit.from - edit.text.length;
    }
    return shifted;
  };
  return { text: pieces.join('') + source.slice(edits.at(-1)?.to ?? 0), origin };
}
