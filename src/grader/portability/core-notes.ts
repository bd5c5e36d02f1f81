import type { Note } from '../../model/outcome.ts';
import type { Schema } from '../../model/schema.ts';
import { bareColumns, ownersOf, relationsOf } from '../../sql/bare-columns.ts';
import { coresOf, ownTokens, selectItems, type Core } from '../../sql/clauses.ts';
import { aggregatesIn, columnReferences, isGrouped, type ColumnReference } from '../../sql/expressions.ts';
import { contains, type Outline, type Span } from '../../sql/outline.ts';
import { sourcesOf } from '../../sql/sources.ts';
import { nameOf } from '../../sql/tokens.ts';
import { shown } from '../explain/inquiry.ts';

const referencesIn = (outline: Outline, span: Span | undefined): ColumnReference[] =>
  span ? columnReferences(outline, ownTokens(outline, span)) : [];

/** The names in a condition that are spelt like an alias of the select list. */
function aliasLookalikes(outline: Outline, core: Core, condition: Span | undefined): ColumnReference[] {
  const aliases = new Set(selectItems(outline, core).map(({ alias }) => alias));
  return referencesIn(outline, condition).filter(({ qualifier, name }) => !qualifier && aliases.has(name));
}

const starsOf = (outline: Outline, core: Core): Span[] =>
  selectItems(outline, core).filter(({ end }) => outline.key(end - 1) === '*');

/** False when the text alone shows that a core has no bare column and no alias in a condition. */
export function mayNeedSchema(outline: Outline, core: Core): boolean {
  if ([core.where, core.having].some((condition) => aliasLookalikes(outline, core, condition).length > 0)) return true;
  if (!isGrouped(outline, core)) return false;
  const terms = new Set((core.groupBy ? outline.split(core.groupBy) : []).map((term) => outline.spelling(term)));
  const aggregated = new Set(aggregatesIn(outline, core).flatMap((call) => outline.all(call)));
  const isLoose = (reference: Span): boolean =>
    !aggregated.has(reference.start) && !terms.has(outline.spelling(reference));
  const spans = [...selectItems(outline, core).map(({ expression }) => expression), core.having];
  return starsOf(outline, core).length > 0 || spans.some((span) => referencesIn(outline, span).some(isLoose));
}

/** A star that stands for a column which GROUP BY does not settle. */
function bareStar(outline: Outline, core: Core, schema: Schema): Span | undefined {
  const stars = starsOf(outline, core);
  if (stars.length === 0 || !isGrouped(outline, core)) return undefined;
  const terms = core.groupBy ? outline.split(core.groupBy) : [];
  if (terms.some(({ start }) => outline.token(start).kind === 'number')) return undefined;
  const grouped = referencesIn(outline, core.groupBy);
  const unsettled = relationsOf(outline, core, schema).filter(({ alias, columns, stored }) => {
    const own = new Set(grouped.filter(({ qualifier }) => !qualifier || qualifier === alias).map(({ name }) => name));
    const key = stored?.primaryKey.length ? stored.primaryKey : columns;
    return !key.every((name) => own.has(name.toLowerCase()));
  });
  return stars.find(({ start, end }) =>
    unsettled.some(({ alias }) => end - start === 1 || alias === nameOf(outline.token(start))),
  );
}

export function bareColumn(outline: Outline, core: Core, schema: Schema): Note | undefined {
  const [column] = bareColumns(outline, core, schema);
  const span = column ?? bareStar(outline, core, schema);
  if (!span) return undefined;
  const subject = `${shown(outline.text(span))} ${column ? 'is' : 'includes a column that is'}`;
  return {
    name: 'bare-column',
    message: `${subject} neither in \`GROUP BY\` nor inside an aggregate. SQLite takes its value from one row of the group, where PostgreSQL would refuse the query.`,
    place: outline.place(span),
  };
}

export function aliasInCondition(outline: Outline, core: Core, schema: Schema): Note[] {
  return (['where', 'having'] as const).flatMap((clause) => {
    const suspects = aliasLookalikes(outline, core, core[clause]);
    if (suspects.length === 0) return [];
    // PostgreSQL would take the name for a column of this query or of one around it, unless this is in that one's FROM.
    const around = coresOf(outline).filter(
      (other) =>
        contains(other, core.start) && !sourcesOf(outline, other).some(({ item }) => contains(item, core.start)),
    );
    const relations = around.flatMap((other) => relationsOf(outline, other, schema));
    if (relations.some(({ columns }) => columns.length === 0) || around.some(({ set }) => set)) return [];
    const alias = suspects.find((reference) => ownersOf(relations, reference).length === 0);
    if (!alias) return [];
    const message = `${shown(outline.text(alias))} is an alias from the select list. SQLite lets \`${clause.toUpperCase()}\` use it, but PostgreSQL does not. Repeat the expression to be safe in both.`;
    return [{ name: `alias-in-${clause}`, message, place: outline.place(alias) }];
  });
}

export function joinWithoutOn(outline: Outline, core: Core): Note | undefined {
  const loose = sourcesOf(outline, core).find(
    ({ join, natural, on, using }) => !['first', 'comma', 'cross'].includes(join) && !natural && !on && !using,
  );
  if (!loose) return undefined;
  return {
    name: 'join-without-on',
    message:
      'This join has no `ON`. SQLite pairs every row with every row, where PostgreSQL would refuse the query. Add the condition, or write `CROSS JOIN` if you want every pair.',
    place: outline.place({ start: loose.start, end: loose.item.end }),
  };
}
