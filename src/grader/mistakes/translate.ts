import { covers, replace } from '../../sql/outline.ts';
import { quoteName } from '../../sql/quote.ts';
import type { Relation } from '../../sql/resolver.ts';
import type { ColumnReference, Core, Span } from '../../sql/tree/nodes.ts';
import type { Suspect } from './repair.ts';

/** With a self-join a name can mean several things, and a test can hold several names. */
const MAX_READINGS = 4;

export const qualified = ({ alias }: Relation, column: string): string =>
  (alias && `${quoteName(alias)}.`) + quoteName(column);

/** How a core of the answer can name what the solution means by one of its names. */
function namesFor({ names, solutionNames }: Suspect, reference: ColumnReference, core: Core): string[] {
  const wanted = solutionNames.originOf(reference);
  const relations = [core, ...names.coresAround(core).slice(1)].flatMap((around) => names.relationsOf(around));
  const where = (isMeant: (column: Relation['columns'][number]) => boolean): string[] =>
    relations.flatMap((relation) => relation.columns.filter(isMeant).map(({ name }) => qualified(relation, name)));
  const byOrigin = wanted
    ? where(({ origin }) => origin?.table === wanted.table && origin.column === wanted.column)
    : [];
  const found = byOrigin.length > 0 ? byOrigin : where(({ name }) => name === reference.name);
  // In backticks, SQLite takes no name for text.
  return found.length > 0
    ? found
    : [names.outline.dialect === 'sqlite' ? `\`${reference.name}\`` : quoteName(reference.name)];
}

/** A part of the solution as one core of the answer would write it, whatever its aliases. */
export function translated(suspect: Suspect, span: Span, core: Core): string[] {
  const { solution, solutionNames } = suspect;
  const isOwn = (reference: ColumnReference): boolean =>
    solutionNames.meaningOf(reference).owners.some(({ source }) => covers(span, source));
  let readings: ReturnType<typeof replace>[][] = [[]];
  for (const reference of solution.find('column', span).filter((column) => !isOwn(column))) {
    const spellings = namesFor(suspect, reference, core);
    readings = readings
      .flatMap((edits) => spellings.map((name) => [...edits, replace(reference, name)]))
      .slice(0, MAX_READINGS);
  }
  return readings.map((edits) => solution.edited(edits, span));
}
