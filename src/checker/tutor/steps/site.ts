import { code } from '../../../core/words.ts';
import { contains, type Outline, type Span } from '../../../sql/outline.ts';
import { wordsOf } from '../../../sql/query-part.ts';
import { nameOf } from '../../../sql/tokens/tokens.ts';
import type { Clause, ColumnReference, Node } from '../../../sql/tree/nodes.ts';
import { extentOf, sizeOf, type Reading } from './align/reading.ts';
import type { Correction, Piece } from './correction.ts';

const LONGEST_QUOTE = 60;

export function quoted(outline: Outline, span: Span): string {
  const text = wordsOf(outline, span).replace(/\s+/g, ' ').replaceAll('`', '"');
  return code(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE).replace(/ ?[\p{L}\d_']+$/u, '')} …` : text);
}

const clausesAt = (outline: Outline, index: number): Clause[] =>
  outline
    .find('clause')
    .filter((clause) => contains(extentOf(clause), index))
    .sort((a, b) => b.keyword - a.keyword);

/** One step in its setting: what it takes out and puts in, and in which clause. */
export class Site {
  readonly piece: Piece;
  readonly answer: Reading;
  readonly corrected: Reading;
  readonly correction: Correction;
  /** The keys of the tokens that go and that come. A value has none. */
  readonly removed: string[];
  readonly added: string[];
  /** The innermost clause, such as `WHERE` or a window's `PARTITION BY`; '' outside any. */
  readonly clause: string;
  /** That clause is part of a window or a call. */
  readonly isInCall: boolean;
  /** The clause of a query that holds it, and how deep that query lies. */
  readonly mainClause: string;
  readonly depth: number;
  /** It is in a query whose rows another one reads in FROM. */
  readonly isInSource: boolean;

  constructor(correction: Correction, piece: Piece) {
    const { reading: answer, correctedReading: corrected } = correction;
    this.piece = piece;
    this.correction = correction;
    this.answer = answer;
    this.corrected = corrected;
    this.removed = answer.outline.all(piece.before).map((index) => answer.outline.key(index));
    this.added = corrected.outline.all(piece.after).map((index) => corrected.outline.key(index));
    const [{ outline }, span] = sizeOf(piece.after) > 0 ? [corrected, piece.after] : [answer, piece.before];
    const at = outline.all(span).find((index) => outline.key(index) !== ')') ?? span.start;
    const clauses = clausesAt(outline, at);
    const isMain = (clause: Clause): boolean => ['core', 'query'].includes(outline.parentOf(clause)?.kind ?? '');
    const queries = outline.around(at).filter((node) => node.kind === 'query');
    this.clause = clauses[0]?.name ?? '';
    this.isInCall = clauses[0] !== undefined && this.clause !== 'ON' && !isMain(clauses[0]);
    this.mainClause = clauses.find(isMain)?.name ?? '';
    this.depth = queries.length;
    this.isInSource = queries.some(({ role }) => role === 'cte' || role === 'source');
  }

  get quote(): string {
    return quoted(this.answer.outline, this.piece.before);
  }

  /** The smallest part of the answer of one of these kinds that holds what goes, or that ends where something comes. */
  holder(...kinds: Node['kind'][]): Node | undefined {
    const { start, end } = this.piece.before;
    const nodes = this.answer.outline.around(end > start ? start : start - 1);
    const home = nodes.find((node) => node.kind === 'query' && node.end >= end);
    return nodes.slice(0, home && nodes.indexOf(home)).find((node) => kinds.includes(node.kind) && node.end >= end);
  }

  /** That part as a quotation, or else what goes. */
  quoteOf(...kinds: Node['kind'][]): string {
    const holder = this.holder(...kinds);
    return holder ? quoted(this.answer.outline, holder) : sizeOf(this.piece.before) > 0 ? this.quote : 'this';
  }

  /** The nodes of a kind that the step's new words begin. */
  newNodes<Kind extends Node['kind']>(kind: Kind): Extract<Node, { kind: Kind }>[] {
    const isNew = (node: Node): boolean =>
      contains(this.piece.after, node.kind === 'column' ? node.end - 1 : node.start) &&
      this.correction.words[node.kind === 'column' ? node.end - 1 : node.start]?.source === undefined;
    return this.corrected.outline.find(kind).filter(isNew);
  }

  /** The columns that the step brings in. */
  get newColumns(): string[] {
    const own = this.answer.outline.find('column', this.piece.before).map(({ name }) => name);
    // A name that only a right answer has would mean nothing to the reader.
    const written = this.answer.outline.tokens.map(nameOf);
    const known = this.newNodes('column').filter(
      (column) => written.includes(column.name) || this.corrected.names.originOf(column)?.column === column.name,
    );
    const spelt = (column: ColumnReference): string =>
      this.corrected.names.originOf(column)?.table.columns.find(({ name }) => name.toLowerCase() === column.name)
        ?.name ?? column.name;
    return [...new Set(known.filter(({ name }) => !own.includes(name)).map(spelt))];
  }

  get newTables(): string[] {
    const sources = this.corrected.outline.find('source').filter(({ item }) => contains(this.piece.after, item.start));
    const stored = sources.flatMap((source) => this.corrected.names.relationOf(source).stored?.name ?? []);
    return [...new Set(stored)].filter((name) => !this.removed.includes(name.toUpperCase()));
  }

  /** The other step, if this one only takes a condition from its place to that one's, or the other way round. */
  get move(): Site | undefined {
    const { correction, piece } = this;
    const testsOf = ({ before, after }: Piece, wantsRemoval: boolean): string[] => {
      const [reading, span, other] = wantsRemoval ? [this.answer, before, after] : [this.corrected, after, before];
      return sizeOf(other) > 0
        ? []
        : reading.outline.find('binary', span).map((test) => reading.words(test).sort().join());
    };
    const isRemoval = sizeOf(piece.after) === 0;
    const partner = correction.pieces.find((other) =>
      testsOf(other, !isRemoval).some((test) => testsOf(piece, isRemoval).includes(test)),
    );
    return partner && new Site(correction, partner);
  }

  /** Whether the step brings in one of these words. */
  brings(...keys: string[]): boolean {
    return keys.some((key) => this.added.includes(key) && !this.removed.includes(key));
  }

  drops(...keys: string[]): boolean {
    return keys.some((key) => this.removed.includes(key) && !this.added.includes(key));
  }
}
