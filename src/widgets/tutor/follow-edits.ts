import { diffArrays } from 'diff';
import type { Place } from '../../core/outcome.ts';

/** Where a place is in an edited text. */
export interface Followed extends Place {
  /** What it held, if that has changed or something was written right beside it. */
  was?: string;
}

/** A token that both texts have, by where it starts in each. */
interface Anchor {
  old: number;
  now: number;
  length: number;
}

/** Past this many changed tokens, the text counts as rewritten. */
const MAX_CHANGES = 300;

const tokensOf = (text: string): RegExpExecArray[] => [...text.matchAll(/[\p{L}\p{N}_]+|\S/gu)];

const wordsOf = (tokens: RegExpExecArray[]): string[] => tokens.map(([word]) => word);

/** The text that the fewest added and removed tokens turn into `text`. The first wins a tie. */
export function nearestOf(texts: string[], text: string): number {
  if (texts.includes(text)) return texts.indexOf(text);
  const words = wordsOf(tokensOf(text));
  let [nearest, least] = [0, MAX_CHANGES];
  for (const [index, other] of texts.entries()) {
    const changes = diffArrays(wordsOf(tokensOf(other)), words, { maxEditLength: least });
    const distance = changes?.reduce((sum, { added, removed, count }) => sum + (added || removed ? count : 0), 0);
    if (distance !== undefined && distance < least) [nearest, least] = [index, distance];
  }
  return nearest;
}

function partnersOf(
  old: RegExpExecArray[],
  now: RegExpExecArray[],
): Map<RegExpExecArray | undefined, RegExpExecArray | undefined> {
  const partners: ReturnType<typeof partnersOf> = new Map();
  let [inOld, inNow] = [0, 0];
  for (const { count, added, removed } of diffArrays(wordsOf(old), wordsOf(now), { maxEditLength: MAX_CHANGES }) ??
    []) {
    if (added) inNow += count;
    else if (removed) inOld += count;
    else for (let left = count; left > 0; left--) partners.set(old[inOld++], now[inNow++]);
  }
  return partners;
}

/** Where tokens repeat, an edit could be in several places. So the texts are compared from both ends, and must agree. */
function anchorsOf(oldText: string, text: string): Anchor[] {
  const [old, now] = [tokensOf(oldText), tokensOf(text)];
  const [forward, backward] = [partnersOf(old, now), partnersOf(old.toReversed(), now.toReversed())];
  return old.flatMap((token) => {
    const partner = forward.get(token);
    return partner && partner === backward.get(token)
      ? { old: token.index, now: partner.index, length: token[0].length }
      : [];
  });
}

/** Maps places of `oldText` into `text`. It compares the texts and needs no editor, so it also serves a paste and an undo. */
export function followEdits(oldText: string, text: string): (place: Place) => Followed {
  if (oldText === text) return ({ from, to }) => ({ from, to });
  const anchors = anchorsOf(oldText, text);
  return ({ from, to }) => {
    const left = anchors.findLast(({ old, length }) => old + length <= from) ?? { old: 0, now: 0, length: 0 };
    const right = anchors.find(({ old }) => old >= to) ?? { old: oldText.length, now: text.length };
    const start = left.now + left.length;
    const [head, own, tail] = [
      oldText.slice(left.old + left.length, from),
      oldText.slice(from, to),
      oldText.slice(to, right.old),
    ];
    const gap = text.slice(start, right.now);
    const intactAt = (offset: number): Followed => ({ from: start + offset, to: start + offset + own.length });
    if (gap === head + own + tail) return intactAt(head.length);
    const isRespaced = (head + tail).trim() === '' && gap.trim() === own.trim() && gap.includes(own);
    if (isRespaced) return intactAt(own === '' && head !== '' ? gap.length : gap.indexOf(own));
    const isFramed = gap.length >= head.length + tail.length && gap.startsWith(head) && gap.endsWith(tail);
    const [offset, written] = isFramed ? [head.length, gap.slice(head.length, gap.length - tail.length)] : [0, gap];
    const first = start + offset + (written.trim() ? written.search(/\S/) : 0);
    return { from: first, to: first + written.trim().length, was: (isFramed ? own : head + own + tail).trim() };
  };
}
