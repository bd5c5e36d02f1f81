import type { Row } from '../../../core/result.ts';
import type { Table } from '../../../core/schema.ts';
import { isAggregate, isGrouped } from '../../../sql/calls.ts';
import { conjuncts } from '../../../sql/conditions.ts';
import { groupedExpressions } from '../../../sql/grouping.ts';
import { covers, replace, type Edit } from '../../../sql/outline.ts';
import { cteOf, selectItems, ungrouped, withKeywords } from '../../../sql/queries.ts';
import { quoteName } from '../../../sql/quote.ts';
import type { ColumnReference, Core, Expression, Query, Source, Span, Star } from '../../../sql/tree/nodes.ts';
import type { Answer } from './answer.ts';
import { unproved } from './data.ts';
import { shortCode } from './phrases.ts';

/** Joins that make more rows than this are not looked into. */
const MAX_JOINED = 300_000;
const MAX_SORTED = 5000;

/** Something that has a value in each row. */
export interface Term {
  sql: string;
  /** How a sentence names it. */
  label: string;
  /** Those of the block's sources that it reads. */
  sources: Source[];
  /** Set when it is no more than a column. */
  column?: string;
  expression?: Expression;
}

export interface Output extends Term {
  /** What its value needs: one row, a subquery, the row's group, or the other rows of the result. */
  needs: 'row' | 'subquery' | 'group' | 'window';
  span: Span;
}

/** Some of a block's rows, or with `having`, some of its groups. */
export interface Rows {
  from: string;
  where: string[];
  having?: string[];
}

/** SQL for the outer row's values, which lets a correlated subquery run alone. */
export type Bindings = ReadonlyMap<ColumnReference, string>;

export const only = (rows: Rows, ...tests: string[]): Rows =>
  rows.having ? { ...rows, having: [...rows.having, ...tests] } : { ...rows, where: [...rows.where, ...tests] };

export const allOf = (tests: readonly string[]): string => tests.map((test) => `(${test})`).join(' AND ') || '1 = 1';
export const fails = (test: string): string => `CASE WHEN ${test} THEN 0 ELSE 1 END = 1`;

/** One SELECT, UPDATE or DELETE of an answer, whose rows can be asked for at each stage. */
export class Block {
  readonly answer: Answer;
  readonly query: Query;
  readonly core: Core;
  /** Joins in parentheses count as one. */
  readonly sources: Source[];
  readonly isGrouped: boolean;
  /** The tests in WHERE that join two sources, as they do after a comma. */
  readonly links: Expression[];
  /** The other tests in WHERE that must all be true. */
  readonly filters: Expression[];
  readonly bindings: Bindings;
  private joinedSize: Promise<number> | undefined;

  constructor(answer: Answer, core: Core, bindings: Bindings = new Map()) {
    this.answer = answer;
    this.core = core;
    this.bindings = bindings;
    this.query = answer.outline.queryOf(core) ?? unproved();
    this.sources = [...new Set([core.target ?? [], core.from?.items ?? []].flat())];
    this.isGrouped = isGrouped(answer.outline, core);
    const tests = conjuncts(core.where?.test);
    this.links = tests.filter((test) => this.isLink(test));
    this.filters = tests.filter((test) => !this.links.includes(test));
  }

  private isLink(test: Expression): boolean {
    if (test.kind !== 'binary' || !['=', '=='].includes(test.operator)) return false;
    const [left = [], right = []] = [test.left, test.right].map((side) => this.sourcesIn(side));
    const last = this.sourcesIn(test).at(-1);
    const isBetweenTwo = left.length === 1 && right.length === 1 && left[0] !== right[0];
    return isBetweenTwo && !this.hasSubquery(test) && !last?.on && !last?.using && !last?.natural;
  }

  hasSubquery(span: Span): boolean {
    return this.answer.outline.find('subquery', span).length > 0;
  }

  /** The select item of this block that a name is an alias of. */
  private itemOf(reference: ColumnReference): Expression | undefined {
    const { item } = this.answer.resolver.meaningOf(reference);
    return item && covers(this.core, item) && this.answer.outline.queryOf(item) === this.query
      ? item.expression
      : undefined;
  }

  /** In the order of FROM. */
  sourcesIn(span: Span): Source[] {
    const { outline, resolver } = this.answer;
    const read = outline.find('column', span).flatMap((reference) => {
      const item = this.itemOf(reference);
      if (item) return this.sourcesIn(item);
      const [owner] = resolver.meaningOf(reference).owners;
      if (owner) return this.sources.filter((source) => covers(source, owner.source));
      return this.sources.filter((source) => !resolver.relationOf(source).isComplete);
    });
    return this.sources.filter((source) => read.includes(source));
  }

