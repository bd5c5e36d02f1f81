import type { Schema } from '../../../../core/schema.ts';
import { covers, Outline, type Span } from '../../../../sql/outline.ts';
import { coreOf, cteOf, itemMeant, ungrouped } from '../../../../sql/queries.ts';
import { Resolver, type Relation } from '../../../../sql/resolver.ts';
import type { Binary, Expression, Node, Query, Source, Window } from '../../../../sql/tree/nodes.ts';

/** A child of a node, or the index of one of its own tokens. */
export type Element = Node | number;

/** For each operator whose sides can change places, what it then becomes. */
export const MIRRORED: Record<string, string> = {
  '=': '=',
  '==': '=',
  '<>': '<>',
  '!=': '<>',
  '<': '>',
  '>': '<',
  '<=': '>=',
  '>=': '<=',
  '+': '+',
  '*': '*',
};
const SYNONYMS: Record<string, string> = { IFNULL: 'COALESCE', '==': '=', '!=': '<>' };
const SILENT_WORDS = ['AS', 'ASC', 'INNER', 'OUTER'];
const UNORDERED_LISTS = ['GROUP BY', 'PARTITION BY', 'SET'];
const EXPRESSIONS = ['literal', 'column', 'star', 'group', 'subquery', 'unary', 'binary', 'junction', 'case', 'call'];

export const isExpression = (element: Element | undefined): element is Expression =>
  typeof element === 'object' && EXPRESSIONS.includes(element.kind);

/** A clause's span leaves out its keywords, and its extent does not. */
export function extentOf(element: Element): Span {
  if (typeof element === 'number') return { start: element, end: element + 1 };
  return { start: element.kind === 'clause' ? element.keyword : element.start, end: element.end };
}

export const sizeOf = ({ start, end }: Span): number => end - start;

export const operationKey = (operator: string, left: string, right: string): string => {
  const mirrored = MIRRORED[operator];
  return mirrored && left > right
    ? `(${right} ${mirrored} ${left})`
    : `(${left} ${SYNONYMS[operator] ?? operator} ${right})`;
};

/** How much two lists have in common, from 0 to 1. */
export function likeness(a: readonly string[], b: readonly string[]): number {
  const spare = new Map<string, number>();
  for (const word of a) spare.set(word, (spare.get(word) ?? 0) + 1);
  const shared = b.filter((word) => (spare.set(word, (spare.get(word) ?? 0) - 1).get(word) ?? -1) >= 0);
  return (2 * shared.length) / Math.max(a.length + b.length, 1);
}

/** Pairs the best first, each thing at most once. A score of 0 or less is no pair. */
export function bestPairs<A, B>(as: readonly A[], bs: readonly B[], score: (a: A, b: B) => number): Map<B, A> {
  const scored = as.flatMap((a) => bs.map((b) => ({ a, b, score: score(a, b) }))).filter(({ score }) => score > 0);
  const pairs = new Map<B, A>();
  const taken = new Set<A>();
  for (const { a, b } of scored.sort((x, y) => y.score - x.score)) {
    if (taken.has(a) || pairs.has(b)) continue;
    pairs.set(b, a);
    taken.add(a);
  }
  return pairs;
}

/** A text that runs, with what it takes to set its parts beside those of another. */
export class Reading {
  readonly outline: Outline;
  readonly names: Resolver;
  private readonly children = new Map<Node | undefined, Node[]>([[undefined, []]]);
  private readonly depths = new Map<Node, number>();
  private readonly keys = new Map<Node, string>();

  constructor(sql: string, dialect: Outline['dialect'], schema: Schema) {
    this.outline = new Outline(sql, dialect);
    this.names = new Resolver(this.outline, schema);
    const open: Node[] = [];
    const nodes = this.outline.nodes.filter((node) => sizeOf(extentOf(node)) > 0);
    for (const node of nodes.sort((a, b) => extentOf(a).start - extentOf(b).start || b.end - a.end)) {
      while ((open.at(-1)?.end ?? Infinity) < node.end) open.pop();
      this.children.get(open.at(-1))?.push(node);
      this.children.set(node, []);
      this.depths.set(node, open.push(node));
    }
  }

  /** Another text on the same schema. */
  read(sql: string): Reading {
    return new Reading(sql, this.outline.dialect, this.names.schema);
  }

