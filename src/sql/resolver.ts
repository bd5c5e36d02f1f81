import type { Schema, Table } from '../core/schema.ts';
import { DIALECTS } from './tokens/dialects.ts';
import { covers, Outline } from './outline.ts';
import { cteOf, itemMeant, leadingCore, selectItems, sourcesOf, ungrouped } from './queries.ts';
import { nameOf } from './tokens/tokens.ts';
import type { ColumnReference, Core, Expression, Node, Query, SelectItem, Source, Span, Star } from './tree/nodes.ts';

/** A column of a stored table, and the source that reads it there, which may be inside a view. */
export interface Origin {
  table: Table;
  /** In lower case. */
  column: string;
  source: Source;
}

export interface Output {
  /** In lower case; '' for an expression with no name. */
  name: string;
  /** Set when it is a stored column, passed on unchanged. */
  origin?: Origin;
}

interface Outputs {
  columns: Output[];
  /** False when some columns are not known, as with a function. */
  isComplete: boolean;
}

/** A source with what is known of its columns. */
export interface Relation extends Outputs {
  source: Source;
  alias: string;
  /** Set when the source is a table of the schema. */
  stored?: Table;
}

/** What a name means. With no owner and no item, it is misspelt or belongs to a relation that is not complete. */
interface Meaning {
  /** Several after USING, or where the name is ambiguous. */
  owners: Relation[];
  /** The select item whose alias it is. */
  item?: SelectItem;
}

/** A longer chain of CTEs and views is not followed, and a wider result is not listed. */
const MAX_DEPTH = 60;
const MAX_COLUMNS = 2000;
const UNKNOWN: Outputs = { columns: [], isComplete: false };

export const hasColumn = ({ columns }: Outputs, wanted: string): boolean => columns.some(({ name }) => name === wanted);

const renamed = (outputs: Outputs, names: readonly string[] = []): Outputs => ({
  ...outputs,
  columns: [...names.map((name, at) => ({ ...outputs.columns[at], name })), ...outputs.columns.slice(names.length)],
});

/** Says which column of which source each name means, through CTEs, subqueries and views. */
export class Resolver {
  readonly outline: Outline;
  readonly schema: Schema;
  private readonly relations = new Map<Source, Relation>();
  private readonly scopes = new Map<Core, Relation[]>();
  private readonly views: Map<string, Outputs>;
  private depth: number;

  constructor(outline: Outline, schema: Schema, outer?: Resolver) {
    this.outline = outline;
    this.schema = schema;
    this.views = outer?.views ?? new Map();
    this.depth = outer?.depth ?? 0;
  }

  /** The columns of a query's result. */
  outputsOf(query: Query): Outputs {
    const core = leadingCore(query);
    if (!core) return UNKNOWN;
    const [row] = core.values?.items ?? [];
    if (row?.kind === 'group')
      return { columns: row.items.map((_, at) => ({ name: `column${at + 1}` })), isComplete: true };
    if (core.verb === 'TABLE') return this.relationsOf(core)[0] ?? UNKNOWN;
    const outputs: Outputs = { columns: [], isComplete: true };
    for (const { expression, alias } of (core.select ?? core.returning)?.items ?? []) {
      const value = ungrouped(expression);
      if (outputs.columns.length > MAX_COLUMNS) return UNKNOWN;
      if (value.kind === 'star') {
        for (const { columns, isComplete } of this.starred(core, value)) {
          outputs.columns.push(...columns.slice(0, Math.max(MAX_COLUMNS + 1 - outputs.columns.length, 0)));
          outputs.isComplete &&= isComplete;
        }
      } else {
        const isNamed = value.kind === 'column' || (value.kind === 'call' && DIALECTS[this.outline.dialect].namesCalls);
        outputs.columns.push({
          name: alias ?? (isNamed ? value.name.toLowerCase() : ''),
          origin: this.originOf(value),
        });
      }
    }
    // The rows of a UNION come from more than one place.
    return query.cores.length > 1 ? { ...outputs, columns: outputs.columns.map(({ name }) => ({ name })) } : outputs;
  }

  private viewOutputs(name: string): Outputs {
    const sql = this.schema.views.find((view) => view.name.toLowerCase() === name)?.sql;
    const known = sql === undefined ? UNKNOWN : this.views.get(name);
    if (known) return known;
    this.views.set(name, UNKNOWN);
    const view = new Outline(sql ?? '', this.outline.dialect);
    const [query] = view.queries;
    // SQLite keeps the whole CREATE VIEW, which may list the columns before AS.
    const list = query && view.key(query.start - 2) === ')' ? view.all(view.inside(view.partner(query.start - 2))) : [];
    const names = list.map((index) => nameOf(view.token(index))).filter(Boolean);
    const outputs = renamed(query ? new Resolver(view, this.schema, this).outputsOf(query) : UNKNOWN, names);
    this.views.set(name, outputs);
    return outputs;
  }

