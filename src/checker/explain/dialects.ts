import type { Token } from '../../sql/tokens/tokens.ts';
import { FOREIGN_TO_BOTH, FOREIGN_TO_POSTGRES, FOREIGN_TO_SQLITE } from './foreign.ts';
import type { Finding, Inquiry } from './inquiry.ts';
import { shown } from './shown.ts';

/** More tokens than any pattern looks at, on either side. */
const CONTEXT = 8;
/** How many tokens before the engine's stop another dialect's wording may start. */
export const FOREIGN_REACH = 5;

export const shapeOf = ({ kind, key }: Token): string =>
  key || (kind === 'number' ? '0' : kind === 'string' ? "'" : '"');

/** Another dialect's wording that starts at most `reach` tokens before `at`, and runs up to it. */
export function foreignWording({ outline, engine }: Inquiry, at: number, reach: number): Finding | undefined {
  const table = [...FOREIGN_TO_BOTH, ...(engine === 'SQLite' ? FOREIGN_TO_SQLITE : FOREIGN_TO_POSTGRES)];
  const shapes = (start: number, end: number): string =>
    outline.tokens
      .slice(Math.max(start, 0), end)
      .map((token) => `${shapeOf(token).slice(0, 40)} `)
      .join('');
  for (let start = Math.max(at - reach, 0); start <= at; start++) {
    const before = shapes(start - CONTEXT, start);
    const text = before + shapes(start, start + CONTEXT);
    for (const [pattern, name, advice, rewrite] of table) {
      const expression = new RegExp(`(?:${pattern})(?= )`, 'y');
      expression.lastIndex = before.length;
      const match = expression.exec(text)?.[0];
      const end = start + (match?.split(' ').length ?? 0);
      if (!match || end < at) continue;
      const opens = match.endsWith(' (');
      const mark = { start, end: opens ? end - 1 : end };
      return {
        cause: 'foreign',
        rewrite,
        mark,
        explanation: `${engine} has no ${name || shown(outline.text(mark) + (opens ? '()' : ''))}. ${advice}`,
      };
    }
  }
  return undefined;
}