  /** The columns that a span takes from the queries around this one. */
  outerColumnsIn(span: Span): ColumnReference[] {
    return this.answer.outline.find('column', span).filter((reference) => {
      const { owners, item } = this.answer.resolver.meaningOf(reference);
      const meant = owners[0]?.source ?? item;
      return meant && !covers(this.query, meant);
    });
  }

  /** A span with its aliases and outer columns spelt out, so that it can stand anywhere. */
  sql(span: Span): string {
    const edits = this.answer.outline.find('column', span).flatMap((reference): Edit[] => {
      const item = this.itemOf(reference);
      const text = item ? `(${this.sql(item)})` : this.bindings.get(reference);
      return text ? [replace(reference, text)] : [];
    });
    return this.answer.outline.edited(edits, span);
  }

  term(written: Expression): Term {
    const expression = ungrouped(written);
    const meant = expression.kind === 'column' ? ungrouped(this.itemOf(expression) ?? expression) : expression;
    return {
      sql: this.sql(expression),
      label: expression.kind === 'subquery' ? 'the subquery’s value' : this.answer.quote(expression),
      sources: this.sourcesIn(expression),
      column: meant.kind === 'column' ? meant.name : undefined,
      expression,
    };
  }

  private aliasOf({ aliasAt = -1 }: Source): string {
    return this.answer.outline.token(aliasAt).text;
  }

  /** A column of a source, by the name that the engine gives it. */
  columnTerm(source: Source, name: string): Term {
    const prefix = this.aliasOf(source) && `${this.aliasOf(source)}.`;
    const label = shortCode((this.sources.length > 1 ? prefix : '') + name);
    return { sql: prefix + quoteName(name), label, sources: [source], column: name.toLowerCase() };
  }

  async columnsOf(source: Source): Promise<Term[]> {
    const alias = this.aliasOf(source);
    const select = alias ? `SELECT ${alias}.* ${this.joined().from}` : `SELECT * ${this.alone(source).from}`;
    const names = await this.answer.data.database.compile(this.withCtes(select));
    // SQLite renames the second of two columns with one name, and PostgreSQL cannot tell them apart.
    if (new Set(names).size < names.length) unproved();
    return names.map((name) => this.columnTerm(source, name));
  }

  tableOf(source: Source): Table | undefined {
    return this.answer.resolver.relationOf(source).stored;
  }

  keyOf(source: Source): Term[] {
    return (this.tableOf(source)?.primaryKey ?? []).map((name) => this.columnTerm(source, name));
  }

  /** The subquery or CTE that a source reads. */
  queryOf(source: Source): Query | undefined {
    return source.query ?? cteOf(this.answer.outline, source)?.body;
  }

  /** How a sentence names a source. */
  nameOf(source: Source): string {
    const isRepeated = this.sources.some((other) => other !== source && other.table === source.table);
    if (source.table)
      return isRepeated ? this.answer.quote(source.item) : shortCode(this.tableOf(source)?.name ?? source.table);
    if (source.nested) return 'the join in parentheses';
    return this.aliasOf(source) ? shortCode(this.aliasOf(source)) : 'the subquery';
  }

  private needsOf(expression: Expression): Output['needs'] {
    const calls = this.answer.outline.own('call', expression);
    if (calls.some(({ over }) => over)) return 'window';
    if (calls.some(isAggregate)) return 'group';
    return this.hasSubquery(expression) ? 'subquery' : 'row';
  }

  private async starred({ qualifier }: Star): Promise<Term[]> {
    const terms: Term[] = [];
    for (const source of this.sources.filter(({ alias }) => !qualifier || alias === qualifier))
      terms.push(...(await this.columnsOf(source)));
    if (qualifier || !this.sources.some(({ using, natural }) => using || natural)) return terms;
    // USING merges columns, and each engine has its own order for them.
    const names = await this.answer.data.database.compile(this.withCtes(`SELECT * ${this.joined().from}`));
    if (new Set(names).size < names.length) unproved();
    return names.map((name) => ({
      ...(terms.find(({ column }) => column === name.toLowerCase()) ?? unproved()),
      sql: quoteName(name),
    }));
  }

