import type { EngineName } from '../core/exercise.ts';
import type { Place } from '../core/outcome.ts';
import { remembered } from '../core/remembered.ts';
import { codeTokens, phraseAt, type Token } from './tokens/tokens.ts';
import type { Core, Node, NodeOf, Query, Span } from './tree/nodes.ts';
import { matchBrackets, parse, type Form } from './tree/parse.ts';

export type { Form, Span };

/** Puts `text` in the place of a span. An empty span inserts. */
export interface Edit extends Span {
  text: string;
}

const NO_TOKEN: Token = { kind: 'space', text: '', key: '', from: 0, to: 0 };

/** SQL as tokens and their syntax tree. It takes any text; the engines decide what is valid. */
export class Outline {
  readonly sql: string;
  readonly dialect: EngineName;
  readonly tokens: readonly Token[];
  readonly whole: Span;
  /** In the order of the text, each before those that it holds. */
  readonly nodes: readonly Node[];
  /** Each statement's, then each other in the order of the text. */
  readonly queries: readonly Query[];
  readonly cores: readonly Core[];
  /** For each parenthesis, square bracket, CASE and END, the index of its other half. */
  private readonly partners: Map<number, number>;
  private readonly parents = new Map<Node, Node | undefined>();
  /** The innermost query that holds each node. */
  private readonly homes = new Map<Node, Query | undefined>();

  constructor(sql: string, dialect: EngineName = 'sqlite', form: Form = 'script') {
    this.sql = sql;
    this.dialect = dialect;
    this.tokens = codeTokens(sql, dialect);
    this.whole = { start: 0, end: this.tokens.length };
    this.partners = matchBrackets(this.tokens);
    this.nodes = parse(this.tokens, this.partners, dialect, form);
    let parent: Node | undefined;
    for (const node of this.nodes) {
      while (parent && parent.end < node.end) parent = this.parents.get(parent);
      this.parents.set(node, parent);
      this.homes.set(node, parent?.kind === 'query' ? parent : parent && this.homes.get(parent));
      if (node.kind === 'case' && this.key(node.end - 1) === 'END')
        this.partners.set(node.start, node.end - 1).set(node.end - 1, node.start);
      if (node.end > node.start) parent = node;
    }
    const isInner = ({ role }: Query): number => Number(role !== 'statement' && role !== 'inserted');
    this.queries = this.find('query').sort((a, b) => isInner(a) - isInner(b));
    this.cores = this.queries.flatMap(({ cores }) => cores);
  }

  /** The place in `nodes` of the first that starts at or after a token. */
  private firstFrom(index: number): number {
    let [low, high] = [0, this.nodes.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.nodes[middle]?.start ?? 0) < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  nodesIn({ start, end }: Span): Node[] {
    return this.nodes.slice(this.firstFrom(start), this.firstFrom(end + 1)).filter((node) => node.end <= end);
  }

  /** The nodes of one kind in a span, at any depth. */
  find<Kind extends Node['kind']>(kind: Kind, span = this.whole): NodeOf<Kind>[] {
    return this.nodesIn(span).filter((node): node is NodeOf<Kind> => node.kind === kind);
  }

  /** The same, without those inside the span's subqueries. */
  own<Kind extends Node['kind']>(kind: Kind, span: Span | undefined): NodeOf<Kind>[] {
    return span ? this.find(kind, span).filter((node) => covers(this.homes.get(node) ?? span, span)) : [];
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  /** The innermost query that holds a node. */
  queryOf(node: Node): Query | undefined {
    return this.homes.get(node);
  }

  /** The nodes that hold a token, innermost first. */
  around(index: number): Node[] {
    const nodes: Node[] = [];
    for (let node = this.nodes[this.firstFrom(index + 1) - 1]; node; node = this.parents.get(node))
      if (contains(node, index)) nodes.push(node);
    return nodes;
  }

  token(index: number): Token {
    return this.tokens[index] ?? NO_TOKEN;
  }

  key(index: number): string {
    return this.token(index).key;
  }

  has(index: number, phrase: string): boolean {
    return phraseAt(this.tokens, index, phrase);
  }

  /** The other half of a parenthesis, a square bracket or a CASE; any other token is its own partner. */
  partner(index: number): number {
    return this.partners.get(index) ?? index;
  }

  /** What stands between the parenthesis at `open` and its partner. */
  inside(open: number): Span {
    return { start: open + 1, end: Math.max(this.partner(open), open + 1) };
  }

  /** Every index in a span, nested or not. */
  all({ start, end }: Span = this.whole): number[] {
    return Array.from({ length: Math.max(end - start, 0) }, (_, offset) => start + offset);
  }

  /** The items between commas inside the parenthesis at `open`. It serves statements that the tree does not read, such as CREATE TABLE. */
  listed(open: number): Span[] {
    const { start, end } = this.inside(open);
    const items = [{ start, end }];
    for (let at = start; at < end; at = Math.max(this.partner(at), at) + 1) {
      const last = items.at(-1);
      if (last && this.key(at) === ',') items.push({ start: (last.end = at) + 1, end });
    }
    return end > start ? items : [];
  }

  place({ start, end }: Span): Place {
    const from = start < this.tokens.length ? this.token(start).from : (this.tokens.at(-1)?.to ?? 0);
    return { from, to: end > start ? this.token(end - 1).to : from };
  }

  text(span: Span): string {
    const { from, to } = this.place(span);
    return this.sql.slice(from, to);
  }

  /** A span in one spelling, for telling whether two expressions are written alike. */
  spelling(span: Span): string {
    return this.all(span)
      .map((index) => this.key(index) || this.token(index).text)
      .join(' ');
  }

  /** The SQL, or one part of it, with edits made. An edit that overlaps an earlier one is left out. */
  edited(edits: readonly Edit[], part?: Span): string {
    const within = part ? this.place(part) : { from: 0, to: this.sql.length };
    let sql = '';
    let copied = within.from;
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
      const { from, to } = this.place(edit);
      if (from < copied) continue;
      sql += `${this.sql.slice(copied, from)} ${edit.text} `;
      copied = to;
    }
    return sql + this.sql.slice(copied, within.to);
  }
}

export const single = (index: number): Span => ({ start: index, end: index + 1 });
export const insertAt = (index: number, text: string): Edit => ({ start: index, end: index, text });
export const replace = ({ start, end }: Span, text: string): Edit => ({ start, end, text });
export const contains = ({ start, end }: Span, index: number): boolean => start <= index && index < end;
export const covers = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

const MAX_REMEMBERED = 16;
const OUTLINES = {
  sqlite: remembered(MAX_REMEMBERED, (sql: string) => new Outline(sql, 'sqlite')),
  postgres: remembered(MAX_REMEMBERED, (sql: string) => new Outline(sql, 'postgres')),
};

/** For an answer or a solution, which many steps of one check look at. */
export const outlineOf = (sql: string, dialect: EngineName): Outline => OUTLINES[dialect](sql);
