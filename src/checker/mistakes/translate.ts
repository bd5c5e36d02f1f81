import { covers, replace, type Edit } from '../../sql/outline.ts';
import { quoteName } from '../../sql/quote.ts';
import type { Output, Relation } from '../../sql/resolver.ts';
import { DIALECTS } from '../../sql/tokens/dialects.ts';
import type { ColumnReference, Core, Span } from '../../sql/tree/nodes.ts';
import type { Suspect } from './repair.ts';

/** With a self-join, each source of the solution can be any of several in the answer. */
const MAX_READINGS = 9;

/** A column of the answer's. With no relation, it is an alias or is not known. */
interface Counterpart {
  relation?: Relation;
  text: string;
}

const isPlain = (name: string): boolean =>
  /^[a-z_][a-z\d_]*$/.test(name) &&
  Object.values(DIALECTS).every(
    ({ reserved, values }) => ![reserved, values].some((words) => words.has(name.toUpperCase())),
  );

/** A name as a reader would write it: in quotes only where it needs them. */
export const written = (name: string): string => (isPlain(name) ? name : quoteName(name));

export const qualified = ({ alias }: Relation, column: string): string =>
  (alias && `${written(alias)}.`) + written(column);

/** What a core of the answer has for one of the solution's names: the same stored column, or else one of the same name. */
function counterparts({ names, solutionNames }: Suspect, reference: ColumnReference, core: Core): Counterpart[] {
  const wanted = solutionNames.originOf(reference);
  const relations = names.coresAround(core).flatMap((around) => names.relationsOf(around));
  const where = (isMeant: (column: Output) => boolean): Counterpart[] =>
    relations.flatMap((relation) =>
      relation.columns.filter(isMeant).map(({ name }) => ({ relation, text: qualified(relation, name) })),
    );
  const stored = where(({ origin }) => !!origin && origin.table === wanted?.table && origin.column === wanted.column);
  const found = stored.length > 0 ? stored : where(({ name }) => name === reference.name);
  // In backticks, SQLite takes no name for text.
  const needsBackticks = names.outline.dialect === 'sqlite' && !isPlain(reference.name);
  const text = needsBackticks ? `\`${reference.name}\`` : written(reference.name);
  return found.length > 0 ? found : [{ text }];
}

/** A part of the solution as one core of the answer would write it, whatever its aliases. */
export function translated(suspect: Suspect, span: Span, core: Core): string[] {
  const { solution, solutionNames } = suspect;
  let readings = [{ edits: [] as Edit[], pairs: new Map<Relation | undefined, Relation | undefined>() }];
  for (const reference of solution.find('column', span)) {
    const [owner] = solutionNames.meaningOf(reference).owners;
    if (owner && covers(span, owner.source)) continue;
    const options = counterparts(suspect, reference, core);
    readings = readings.slice(0, MAX_READINGS).flatMap(({ edits, pairs }) => {
      const asBefore = options.filter(({ relation }) => owner && relation === pairs.get(owner));
      return (asBefore.length > 0 ? asBefore : options).map(({ relation, text }) => ({
        edits: [...edits, replace(reference, text)],
        pairs: new Map(pairs).set(owner, relation),
      }));
    });
  }
  return readings.map(({ edits }) => solution.edited(edits, span));
}