  /** SQLite takes a word in double quotes for text if no column has that name. */
  isQuotedText(expression: Expression): boolean {
    const { outline, resolver } = this.answer;
    if (expression.kind !== 'column' || expression.qualifier || !outline.text(expression).startsWith('"')) return false;
    const { owners, item } = resolver.meaningOf(expression);
    return owners.length === 0 && !item && this.sourcesIn(expression).length === 0;
  }

  /** The columns of its result. */
  async outputs(): Promise<Output[]> {
    const outputs: Output[] = [];
    for (const item of selectItems(this.core)) {
      const { expression } = item;
      if (expression.kind !== 'star') {
        outputs.push({ ...this.term(expression), needs: this.needsOf(expression), span: expression });
        continue;
      }
      for (const term of await this.starred(expression)) outputs.push({ ...term, needs: 'row', span: item });
    }
    return outputs.length > 0 ? outputs : unproved();
  }

  get groupKeys(): Term[] {
    const keys = groupedExpressions(this.answer.resolver, this.core);
    const isOrdinary = (key: Expression): boolean =>
      !['literal', 'star', 'group'].includes(key.kind) &&
      !/^(ROLLUP|CUBE|GROUPING)$/.test(this.answer.outline.key(key.start));
    return keys.every(isOrdinary) ? keys.map((key) => this.term(key)) : unproved();
  }

  /** The tests that join a source to those before it. */
  joinTestsOf(source: Source): Expression[] {
    return [...conjuncts(source.on?.test), ...this.links.filter((link) => this.sourcesIn(link).at(-1) === source)];
  }

  alone(source: Source): Rows {
    return { from: `FROM ${this.sql(source.item)}`, where: [] };
  }

  /** The rows that the first `count` sources make. */
  joined(count = this.sources.length): Rows {
    const sources = this.sources.slice(0, count);
    const texts = sources.map((source, at) => {
      if (at === 0) return this.sql(source.item);
      const isAfterTarget = source.join === 'first' || (at === 1 && this.core.target);
      return isAfterTarget ? `, ${this.sql(source.item)}` : this.sql(source);
    });
    const links = this.links.filter((link) => this.sourcesIn(link).every((source) => sources.includes(source)));
    return { from: texts.length > 0 ? `FROM ${texts.join(' ')}` : '', where: links.map((link) => this.sql(link)) };
  }

  /** The rows that pass WHERE. */
  get kept(): Rows {
    return only(this.joined(), ...this.filters.map((test) => this.sql(test)));
  }

  /** Before HAVING. */
  get groups(): Rows {
    return { ...this.kept, having: [] };
  }

  /** The rows or groups that each give a row of its result. */
  get finished(): Rows {
    if (!this.isGrouped) return this.kept;
    return only(this.groups, ...(this.core.having ? [this.sql(this.core.having)] : []));
  }

  private withCtes(select: string): string {
    const part = this.answer.partOf(this.query);
    const isBound = this.outerColumnsIn(this.core).every((reference) => this.bindings.has(reference));
    const hasOuterName = (reference: ColumnReference): boolean =>
      this.answer.outline.token(reference.start).text.startsWith('"');
    // Out of its query, SQLite would take such a name for text.
    if (!isBound && this.outerColumnsIn(this.core).some(hasOuterName)) unproved();
    return this.readsItself ? unproved() : part.sql(select);
  }

  private get readsItself(): boolean {
    const { outline } = this.answer;
    return outline.find('source', this.core).some((source) => {
      const cte = cteOf(outline, source);
      return cte && covers(cte, this.core);
    });
  }

  private selecting(list: string, { from, where, having }: Rows): string {
    const keys = having ? this.groupKeys.map(({ sql }) => sql) : [];
    return [
      // Without GROUP BY, it takes an aggregate to make SQLite see a group.
      `SELECT ${list}${having ? ', count(*)' : ''} ${from} WHERE ${allOf(where)}`,
      ...(keys.length > 0 ? [`GROUP BY ${keys.join(', ')}`] : []),
      ...(having ? [`HAVING ${allOf(having)}`] : []),
    ].join(' ');
  }

  private async ask(select: string, maxRows?: number): Promise<{ rows: Row[]; truncated?: boolean }> {
    return this.answer.data.ask(this.withCtes(select), maxRows);
  }

