import type { Outline } from './outline.ts';
import { sourcesOf, ungrouped } from './queries.ts';
import type { Binary, Condition, Expression, Node } from './tree/nodes.ts';

export const COMPARISONS: ReadonlySet<string> = new Set(['=', '==', '<>', '!=', '<', '<=', '>', '>=']);

/** Every condition: each ON, WHERE, HAVING and FILTER. */
export const conditionsOf = (outline: Outline): Condition[] =>
  [
    ...outline.cores.flatMap((core) => [
      ...sourcesOf(core).map(({ on }) => on),
      core.where,
      core.having,
      ...(core.actions ?? []).map(({ where }) => where),
    ]),
    ...outline.find('call').map(({ filter }) => filter),
  ].filter((condition) => condition !== undefined);

/** The parts that must all be true, however they are put in parentheses. */
export function conjuncts(condition: Expression | undefined): Expression[] {
  const inner = condition && ungrouped(condition);
  if (!inner) return [];
  return inner.kind === 'junction' && inner.operator === 'AND' ? inner.parts.flatMap(conjuncts) : [inner];
}

/** The parts of a condition that stands alone, as in a CHECK, which must all be true. */
export const conjunctsOf = ({ nodes: [whole] }: Outline): Expression[] => conjuncts(whole as Expression | undefined);

/** The tests that a condition joins with AND and OR, at any depth of parentheses. */
export function testsIn(condition: Expression): Expression[] {
  const inner = ungrouped(condition);
  if (inner.kind === 'junction') return inner.parts.flatMap(testsIn);
  const isNegatedGroup = inner.kind === 'unary' && inner.operator === 'NOT' && inner.operand.kind === 'group';
  return isNegatedGroup ? testsIn(inner.operand) : [inner];
}

/** Each use of one of these operators, in the order in which the operators are written. */
export const binariesOf = (outline: Outline, ...operators: string[]): Binary[] =>
  outline
    .find('binary')
    .filter(({ operator }) => operators.includes(operator))
    .sort((a, b) => a.sign.start - b.sign.start);

/** What an expression is a part of, past any parentheses around it. */
export function holderOf(outline: Outline, expression: Expression): Node | undefined {
  let holder = outline.parentOf(expression);
  while (holder?.kind === 'group' && holder.items.length === 1) holder = outline.parentOf(holder);
  return holder;
}

/** A literal as it is written, in capitals if it is a word; '' for any other expression. */
export function literalOf(outline: Outline, expression: Expression | undefined): string {
  const inner = expression && ungrouped(expression);
  return inner?.kind === 'literal' ? outline.spelling(inner) : '';
}

/** The other side of an operator, if one of its sides is among these literals. */
export function comparedWith(outline: Outline, { left, right }: Binary, ...literals: string[]): Expression | undefined {
  if (literals.includes(literalOf(outline, right))) return left;
  return literals.includes(literalOf(outline, left)) ? right : undefined;
}
