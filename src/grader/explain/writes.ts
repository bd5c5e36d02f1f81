import { ownTokens } from '../../sql/clauses.ts';
import { single } from '../../sql/outline.ts';
import type { Finding, Inquiry } from './inquiry.ts';

/** Quirks of SQLite's writes, whose errors would otherwise be taken for a missing comma or a misspelt name. */
export function explainWrite({ outline, message }: Inquiry): Finding | undefined {
  if (outline.dialect !== 'sqlite') return undefined;
  const own = ownTokens(outline, outline.whole);
  const at = (phrase: string): number | undefined => own.find((index) => outline.has(index, phrase));
  const [conflict, returning] = [at('ON CONFLICT'), at('RETURNING')];
  if (
    conflict !== undefined &&
    at('FROM') !== undefined &&
    (at('WHERE') ?? Infinity) > conflict &&
    message.startsWith('near "DO"')
  ) {
    return {
      mark: { start: conflict, end: conflict + 2 },
      explanation: 'Straight after `FROM`, SQLite reads this `ON` as part of a join. Put `WHERE true` before it.',
    };
  }
  const qualifier = /^no such column: (\w+)\./.exec(message)?.[1]?.toUpperCase();
  const uses = own.filter((index) => outline.key(index) === qualifier && outline.key(index + 1) === '.');
  const inReturning = uses.find((index) => index > (returning ?? Infinity));
  if (inReturning === undefined) return undefined;
  return {
    mark: single(inReturning),
    explanation:
      'In SQLite, `RETURNING` sees only the table that is changed, and not by an alias. Write the column’s name by itself.',
  };
}
