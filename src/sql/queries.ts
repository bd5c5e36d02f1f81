import type { Outline } from './outline.ts';
import type { Clause, Core, Cte, Expression, Node, Query, SelectItem, Source, Span } from './tree/nodes.ts';
import { DIALECTS } from './tokens/dialects.ts';

const flattened = (sources: readonly Source[] = []): Source[] =>
  sources.flatMap((source) => [source, ...flattened(source.nested)]);

/** What a core's FROM lists. A join in parentheses is followed by its own sources. */
export const sourcesOf = (core: Core): Source[] => flattened(core.from?.items);

export const isOuter = ({ join }: Source): boolean => join === 'left' || join === 'right' || join === 'full';

export const selectItems = (core: Core | undefined): SelectItem[] => core?.select?.items ?? [];

/** The alias of a select item, or else the name of its column; '' for an expression with neither. */
export const outputName = ({ alias, expression }: SelectItem): string =>
  alias ?? (expression.kind === 'column' ? expression.name : '');

/** A clause's own span leaves out its keywords. */
export const withKeywords = ({ keyword, end }: Clause): Span => ({ start: keyword, end });

/** The core that names a query's columns. */
export function leadingCore({ cores: [core] }: Query): Core | undefined {
  return core?.verb === '' && core.inner ? leadingCore(core.inner) : core;
}

/** The core that a node is part of. ORDER BY and LIMIT count as part of their query's last. */
export const coreOf = (outline: Outline, node: Node): Core | undefined =>
  outline.queryOf(node)?.cores.findLast(({ start }) => start <= node.start);

/** An expression without the parentheses around it. */
export function ungrouped(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === 'group' && inner.items.length === 1 && inner.items[0]) inner = inner.items[0];
  return inner;
}

/** The select item that a term of GROUP BY or ORDER BY numbers or names, if it does. */
export function itemMeant(outline: Outline, core: Core | undefined, term: Expression): SelectItem | undefined {
  const items = selectItems(core);
  const bare = ungrouped(term);
  if (bare.kind === 'literal') return items[Number(outline.text(bare)) - 1];
  return bare.kind === 'column' && !bare.qualifier ? items.find(({ alias }) => alias === bare.name) : undefined;
}

/** The CTEs of a query that can be read from a place in it. */
export function ctesInSight(outline: Outline, { ctes, recursive }: Query, place: Node): Cte[] {
  return recursive || DIALECTS[outline.dialect].seesLaterCtes ? ctes : ctes.filter(({ end }) => end <= place.start);
}

/** The CTE that a table's name means at a place, if it means one. */
export function cteNamed(outline: Outline, table: string, place: Node): Cte | undefined {
  for (let query = outline.queryOf(place); query && table; query = outline.queryOf(query)) {
    const cte = ctesInSight(outline, query, place).find(({ name }) => name === table);
    if (cte) return cte;
  }
  return undefined;
}

/** The CTE that a source reads, if it reads one. */
export const cteOf = (outline: Outline, source: Source): Cte | undefined =>
  source.hasSchema ? undefined : cteNamed(outline, source.table, source);

/** The cores of a CTE that read the CTE itself. */
export const recursiveCores = (outline: Outline, cte: Cte): Core[] =>
  outline
    .find('core', cte.body)
    .filter((core) => sourcesOf(core).some((source) => source.table === cte.name && cteOf(outline, source) === cte));
