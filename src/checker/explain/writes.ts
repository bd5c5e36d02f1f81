import { single } from '../../sql/outline.ts';
import type { Finding, Inquiry } from './inquiry.ts';

/** Quirks of SQLite's writes, whose errors would otherwise be taken for a missing comma or a misspelt name. */
export function explainWrite({ outline, message }: Inquiry): Finding | undefined {
  if (outline.dialect !== 'sqlite') return undefined;
  const { actions: [conflict] = [], inner, returning } = outline.cores[0] ?? {};
  const source = inner?.cores.at(-1);
  if (conflict && source?.from?.end === conflict.start && message.startsWith('near "DO"')) {
    return {
      cause: 'upsert-after-from',
      mark: { start: conflict.start, end: conflict.start + 2 },
      explanation: 'Straight after `FROM`, SQLite reads this `ON` as part of a join. Put `WHERE true` before it.',
    };
  }
  const qualifier = /^no such column: (\w+)\./.exec(message)?.[1]?.toLowerCase();
  const inReturning = outline.own('column', returning).find((column) => column.qualifier === qualifier);
  if (!inReturning) return undefined;
  return {
    cause: 'qualified-returning',
    mark: single(inReturning.end - 3),
    explanation:
      'In SQLite, `RETURNING` sees only the table that is changed, and not by an alias. Write the column’s name by itself.',
  };
}
