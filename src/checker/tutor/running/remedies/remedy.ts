import { RESERVED } from '../../../../sql/keywords.ts';
import { insertAt, replace, type Edit, type Outline, type Span } from '../../../../sql/outline.ts';
import { quoteName } from '../../../../sql/quote.ts';
import type { Core, Expression, Node, NodeOf } from '../../../../sql/tree/nodes.ts';
import type { Cause } from '../../../explain/causes.ts';
import type { Inquiry } from '../../../explain/inquiry.ts';
import { isBoundary, isName, type Change, type Repair } from '../../../explain/repairs.ts';

/** What the explainer has found. */
export interface Found {
  mark: Span;
  /** The sentence of its explanation that says what is wrong. */
  fact: string;
  rewrite?: string;
}

export type Remedy = (inquiry: Inquiry, found: Found) => Repair[];
export type Remedies = Partial<Record<Cause, Remedy>>;

export const repair = (says: string, doubt: number, ...edits: Change[]): Repair => ({ says, doubt, edits });

export const remove = (span: Span): Edit => replace(span, '');

export const span = (start: number, end: number): Span => ({ start, end });

export const wrap = (outline: Outline, inner: Span, before: string, after: string): Edit =>
  replace(inner, before + outline.text(inner) + after);

/** The innermost node of a kind that holds a token. */
export const nodeAt = <Kind extends Node['kind']>(
  outline: Outline,
  kind: Kind,
  index: number,
): NodeOf<Kind> | undefined => outline.around(index).find((node): node is NodeOf<Kind> => node.kind === kind);

/** The core that a token is a part of. ORDER BY and LIMIT count as part of their query's last. */
export const coreAt = (outline: Outline, index: number): Core | undefined =>
  nodeAt(outline, 'query', index)?.cores.findLast(({ start }) => start <= index);

/** The largest operand that starts at a token. */
export const operandAt = (outline: Outline, index: number): Node | undefined =>
  outline
    .around(index)
    .findLast(
      ({ kind, start }) =>
        start === index && ['column', 'literal', 'call', 'group', 'subquery', 'case', 'unary'].includes(kind),
    );

/** An expression as it can stand inside any other. */
export const asOperand = (outline: Outline, expression: Expression): string =>
  ['binary', 'junction'].includes(expression.kind) ? `(${outline.text(expression)})` : outline.text(expression);

/** A name as SQL, in capitals if the reader typed its like in capitals. */
export function spelt(name: string, like = ''): string {
  if (!/^[a-z_][\w.]*$/i.test(name) || RESERVED.has(name.toUpperCase())) return quoteName(name);
  return /[A-Z]{2}/.test(like) && like === like.toUpperCase() ? name.toUpperCase() : name;
}

export const endsValue = (outline: Outline, index: number): boolean =>
  isName(outline, index) ||
  ['string', 'number'].includes(outline.token(index).kind) ||
  [')', 'END', 'NULL', 'TRUE', 'FALSE', 'CURRENT_DATE', 'CURRENT_TIMESTAMP'].includes(outline.key(index));

/** In text that does not parse: the first token from `start` on, outside parentheses, that ends the clause or is among `stops`. */
export function endOfPart(inquiry: Inquiry, start: number, stops: string[] = []): number {
  const { outline } = inquiry;
  let end = start;
  while (!isBoundary(inquiry, end) && !stops.includes(outline.key(end))) end = Math.max(outline.partner(end), end) + 1;
  return end;
}

/** Removes one item of a list, with the comma or the word that joins it to the others. */
export function withoutItem(items: readonly Span[], item: Span): Edit {
  const index = items.indexOf(item);
  const before = items[index - 1];
  return remove(before ? span(before.end, item.end) : span(item.start, items[1]?.start ?? item.end));
}

/** Adds a term to a core's GROUP BY, which it may lack. */
export function groupingBy({ groupBy, where, from, end }: Core, term: string): Edit {
  return groupBy ? insertAt(groupBy.end, `, ${term}`) : insertAt((where ?? from)?.end ?? end, `GROUP BY ${term}`);
}
