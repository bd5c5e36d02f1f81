import type { Outline, Span } from '../../../sql/outline.ts';
import type { Node } from '../../../sql/tree/nodes.ts';
import { SET_OPERATORS } from '../../explain/clause-order.ts';
import { sizeOf } from './align/reading.ts';

/** Where each clause of a query or a write begins. */
export function clauseStarts(outline: Outline): Set<number> {
  // Each WHEN of a MERGE is one clause.
  const isCase = ({ start }: Span): boolean => outline.key(start) === 'WHEN';
  const isMain = (node: Node | undefined): boolean =>
    (node?.kind === 'core' && !isCase(node)) || node?.kind === 'query';
  const clauses = outline.find('clause').filter((clause) => isMain(outline.parentOf(clause)));
  const writes = outline.find('core').filter((core) => core.target || isCase(core));
  const starts = [...clauses.map(({ keyword }) => keyword), ...writes.map(({ start }) => start)];
  // DELETE FROM is one clause.
  return new Set(starts.filter((index) => outline.key(index - 1) !== 'DELETE'));
}

/** A span cut at each clause and statement that it holds, except those inside parentheses that it both opens and closes. */
export function byClause(outline: Outline, starts: Set<number>, span: Span): Span[] {
  const parts = sizeOf(span) > 0 ? [{ ...span }] : [];
  // A semicolon goes with the statement that is written whole.
  const beginsStatement = span.start === 0 || outline.key(span.start - 1) === ';';
  const isCut = (at: number): boolean =>
    starts.has(at) ||
    SET_OPERATORS.includes(outline.key(at)) ||
    (beginsStatement ? outline.key(at - 1) === ';' : outline.key(at) === ';' && at + 1 < span.end);
  let hasWords = false;
  for (let at = span.start; at < span.end; at++) {
    const last = parts.at(-1);
    if (last && hasWords && isCut(at)) {
      parts.push({ start: (last.end = at), end: span.end });
      hasWords = false;
    }
    hasWords ||= !['(', ')', ';', 'ALL', ...SET_OPERATORS].includes(outline.key(at));
    if (outline.key(at) === '(' && outline.partner(at) < span.end) at = Math.max(outline.partner(at), at);
  }
  return parts;
}
