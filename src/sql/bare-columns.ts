import type { Schema, Table } from '../model/schema.ts';
import { coresOf, ownTokens, queriesOf, selectItems, type Core, type Query, type SelectItem } from './clauses.ts';
import { aggregatesIn, columnReferences, isGrouped, type ColumnReference } from './expressions.ts';
import { Outline, type Span } from './outline.ts';
import { sourcesOf, type Source } from './sources.ts';
import { nameOf } from './tokens.ts';

/** A source with what is known of its columns. */
export interface Relation extends Source {
  /** In lower case. Those of a function, or of a long chain of subqueries, are missing. */
  columns: string[];
  /** Set when the source is a table of the schema. */
  stored?: Table;
}

/** Recursive CTEs lead back to themselves, and a long chain of them is not worth following. */
const MAX_SOURCES_FOLLOWED = 200;

const lower = (name: string): string => name.toLowerCase();

const namesIn = (outline: Outline, open: number): string[] =>
  outline.split(outline.inside(open)).map(({ start }) => nameOf(outline.token(start)));

/** What the FROM of a core offers, through its tables, views, CTEs and subqueries. */
export function relationsOf(outline: Outline, core: Core, schema: Schema): Relation[] {
  let followed = 0;

  function outputs(within: Outline, query: Pick<Query, 'cores'> | undefined): string[] {
    const first = query?.cores[0];
    if (!first) return [];
    const relations = read(within, first);
    const names = selectItems(within, first).flatMap(({ alias, end }) => {
      if (within.key(end - 1) !== '*') return [alias ?? nameOf(within.token(end - 1))];
      const qualifier = within.key(end - 2) === '.' ? nameOf(within.token(end - 3)) : '';
      return relations.flatMap((relation) => (!qualifier || relation.alias === qualifier ? relation.columns : []));
    });
    return [...new Set(names)].filter((name) => name !== '');
  }

  function describe(within: Outline, source: Source): Pick<Relation, 'columns' | 'stored'> {
    if (++followed > MAX_SOURCES_FOLLOWED) return { columns: [] };
    const queries = queriesOf(within);
    const outputsAt = (index: number): string[] =>
      outputs(
        within,
        queries.find(({ start }) => start === index),
      );
    if (source.table === '') return { columns: outputsAt(source.item.start + 1) };
    const cte = queries
      .flatMap(({ start, end, ctes }) => (start <= source.start && source.end <= end ? ctes : []))
      .findLast(({ name }) => name === source.table);
    if (cte) {
      const list = cte.definition.start + 1;
      return { columns: within.key(list) === '(' ? namesIn(within, list) : outputsAt(cte.body.start) };
    }
    const stored = schema.tables.find(({ name }) => lower(name) === source.table);
    if (stored) return { stored, columns: stored.columns.map(({ name }) => lower(name)) };
    const view = new Outline(schema.views.find(({ name }) => lower(name) === source.table)?.sql ?? '', within.dialect);
    const as = view.tokens.findIndex(({ key }) => key === 'AS');
    if (view.key(as - 1) === ')') return { columns: namesIn(view, view.partner(as - 1)) };
    return { columns: outputs(view, { cores: coresOf(view) }) };
  }

  function read(within: Outline, from: Core): Relation[] {
    if (followed > MAX_SOURCES_FOLLOWED) return [];
    return sourcesOf(within, from)
      .slice(0, MAX_SOURCES_FOLLOWED)
      .map((source) => ({ ...source, ...describe(within, source) }));
  }

  return read(outline, core);
}

/** The relations that a reference can mean: none for an outer reference or an alias, several after USING. */
export const ownersOf = (relations: Relation[], { qualifier, name }: Omit<ColumnReference, keyof Span>): Relation[] =>
  relations.filter(({ alias, columns }) => (qualifier ? alias === qualifier : columns.includes(name)));

interface Atom extends Span {
  spelling: string;
  reference?: ColumnReference;
}

