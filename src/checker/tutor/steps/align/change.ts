import type { Edit, Outline, Span } from '../../../../sql/outline.ts';
import { codeTokens } from '../../../../sql/tokens/tokens.ts';
import { sizeOf } from './reading.ts';

interface OrderedEdit extends Edit {
  /** Of insertions at one place, the lowest comes first. */
  order?: number;
}

/** Edits to the answer that are made together or not at all. */
export interface Change {
  edits: OrderedEdit[];
  /** How much it asks of the reader. */
  cost: number;
}

export const CHANGE_COST = 2;
/** It is easier to remove a word than to think of one. */
export const REMOVAL_COST = 0.5;

/** `written` is how many tokens are new, where that is known already. */
export function change(edits: OrderedEdit[], written?: number): Change {
  const isCounted = ({ key }: { key: string }): boolean => !['(', ')', '.', 'TRUE', 'FALSE'].includes(key);
  const added = written ?? edits.flatMap(({ text }) => codeTokens(text)).filter(isCounted).length;
  return { edits, cost: CHANGE_COST + added + REMOVAL_COST * edits.reduce((sum, edit) => sum + sizeOf(edit), 0) };
}

export const costOf = (changes: readonly Change[]): number => changes.reduce((sum, { cost }) => sum + cost, 0);

/** An insertion that belongs to the end of a node this deep, and one that belongs to its start. */
export const after = (index: number, text: string, depth: number): OrderedEdit => ({
  start: index,
  end: index,
  text,
  order: -depth,
});
export const before = (index: number, text: string, depth: number): OrderedEdit => ({
  ...after(index, text, depth),
  order: depth,
});

export const editsOf = (changes: readonly Change[]): Edit[] =>
  changes
    .flatMap(({ edits }) => edits)
    .sort((a, b) => a.start - b.start || a.end - b.end || (a.order ?? 0) - (b.order ?? 0));

export const changed = (outline: Outline, changes: readonly Change[]): string => outline.edited(editsOf(changes));

/** They overlap, or one ends where the other starts. */
export const touch = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

export const overlap = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;

export const conflict = (a: Change, b: Change): boolean =>
  a === b || a.edits.some((one) => b.edits.some((other) => overlap(one, other)));