  /** The most rows, or pairs of rows, that its joins pass over. */
  private async measureJoins(): Promise<number> {
    const isKeyed = (test: Expression): boolean =>
      test.kind === 'binary' && test.operator === '=' && test.left.kind === 'column' && test.right.kind === 'column';
    let [rows, most] = [0, 0];
    for (const [at, source] of this.sources.entries()) {
      const { using, natural, lateral, call } = source;
      const triesEveryPair =
        at > 0 && !using && !natural && !lateral && !call && !this.joinTestsOf(source).some(isKeyed);
      if (triesEveryPair) most = Math.max(most, rows * (await this.countUpTo(this.alone(source), MAX_JOINED + 1)));
      if (most > MAX_JOINED) break;
      rows = await this.countUpTo(this.joined(at + 1), MAX_JOINED + 1);
      most = Math.max(most, rows);
    }
    return most;
  }

  /** Joins can make far more rows than the tables hold, so those are counted once, and then paid for at each use. */
  private async payFor({ from }: Rows): Promise<void> {
    if (this.sources.length < 2 || this.sources.some((source) => this.alone(source).from === from)) return;
    const size = await (this.joinedSize ??= this.measureJoins());
    if (size > MAX_JOINED) unproved();
    this.answer.data.spend(Math.max(size - this.answer.data.size, 0));
  }

  private async countUpTo(rows: Rows, most: number): Promise<number> {
    const select = `SELECT count(*) FROM (${this.selecting('1 AS rowcraft_one', rows)} LIMIT ${most}) AS rowcraft_counted`;
    return Number((await this.ask(select)).rows[0]?.[0]);
  }

  /** A subquery for the number of its rows that pass WHERE, to be run inside the query around it. */
  get keptCountSql(): string {
    return `(${this.answer.partOf(this.query).sql(this.selecting('count(*)', this.kept))})`;
  }

  async count(rows: Rows, most = MAX_JOINED + 1): Promise<number> {
    await this.payFor(rows);
    return this.countUpTo(rows, most);
  }

  async has(rows: Rows): Promise<boolean> {
    return (await this.count(rows, 1)) > 0;
  }

  /** The values of some SQL in the first `most` rows. */
  async read(rows: Rows, terms: readonly Pick<Term, 'sql'>[], most: number, distinct = false): Promise<Row[]> {
    await this.payFor(rows);
    const list = (distinct ? 'DISTINCT ' : '') + [...terms.map(({ sql }) => sql), '1'].join(', ');
    const result = await this.ask(`${this.selecting(list, rows)} LIMIT ${most}`);
    return result.rows.map((row) => row.slice(0, terms.length));
  }

  async first(rows: Rows, terms: readonly Pick<Term, 'sql'>[]): Promise<Row> {
    return (await this.read(rows, terms, 1))[0] ?? unproved();
  }

  /** Aggregates over the rows' `values`, which they name `v0`, `v1` and so on. */
  async summary(rows: Rows, values: readonly string[], aggregates: readonly string[]): Promise<Row> {
    await this.payFor(rows);
    const inner = this.selecting(
      [...values.map((sql, at) => `${sql} AS v${at}`), '1 AS rowcraft_one'].join(', '),
      rows,
    );
    return (await this.ask(`SELECT ${aggregates.join(', ')} FROM (${inner}) AS rowcraft_summed`)).rows[0] ?? unproved();
  }

  /** How many rows there are, and how many of them pass each test. */
  async tally(rows: Rows, tests: readonly Expression[]): Promise<{ total: number; passing: number[] }> {
    const isRunForEachRow = (test: Expression): boolean =>
      this.answer.outline.find('subquery', test).some((subquery) => this.sourcesIn(subquery).length > 0);
    if (tests.some(isRunForEachRow)) this.answer.data.spendOnLookUps(await this.count(rows));
    const outcomes = tests.map((test) => `CASE WHEN ${this.sql(test)} THEN 1 END`);
    const counts = await this.summary(rows, outcomes, ['count(*)', ...tests.map((_, at) => `count(v${at})`)]);
    const [total = 0, ...passing] = counts.map(Number);
    return { total, passing };
  }

  /** Its result before any LIMIT, with more columns after its own. */
  async resultWith(extras: readonly string[], isSorted: boolean): Promise<{ rows: Row[]; truncated?: boolean }> {
    const { core, query, answer } = this;
    const { end } = core.select ?? unproved();
    answer.payForUnlimited(query);
    const more = extras.map((sql, at) => `, ${sql} AS rowcraft_${at}`).join('');
    const order = isSorted && query.orderBy ? answer.words(withKeywords(query.orderBy)) : '';
    return this.ask(
      `${this.sql({ start: core.start, end })}${more} ${end < core.end ? this.sql({ start: end, end: core.end }) : ''} ${order}`,
      MAX_SORTED,
    );
  }
}