  private describe(source: Source): Outputs & { stored?: Table } {
    if (source.query) return this.outputsOf(source.query);
    if (!source.table) return { columns: [], isComplete: !source.call && !source.alias };
    const cte = cteOf(this.outline, source);
    if (cte) {
      const { columns, isComplete } = renamed(this.outputsOf(cte.body), cte.columnNames);
      return { columns: [...columns, ...cte.addedColumns.map((name) => ({ name }))], isComplete };
    }
    const stored = this.schema.tables.find(({ name }) => name.toLowerCase() === source.table);
    if (!stored) return this.viewOutputs(source.table);
    const names = stored.columns.map(({ name }) => name.toLowerCase());
    const columns = names.map((name) => ({ name, origin: { table: stored, column: name, source } }));
    return { stored, columns, isComplete: true };
  }

  relationOf(source: Source): Relation {
    let relation = this.relations.get(source);
    if (relation) return relation;
    relation = { ...UNKNOWN, source, alias: source.alias };
    if (this.depth >= MAX_DEPTH) return relation;
    // A recursive CTE leads back here.
    this.relations.set(source, relation);
    this.depth++;
    const described = this.describe(source);
    this.depth--;
    const isRenamed = source.columnNames && this.outline.key(source.start - 1) !== 'INTO';
    return Object.assign(relation, described, isRenamed && renamed(described, source.columnNames), {
      source,
      alias: source.alias,
    });
  }

  /** What a core reads, after the table that it writes. */
  relationsOf(core: Core): Relation[] {
    const sources = (): Source[] => [...new Set([core.target ?? [], sourcesOf(core)].flat())];
    const relations = this.scopes.get(core) ?? sources().map((source) => this.relationOf(source));
    this.scopes.set(core, relations);
    return relations;
  }

  /** The relations whose columns a star stands for. */
  starred(core: Core, { qualifier }: Star): Relation[] {
    return this.relationsOf(core).filter(({ alias }) => !qualifier || alias === qualifier);
  }

  /** The cores whose relations can be named at a node, innermost first. */
  coresAround(node: Node): Core[] {
    const cores: Core[] = [];
    let inner: Node = node;
    for (let query = this.outline.queryOf(node); query; inner = query, query = this.outline.queryOf(query)) {
      const { start } = inner;
      const core = query.cores.findLast((candidate) => candidate.start <= start);
      const holder = this.outline.parentOf(inner);
      const isSource = inner.kind === 'query' && holder?.kind === 'source' && !holder.lateral;
      if (core && !isSource && inner !== core.inner) cores.push(core);
    }
    return cores;
  }

  meaningOf(reference: ColumnReference): Meaning {
    const { qualifier, name } = reference;
    const { outline } = this;
    const holder = outline.parentOf(reference);
    const isTerm = holder?.kind === 'term' && outline.queryOf(holder)?.orderBy?.items.includes(holder);
    for (const [level, core] of this.coresAround(reference).entries()) {
      const seesAliases = DIALECTS[outline.dialect].seesAliases
        ? core.select && !covers(core.select, reference)
        : level === 0 && (isTerm || holder === core.groupBy);
      const item = seesAliases && selectItems(core).length > 0 ? itemMeant(outline, core, reference) : undefined;
      if (item && isTerm && level === 0) return { owners: [], item };
      const relations = this.relationsOf(core).filter(({ source }) => !covers(source.item, reference));
      const owners = relations.filter((relation) =>
        qualifier ? relation.alias === qualifier : hasColumn(relation, name),
      );
      if (qualifier === 'excluded' && core.actions?.length) return { owners: relations.slice(0, 1) };
      if (owners.length > 0) return { owners };
      if (item || (!qualifier && relations.some(({ isComplete }) => !isComplete))) return { owners, item };
    }
    return { owners: [] };
  }

  /** Whether a span, outside its subqueries, names a column that may be the source's. */
  uses(span: Span | undefined, source: Source): boolean {
    return this.outline.own('column', span).some((column) => {
      const { owners, item } = this.meaningOf(column);
      const isUnknown = owners.length === 0 && !item && !column.qualifier;
      return isUnknown ? !this.relationOf(source).isComplete : owners.some((owner) => owner.source === source);
    });
  }

  /** The stored column that an expression is, if it is no more than one. */
  originOf(expression: Expression): Origin | undefined {
    const column = ungrouped(expression);
    if (column.kind !== 'column') return undefined;
    const { owners, item } = this.meaningOf(column);
    return item ? this.originOf(item.expression) : owners[0]?.columns.find(({ name }) => name === column.name)?.origin;
  }

  /** The columns of a relation that hold the primary key of a table that it reads. None if it passes on no whole key. */
  keyOf({ columns }: Relation): string[] {
    for (const { origin } of columns) {
      const key = (origin?.table.primaryKey ?? []).map((part) =>
        columns.find((other) => other.origin?.source === origin?.source && other.origin?.column === part.toLowerCase()),
      );
      if (key.length > 0 && key.every((column) => column?.name)) return key.map((column) => column?.name ?? '');
    }
    return [];
  }
}