/** An expression without its brackets, and with each column spelt in one way. */
function atomsOf(outline: Outline, span: Span, relations: Relation[]): Atom[] {
  const found = columnReferences(outline, ownTokens(outline, span));
  const references = new Map(found.map((reference) => [reference.start, reference]));
  const atoms: Atom[] = [];
  for (let start = span.start; start < span.end;) {
    const reference = references.get(start);
    const end = reference?.end ?? start + 1;
    const spelling = reference
      ? `${ownersOf(relations, reference)[0]?.alias}.${reference.name}`
      : outline.spelling({ start, end });
    if (spelling !== '(' && spelling !== ')') atoms.push({ start, end, spelling, reference });
    start = end;
  }
  return atoms;
}

/** Expressions by their atoms' spellings. The key '' marks the end of one. */
type Trie = Map<string, Trie>;

function trieOf(expressions: Atom[][]): Trie {
  const root: Trie = new Map();
  for (const atoms of expressions) {
    let node = root;
    for (const key of [...atoms.map(({ spelling }) => spelling), '']) {
      const next: Trie = node.get(key) ?? new Map();
      node.set(key, next);
      node = next;
    }
  }
  return root;
}

/** Where the longest of the expressions that starts at `start` ends; `start` if none does. */
function longestMatch(expressions: Trie, atoms: Atom[], start: number): number {
  let end = start;
  let node: Trie | undefined = expressions;
  for (let at = start; node && at < atoms.length; at++) {
    node = node.get(atoms[at]?.spelling ?? '');
    if (node?.has('')) end = at + 1;
  }
  return end;
}

/** What GROUP BY lists, with ordinals and aliases replaced by the expressions that they stand for. */
function groupedExpressions(outline: Outline, core: Core, items: SelectItem[], relations: Relation[]): Atom[][] {
  const selected = items.map(({ expression }) => atomsOf(outline, expression, relations));
  const aliased = new Map(items.map(({ alias }, index) => [alias, selected[index]]));
  const terms = (core.groupBy ? outline.split(core.groupBy) : []).map((term) => atomsOf(outline, term, relations));
  return terms.flatMap((atoms) => {
    const [first, second] = atoms;
    if (!first || (second && second.spelling !== 'COLLATE')) return [atoms];
    const { reference } = first;
    if (!reference) return [selected[Number(first.spelling) - 1] ?? atoms];
    const isColumn = reference.qualifier !== '' || ownersOf(relations, reference).length > 0;
    return [isColumn ? [first] : (aliased.get(reference.name) ?? atoms)];
  });
}

/** The columns in a grouped core's select list and HAVING that may differ within a group. */
export function bareColumns(outline: Outline, core: Core, schema: Schema): ColumnReference[] {
  // PostgreSQL refuses them, so what looks like one there is the argument of an aggregate that we do not know.
  if (outline.dialect === 'postgres' || !isGrouped(outline, core)) return [];
  const relations = relationsOf(outline, core, schema);
  const items = selectItems(outline, core);
  const grouped = [...new Set(groupedExpressions(outline, core, items, relations))];
  const keys = new Set(
    grouped.flatMap(([first, second]) => {
      const reference = second ? undefined : first?.reference;
      return reference ? ownersOf(relations, reference).map(({ alias }) => `${alias}.${reference.name}`) : [];
    }),
  );
  const isFixed = ({ alias, stored }: Relation, name: string): boolean =>
    keys.has(`${alias}.${name}`) ||
    (!!stored?.primaryKey.length && stored.primaryKey.every((key) => keys.has(`${alias}.${lower(key)}`)));
  const compound = trieOf(grouped.filter((atoms) => atoms.length > 1));

  return [...items.map(({ expression }) => expression), ...(core.having ? [core.having] : [])].flatMap((span) => {
    const covered = new Set(aggregatesIn(outline, span).flatMap((call) => outline.all(call)));
    const atoms = atomsOf(outline, span, relations);
    for (let at = 0; at < atoms.length; at++) {
      const end = longestMatch(compound, atoms, at);
      for (const { start } of atoms.slice(at, end)) covered.add(start);
      at = Math.max(at, end - 1);
    }
    return atoms.flatMap(({ start, reference }) => {
      if (!reference || covered.has(start)) return [];
      const owners = ownersOf(relations, reference);
      return owners.length > 0 && !owners.some((owner) => isFixed(owner, reference.name)) ? [reference] : [];
    });
  });
}
