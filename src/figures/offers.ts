import type { EngineName } from '../model/exercise.ts';
import type { QueryFigure } from '../model/figure-names.ts';
import { coresOf, queriesOf } from '../sql/clauses.ts';
import { contains, Outline } from '../sql/outline.ts';
import { sourcesOf } from '../sql/sources.ts';
import { isQuery, splitStatements } from '../sql/statements.ts';

/** Longer text is not read on each key press. */
const MAX_LENGTH = 10_000;

/** The figures that suit the last query of a script, going by its text. A chart goes by the result instead. */
export function figuresSuiting(script: string, dialect: EngineName): QueryFigure[] {
  if (script.length > MAX_LENGTH) return ['stages'];
  const statement = splitStatements(script, dialect).findLast(isQuery);
  if (!statement) return [];
  const outline = new Outline(statement.sql, dialect);
  const ctes = queriesOf(outline).flatMap((query) => query.ctes);
  const reads = coresOf(outline).map((core) => {
    const sources = sourcesOf(outline, core);
    const recurs = ctes.some(
      ({ name, body }) => contains(body, core.start) && sources.some(({ table }) => table === name),
    );
    return { joins: sources.length > 1 && !recurs, recurs };
  });
  const suits: [QueryFigure, boolean][] = [
    ['stages', true],
    ['join', reads.some(({ joins }) => joins)],
    ['window', outline.tokens.some(({ key }) => key === 'OVER')],
    ['recursion', reads.some(({ recurs }) => recurs)],
  ];
  return suits.filter(([, does]) => does).map(([name]) => name);
}
