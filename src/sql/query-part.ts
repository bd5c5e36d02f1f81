import { covers, type Outline } from './outline.ts';
import { cteNamed, cteOf, withKeywords } from './queries.ts';
import { nameOf } from './tokens/tokens.ts';
import type { Clause, Cte, Node, Query, Span } from './tree/nodes.ts';

/** The CTE that a node reads. SQLite also takes the name of one after IN. */
function cteRead(outline: Outline, node: Node): Cte | undefined {
  if (node.kind === 'source') return cteOf(outline, node);
  const isInTable = node.kind === 'binary' && ['IN', 'NOT IN'].includes(node.operator) && node.right.kind === 'literal';
  return isInTable ? cteNamed(outline, nameOf(outline.token(node.right.start)), node) : undefined;
}

const READS = new WeakMap<Outline, Map<Node, Cte | undefined>>();

function readsOf(outline: Outline): Map<Node, Cte | undefined> {
  const reads = READS.get(outline) ?? new Map(outline.nodes.map((node) => [node, cteRead(outline, node)]));
  READS.set(outline, reads);
  return reads;
}

/** A span as it was written, on one line and without comments. */
export function wordsOf(outline: Outline, span: Span): string {
  const gap = (index: number): string =>
    index > span.start && outline.token(index).from > outline.token(index - 1).to ? ' ' : '';
  return outline
    .all(span)
    .map((index) => gap(index) + outline.token(index).text)
    .join('');
}

/** A statement, CTE or subquery, with the CTEs that it can see, so that queries derived from it run alone. */
export class QueryPart {
  readonly outline: Outline;
  readonly query: Query;
  /** The CTE whose body this is. */
  readonly cte: Cte | undefined;
  private reached: Cte[] | undefined;

  constructor(outline: Outline, query: Query) {
    this.outline = outline;
    this.query = query;
    const holder = outline.parentOf(query);
    this.cte = holder?.kind === 'cte' ? holder : undefined;
  }

  /** The CTEs that the query reads, directly or through others, except those that its subqueries define. */
  private get needed(): Cte[] {
    if (this.reached) return this.reached;
    const { outline, query } = this;
    const found = new Set<Cte>();
    const spans: Span[] = [query];
    for (const span of spans) {
      for (const node of outline.nodesIn(span)) {
        const cte = readsOf(outline).get(node);
        if (!cte || found.has(cte) || !covers(outline.queryOf(cte) ?? cte, query)) continue;
        found.add(cte);
        if (!covers(cte, query)) spans.push(cte);
      }
    }
    return (this.reached = [...found].sort((a, b) => a.start - b.start));
  }

  /** It is inside a CTE that it reads. */
  get recurses(): boolean {
    return this.needed.some((cte) => covers(cte, this.query));
  }

  words(span: Span): string {
    return wordsOf(this.outline, span);
  }

  /** A clause with its keywords; '' if the query has none. */
  clause(clause: Clause | undefined): string {
    return clause ? this.words(withKeywords(clause)) : '';
  }

  /** The cores and their set operators, without WITH, ORDER BY or LIMIT. */
  get body(): string {
    const { cores, start, end } = this.query;
    return this.words({ start: cores[0]?.start ?? start, end: cores.at(-1)?.end ?? end });
  }

  /** `select`, after the CTEs that the query needs and any `extra` ones. */
  sql(select: string, extra: string[] = []): string {
    const others = this.needed.filter((cte) => !covers(cte, this.query));
    const ctes = [...others.map((cte) => this.words(cte)), ...extra];
    const isRecursive = this.needed.some((cte) => this.outline.queryOf(cte)?.recursive);
    return ctes.length > 0 ? `WITH ${isRecursive ? 'RECURSIVE ' : ''}${ctes.join(', ')} ${select}` : select;
  }
}
