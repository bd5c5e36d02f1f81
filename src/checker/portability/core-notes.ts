import type { Note } from '../../core/outcome.ts';
import { aggregatesIn, isGrouped } from '../../sql/calls.ts';
import { bareColumns, fixedByGroups } from '../../sql/grouping.ts';
import type { Outline } from '../../sql/outline.ts';
import { selectItems, sourcesOf } from '../../sql/queries.ts';
import { hasColumn, type Resolver } from '../../sql/resolver.ts';
import type { ColumnReference, Core, Source, Span, Star } from '../../sql/tree/nodes.ts';
import { shown } from '../explain/shown.ts';

/** The names in a condition that are spelt like an alias of the select list. */
function aliasLookalikes(outline: Outline, core: Core, condition: Span | undefined): ColumnReference[] {
  const aliases = new Set(selectItems(core).map(({ alias }) => alias));
  return outline.own('column', condition).filter(({ qualifier, name }) => !qualifier && aliases.has(name));
}

const starsOf = (core: Core): Star[] =>
  selectItems(core).flatMap(({ expression }) => (expression.kind === 'star' ? expression : []));

/** False when the text alone shows that a core has no bare column and no alias in a condition. */
export function mayNeedSchema(outline: Outline, core: Core): boolean {
  if ([core.where, core.having].some((condition) => aliasLookalikes(outline, core, condition).length > 0)) return true;
  if (!isGrouped(outline, core)) return false;
  const terms = new Set(core.groupBy?.items.map((term) => outline.spelling(term)));
  const aggregated = new Set(aggregatesIn(outline, core).flatMap((call) => outline.own('column', call)));
  const isLoose = (column: ColumnReference): boolean => !aggregated.has(column) && !terms.has(outline.spelling(column));
  return (
    starsOf(core).length > 0 || [core.select, core.having].some((span) => outline.own('column', span).some(isLoose))
  );
}

/** A star that stands for a column which GROUP BY does not settle. */
function bareStar(resolver: Resolver, core: Core): Star | undefined {
  // A number may stand for one of the star's own columns.
  if (!isGrouped(resolver.outline, core) || core.groupBy?.items.some(({ kind }) => kind === 'literal'))
    return undefined;
  const isFixed = fixedByGroups(resolver, core);
  return starsOf(core).find((star) =>
    resolver
      .starred(core, star)
      .some((relation) => relation.columns.some(({ name }) => name && !isFixed(relation, name))),
  );
}

export function bareColumn(resolver: Resolver, core: Core): Note | undefined {
  const { outline } = resolver;
  const [column] = bareColumns(resolver, core);
  const span = column ?? bareStar(resolver, core);
  if (!span) return undefined;
  const subject = `${shown(outline.text(span))} ${column ? 'is' : 'includes a column that is'}`;
  return {
    name: 'bare-column',
    message: `${subject} neither in \`GROUP BY\` nor inside an aggregate. SQLite takes its value from one row of the group, where PostgreSQL would refuse the query.`,
    place: outline.place(span),
  };
}

export function aliasInCondition(resolver: Resolver, core: Core): Note[] {
  const { outline } = resolver;
  // PostgreSQL would take the name for a column of this query, or of one around it.
  const mayBeColumn = (column: ColumnReference): boolean =>
    resolver
      .coresAround(column)
      .some((around) =>
        resolver.relationsOf(around).some((relation) => !relation.isComplete || hasColumn(relation, column.name)),
      );
  return (['where', 'having'] as const).flatMap((clause) => {
    const alias = aliasLookalikes(outline, core, core[clause]).find((column) => !mayBeColumn(column));
    if (!alias) return [];
    const message = `${shown(outline.text(alias))} is an alias from the select list. SQLite lets \`${clause.toUpperCase()}\` use it, but PostgreSQL does not. Repeat the expression to be safe in both.`;
    return [{ name: `alias-in-${clause}`, message, place: outline.place(alias) }];
  });
}

export const lacksJoinCondition = ({ join, natural, on, using }: Source): boolean =>
  !['first', 'comma', 'cross'].includes(join) && !natural && !on && !using;

export function joinWithoutOn(outline: Outline, core: Core): Note | undefined {
  const loose = sourcesOf(core).find(lacksJoinCondition);
  if (!loose) return undefined;
  return {
    name: 'join-without-on',
    message:
      'This join has no `ON`. SQLite pairs every row with every row, where PostgreSQL would refuse the query. Add the condition, or write `CROSS JOIN` if you want every pair.',
    place: outline.place({ start: loose.start, end: loose.item.end }),
  };
}
