import type { EngineName } from '../model/exercise.ts';
import { Outline } from './outline.ts';
import { splitStatements } from './statements.ts';

/** Whether the last query of a script has an ORDER BY of its own, and not just one in a subquery or a window. */
export function sortsResult(script: string, dialect: EngineName): boolean {
  const outline = new Outline(splitStatements(script, dialect).at(-1)?.sql ?? '', dialect);
  let span = outline.whole;
  while (outline.key(span.start) === '(' && outline.partner(span.start) === span.end - 1)
    span = outline.inside(span.start);
  return outline.level(span).some((index) => outline.has(index, 'ORDER BY'));
}
