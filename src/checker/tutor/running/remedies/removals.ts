import { contains, type Outline } from '../../../../sql/outline.ts';
import { withKeywords } from '../../../../sql/queries.ts';
import type { Node, Span } from '../../../../sql/tree/nodes.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import { shown } from '../../../explain/shown.ts';
import { isBoundary, type Repair } from '../../../explain/repairs.ts';
import { NEEDS_MORE } from '../../../explain/syntax.ts';
import { remove, repair, withoutItem } from './remedy.ts';

const LAST_RESORT = 5;
const MAX_TOKENS = 6;

/** The parts of a node that it can do without, one at a time. */
function partsOf(node: Node): Span[] {
  if (node.kind === 'junction') return node.parts;
  if (node.kind !== 'clause' || !['WHERE', 'HAVING', 'GROUP BY', 'ORDER BY'].includes(node.name)) return [];
  return 'items' in node ? (node.items as Span[]) : [node];
}

/** A write that loses a condition changes rows that the reader meant to keep. */
export const writes = (outline: Outline): boolean => outline.cores.some(({ target }) => target);

/** Removes a condition or a term that was begun and not finished. */
export function lastResorts(inquiry: Inquiry, at: number): Repair[] {
  const { outline } = inquiry;
  const isUnfinished =
    NEEDS_MORE.includes(outline.key(at - 1)) && (isBoundary(inquiry, at) || /^(AND|OR|,)$/.test(outline.key(at)));
  const holder = outline.around(at - 1).find((node) => partsOf(node).length > 0);
  const parts = holder ? partsOf(holder) : [];
  const part = parts.find((one) => contains(one, at - 1));
  if (!isUnfinished || !holder || !part || part.end - part.start > MAX_TOKENS || writes(outline)) return [];
  const says = `${shown(outline.text(part))} is not complete. Something must follow it or it cannot stay.`;
  return [
    repair(
      says,
      LAST_RESORT,
      parts.length === 1 && holder.kind === 'clause' ? remove(withKeywords(holder)) : withoutItem(parts, part),
    ),
  ];
}
