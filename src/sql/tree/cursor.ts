import type { EngineName } from '../../core/exercise.ts';
import { DIALECTS, type Dialect } from '../tokens/dialects.ts';
import { nameOf, unquoted, type Token } from '../tokens/tokens.ts';
import type { ErrorNode, List, Node, Span } from './nodes.ts';

/** Deeper than either engine goes in a browser, and far from the end of the stack. */
const MAX_DEPTH = 400;

const CLAUSE_WORDS = new Set('SELECT FROM WHERE GROUP HAVING ORDER LIMIT UNION INTERSECT EXCEPT RETURNING'.split(' '));
export const JOIN_WORDS = ['NATURAL', 'INNER', 'CROSS', 'LEFT', 'RIGHT', 'FULL', 'OUTER'];

/** The parser's place in the tokens. It never goes back, so a text is read in linear time. */
export class Cursor {
  /** Every node so far, each after those that it holds. */
  readonly nodes: Node[] = [];
  readonly dialect: Dialect;
  readonly isPostgres: boolean;
  at = 0;
  /** Where the statement, or the parentheses that the cursor is in, end. */
  end = 0;
  private depth = 0;
  private readonly tokens: readonly Token[];
  private readonly partners: ReadonlyMap<number, number>;

  constructor(tokens: readonly Token[], partners: ReadonlyMap<number, number>, dialect: EngineName) {
    this.tokens = tokens;
    this.partners = partners;
    this.dialect = DIALECTS[dialect];
    this.isPostgres = this.dialect.hasPostgresForms;
  }

  get isDone(): boolean {
    return this.at >= this.end;
  }

  token(ahead = 0): Token | undefined {
    return this.at + ahead < this.end ? this.tokens[this.at + ahead] : undefined;
  }

  key(ahead = 0): string {
    return this.token(ahead)?.key ?? '';
  }

  /** How far ahead the token is that follows the one `ahead`, or follows the `)` or `]` that closes it. */
  past(ahead = 0): number {
    return Math.max((this.partners.get(this.at + ahead) ?? 0) - this.at, ahead) + 1;
  }

  has(phrase: string): boolean {
    // Most phrases fail at their first word, and are not worth splitting.
    return phrase.startsWith(this.key()) && phrase.split(' ').every((key, ahead) => this.key(ahead) === key);
  }

  /** Passes the first of the phrases that comes next, and gives it; '' if none does. */
  take(...phrases: string[]): string {
    const phrase = phrases.find((candidate) => this.has(candidate)) ?? '';
    if (phrase) this.at += phrase.split(' ').length;
    return phrase;
  }

  expect(...phrases: string[]): void {
    if (!this.take(...phrases)) this.error(this.at);
  }

  /** Passes one token, or a `(` or `[` with all that it holds. */
  skip(): void {
    this.at = Math.min(this.at + this.past(), this.end);
  }

  isName(ahead = 0): boolean {
    const token = this.token(ahead);
    return token?.kind === 'quoted' || (token?.kind === 'word' && !this.dialect.reserved.has(token.key));
  }

  /** Any word will do, as this is where only a name can stand. SQLite takes a string for one too. */
  name(): string {
    const token = this.token();
    const isString = token?.kind === 'string' && !this.isPostgres;
    if (token?.kind !== 'word' && token?.kind !== 'quoted' && !isString) return (this.error(this.at), '');
    this.at++;
    return isString ? unquoted(token).toLowerCase() : nameOf(token);
  }

  /** Names in parentheses, each perhaps with a type or a collation. */
  names(): string[] {
    return this.enclosed(() =>
      this.separated(() => {
        const name = this.name();
        while (!this.isDone && this.key() !== ',') this.skip();
        return name;
      }),
    );
  }

  /** Ends a node here. */
  node<Made extends Node>(start: number, fields: Omit<Made, keyof Span>): Made {
    const node = Object.assign(fields, { start, end: this.at }) as Made;
    this.nodes.push(node);
    return node;
  }

  error(start: number): ErrorNode {
    return this.node<ErrorNode>(start, { kind: 'error' });
  }

  /** Makes an error of all before the next token that `isStop`. */
  skipTo(isStop: () => boolean = (): boolean => false): void {
    const start = this.at;
    while (!this.isDone && !isStop()) this.skip();
    if (this.at > start) this.error(start);
  }

  /** Whether a new part of a query begins here, in any text. Reading can start again there after an error. */
  isAtClause(): boolean {
    const key = this.key();
    if (key === 'WINDOW') return this.isPostgres || (this.key(2) === 'AS' && this.key(3) === '(');
    return CLAUSE_WORDS.has(key) || (this.isPostgres && ['OFFSET', 'FETCH', 'FOR', 'INTO'].includes(key));
  }

  /** Whether a word ends a select item, where PostgreSQL takes nearly any for an alias. */
  isAtLabel(): boolean {
    const isLast = this.token(1) === undefined || [',', 'FROM'].includes(this.key(1));
    return (
      this.isPostgres &&
      isLast &&
      this.token()?.kind === 'word' &&
      !this.isAtClause() &&
      !/^(AS|ISNULL|NOTNULL)$/.test(this.key())
    );
  }

  /** Whether a space or a comment stands before a token. */
  isSpaced(ahead = 0): boolean {
    return this.token(ahead)?.from !== this.token(ahead - 1)?.to;
  }

  /** How many words such as LEFT OUTER JOIN come next; 0 if no join begins here. */
  joinLength(): number {
    let ahead = 0;
    while (ahead < 3 && JOIN_WORDS.includes(this.key(ahead))) ahead++;
    return this.key(ahead) === 'JOIN' ? ahead + 1 : 0;
  }

  /** Calls `read`. Past the greatest depth, it skips the rest of the parentheses and calls `giveUp` instead. */
  nested<T>(read: () => T, giveUp: (start: number) => T): T {
    if (this.depth >= MAX_DEPTH) {
      const start = this.at;
      this.at = Math.max(this.end, start);
      return giveUp(start);
    }
    this.depth++;
    const made = read();
    this.depth--;
    return made;
  }

  /** Reads what is inside the `(` or `[` that comes next. One that is never closed holds all that `read` takes. */
  enclosed<T>(read: () => T): T {
    const outerEnd = this.end;
    const isOpen = ['(', '['].includes(this.key());
    const close = isOpen ? this.partners.get(this.at) : undefined;
    if (isOpen) this.at++;
    if (close === undefined) this.error(this.at);
    else this.end = close;
    const made = read();
    if (close !== undefined) {
      this.skipTo();
      this.at = close + 1;
    }
    this.end = outerEnd;
    return made;
  }

  /** Items with commas between. What stands between an item and the next comma is an error, unless it `isEnd`. */
  separated<Item>(read: () => Item, isEnd: () => boolean = (): boolean => this.isAtClause()): Item[] {
    const items: Item[] = [];
    do {
      items.push(read());
      this.skipTo(() => this.key() === ',' || isEnd());
    } while (this.take(','));
    return items;
  }

  /** The clause that these keywords begin, if they come next. */
  list<Item>(name: string, read: () => Item, isEnd?: () => boolean): List<Item> | undefined {
    const keyword = this.at;
    if (!this.take(name)) return undefined;
    const start = this.at;
    return this.node<List<Item>>(start, { kind: 'clause', keyword, name, items: this.separated(read, isEnd) });
  }
}
