// Adding and removing tests as a reader would, since a repair may be shown to them.
import { insertAt, replace, type Edit, type Outline } from '../../sql/outline.ts';
import { withKeywords } from '../../sql/queries.ts';
import type { Expression } from '../../sql/tree/nodes.ts';

/** An expression with all the parentheses around it. */
export function withParentheses(outline: Outline, test: Expression): Expression {
  const holder = outline.parentOf(test);
  return holder?.kind === 'group' && holder.items.length === 1 ? withParentheses(outline, holder) : test;
}

/** Removes tests with the AND beside each, and a WHERE or HAVING that is left with none. Elsewhere TRUE stands in. */
export function testsRemoved(outline: Outline, tests: readonly Expression[]): Edit[] {
  const wholes = tests.map((test) => withParentheses(outline, test));
  return wholes.flatMap((whole) => {
    const holder = outline.parentOf(whole);
    if (holder?.kind === 'junction' && holder.operator === 'AND') {
      const kept = holder.parts.find((part) => !wholes.includes(part));
      if (!kept) return whole === holder.parts[0] ? testsRemoved(outline, [holder]) : [];
      const { start, end } = whole;
      return replace(start < kept.start ? { start, end: end + 1 } : { start: start - 1, end }, '');
    }
    const isClause = holder?.kind === 'clause' && holder.name !== 'ON' && outline.parentOf(holder)?.kind === 'core';
    return isClause ? replace(withKeywords(holder), '') : replace(whole, 'TRUE');
  });
}

/** Gives a test an alternative, in parentheses where it needs them. */
export function orElse(outline: Outline, test: Expression, alternative: string): Edit[] {
  const holder = outline.parentOf(test);
  const isBound = holder?.kind === 'junction' ? holder.operator === 'AND' : holder && 'operator' in holder;
  return isBound
    ? [insertAt(test.start, '('), insertAt(test.end, `OR ${alternative})`)]
    : [insertAt(test.end, `OR ${alternative}`)];
}