  depthOf(node: Node | undefined): number {
    return (node && this.depths.get(node)) ?? 0;
  }

  /** What a node is made of, in order. With no node, what the whole text is made of. */
  elementsOf(node: Node | undefined): Element[] {
    const { start, end } = node ? extentOf(node) : this.outline.whole;
    let at = start;
    const elements = (this.children.get(node) ?? []).flatMap((child): Element[] => {
      const before = this.outline.all({ start: at, end: extentOf(child).start });
      at = child.end;
      return [...before, child];
    });
    return [...elements, ...this.outline.all({ start: at, end })];
  }

  /** The query that a source reads, if it is a subquery or a CTE. */
  bodyOf(source: Source): Query | undefined {
    return source.query ?? cteOf(this.outline, source)?.body;
  }

  /** The definition that a window's name stands for. */
  definitionOf(window: Window): Window {
    const { outline } = this;
    const named = sizeOf(window) === 1 ? coreOf(outline, window)?.window?.items : undefined;
    const definition = named?.find(({ name }) => name === window.base)?.window;
    return definition && !covers(definition, window) ? definition : window;
  }

  /** The same for parts that differ only in spelling, in parentheses, or in the order of what has no order. */
  key(element: Element): string {
    if (typeof element === 'number') {
      const { key, text } = this.outline.token(element);
      return SYNONYMS[key] ?? (key || text);
    }
    const key = this.keys.get(element) ?? this.newKey(element);
    this.keys.set(element, key);
    return key;
  }

  /** An alias counts only where it tells two uses of a table, or two subqueries, apart. `place` is where the column is named. */
  columnKey({ source, stored, alias }: Relation, name: string, place: Node): string {
    const cores = this.names.coresAround(place).map((core) => this.names.relationsOf(core));
    const level = cores.findIndex((relations) => relations.some((relation) => relation.source === source));
    const isAlone = cores[level]?.filter((relation) => relation.stored === stored).length === 1;
    return `${isAlone ? (stored?.name ?? '') : alias}^${level}.${name}`;
  }

  /** Whether most of its columns are written with their table. */
  get qualifiesColumns(): boolean {
    const columns = this.outline.find('column');
    return columns.filter(({ qualifier }) => qualifier).length * 2 > columns.length;
  }

  private newKey(node: Node): string {
    const { outline } = this;
    if (isExpression(node) && ungrouped(node) !== node) return this.key(ungrouped(node));
    if (node.kind === 'window' && this.definitionOf(node) !== node) return this.key(this.definitionOf(node));
    if (node.kind === 'item') return this.key(node.expression);
    if (node.kind === 'column') {
      const { owners, item } = this.names.meaningOf(node);
      const [owner] = owners;
      return item ? this.key(item) : owner ? this.columnKey(owner, node.name, node) : `${node.qualifier}.${node.name}`;
    }
    if (node.kind === 'literal') {
      const holder = outline.parentOf(node);
      const isPosition = holder?.kind === 'term' || (holder?.kind === 'clause' && holder.name === 'GROUP BY');
      const item = isPosition && itemMeant(outline, coreOf(outline, node), node);
      if (item && item.end <= node.start) return this.key(item);
    }
    if (node.kind === 'binary' && isMirrorable(node))
      return operationKey(node.operator, this.key(node.left), this.key(node.right));
    const keys = this.elementsOf(node).map((element) => this.key(element));
    const isUnordered = node.kind === 'junction' || (node.kind === 'clause' && UNORDERED_LISTS.includes(node.name));
    const telling = (isUnordered ? keys.sort() : keys).filter((key) => !SILENT_WORDS.includes(key));
    return telling.length === 1 ? (telling[0] ?? '') : `(${telling.join(' ')})`;
  }

  /** What a part is about, whatever its aliases: tables, columns, values, functions and operators. */
  words(span: Span): string[] {
    return this.outline.nodesIn(span).flatMap((node) => {
      if (node.kind === 'column') return this.names.originOf(node)?.column ?? node.name;
      if (node.kind === 'literal') return this.outline.spelling(node);
      if (node.kind === 'source') return this.names.relationOf(node).stored?.name ?? [];
      if (node.kind === 'call' || node.kind === 'clause') return node.name;
      return node.kind === 'binary' ? node.operator : [];
    });
  }
}

export const isMirrorable = ({ operator }: Binary): boolean => operator in MIRRORED;
