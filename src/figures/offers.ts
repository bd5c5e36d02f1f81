import type { EngineName } from '../core/exercise.ts';
import type { QueryFigure } from '../core/figure-names.ts';
import { Outline } from '../sql/outline.ts';
import { recursiveCores, sourcesOf } from '../sql/queries.ts';
import { isQuery, splitStatements } from '../sql/tokens/statements.ts';

/** Longer text is not read on each key press. */
const MAX_LENGTH = 10_000;

/** The figures that suit the last query of a script, going by its text. A chart goes by the result instead. */
export function figuresSuiting(script: string, dialect: EngineName): QueryFigure[] {
  if (script.length > MAX_LENGTH) return ['stages'];
  const statement = splitStatements(script, dialect).findLast(isQuery);
  if (!statement) return [];
  const outline = new Outline(statement.sql, dialect);
  const steps = outline.find('cte').flatMap((cte) => recursiveCores(outline, cte));
  const suits: [QueryFigure, boolean][] = [
    ['stages', true],
    ['join', outline.cores.some((core) => sourcesOf(core).length > 1 && !steps.includes(core))],
    ['window', outline.find('call').some(({ over }) => over)],
    ['recursion', steps.length > 0],
  ];
  return suits.filter(([, does]) => does).map(([name]) => name);
}
