import { opensSubquery, ownTokens, selectItems, type Core } from '../sql/clauses.ts';
import { columnReferences } from '../sql/expressions.ts';
import type { Span } from '../sql/outline.ts';
import { quoteName } from '../sql/quote.ts';
import { sourcesOf, type Source } from '../sql/sources.ts';
import { nameOf } from '../sql/tokens.ts';
import { decline } from './decline.ts';
import type { Scope } from './scope.ts';

export interface SourceColumn {
  /** The index of its source. */
  source: number;
  name: string;
  /** How to select it. */
  sql: string;
  /** How to head it. */
  label: string;
}

/** What one SELECT reads: its sources, and their columns as the engine names them. */
export class FromClause {
  readonly scope: Scope;
  readonly core: Core;
  readonly sources: Source[];
  readonly columns: SourceColumn[] = [];

  private constructor(scope: Scope, core: Core) {
    this.scope = scope;
    this.core = core;
    this.sources = sourcesOf(scope.outline, core);
  }

  static async read(scope: Scope, core: Core): Promise<FromClause> {
    const from = new FromClause(scope, core);
    const { outline } = scope;
    if (from.sources.some(({ item }) => outline.key(item.start) === '(' && !opensSubquery(outline, item.start))) {
      decline('Joins inside brackets are not drawn. Without the brackets, joins are taken from left to right.');
    }
    for (const [index, source] of from.sources.entries()) {
      const alias = from.aliasOf(source);
      const names = await scope.columnsOf(
        alias ? `SELECT ${alias}.* ${from.upTo(index)}` : `SELECT * FROM ${scope.words(source.item)}`,
      );
      for (const name of new Set(names)) {
        const label = alias && from.sources.length > 1 ? `${alias}.${name}` : name;
        from.columns.push({ source: index, name, sql: (alias && `${alias}.`) + quoteName(name), label });
      }
    }
    return from;
  }

  /** As it was written; '' for a subquery that has none. */
  aliasOf({ item, alias }: Source): string {
    const { outline } = this.scope;
    const index = outline.level(item).findLast((at) => alias !== '' && nameOf(outline.token(at)) === alias);
    return index === undefined ? '' : outline.token(index).text;
  }

  /** A source by its table and alias, or by its alias alone if it is a subquery. */
  titleOf(source: Source): string {
    return source.table ? this.scope.words(source.item) : this.aliasOf(source) || 'the subquery';
  }

  /** FROM, as far as the source at `index`. */
  upTo(index: number): string {
    const sources = this.sources.slice(0, index + 1).map((source) => this.scope.words(source));
    return `FROM ${sources.join(' ')}`;
  }

  /** The columns that a span names, in the order in which it names them. */
  namedIn(span: Span | undefined): SourceColumn[] {
    if (!span) return [];
    const { outline } = this.scope;
    const own = new Set(ownTokens(outline, span));
    const named = columnReferences(outline, outline.all(span)).flatMap(({ qualifier, name, start }) =>
      this.columns.filter(
        (column) =>
          column.name.toLowerCase() === name &&
          (qualifier ? this.sources[column.source]?.alias === qualifier : own.has(start)),
      ),
    );
    return [...new Set(named)];
  }

  /** The columns that the join at `index` compares. */
  keysOf(index: number): SourceColumn[] {
    const source = this.sources[index];
    const joined = this.columns.filter((column) => column.source <= index);
    if (!source?.natural) return this.namedIn(source?.on ?? source?.using).filter((key) => joined.includes(key));
    const isShared = (a: SourceColumn, b: SourceColumn): boolean =>
      a.name.toLowerCase() === b.name.toLowerCase() && (a.source === index) !== (b.source === index);
    return joined.filter((column) => joined.some((other) => isShared(column, other)));
  }

  /** The columns that `*` and `alias.*` select. */
  starred(): SourceColumn[] {
    const { outline } = this.scope;
    return selectItems(outline, this.core).flatMap(({ start, end }) => {
      if (outline.key(end - 1) !== '*') return [];
      const qualifier = nameOf(outline.token(start));
      return this.columns.filter(({ source }) => !qualifier || this.sources[source]?.alias === qualifier);
    });
  }

  /** An expression in which each alias from the select list is spelt out, so that it can stand anywhere. */
  spelledOut(span: Span): string {
    const { outline } = this.scope;
    const items = selectItems(outline, this.core);
    let text = '';
    let copied = span.start;
    for (const { qualifier, name, start } of columnReferences(outline, ownTokens(outline, span))) {
      const item = items.find(({ alias }) => alias === name);
      if (qualifier || !item || this.columns.some((column) => column.name.toLowerCase() === name)) continue;
      text += `${this.scope.words({ start: copied, end: start })} (${this.scope.words(item.expression)}) `;
      copied = start + 1;
    }
    return text + this.scope.words({ start: copied, end: span.end });
  }

  /** '' if there is no WHERE. */
  get where(): string {
    return this.core.where ? `WHERE ${this.spelledOut(this.core.where)}` : '';
  }
}

export const selected = (columns: SourceColumn[]): string => columns.map(({ sql }) => sql).join(', ');
export const labelsOf = (columns: SourceColumn[]): string[] => columns.map(({ label }) => label);
export const isNaming = ({ name }: SourceColumn): boolean => /^(name|title)$/i.test(name);
