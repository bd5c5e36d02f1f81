import { distinct } from '../../core/distinct.ts';
import type { Database } from '../../engine/engine.ts';
import type { Probe } from '../../core/exercise.ts';
import { attempt, FailureError } from '../../core/failure.ts';
import { Random } from '../../core/random.ts';
import { storedColumns, type ForeignKey, type Table } from '../../core/schema.ts';
import { isWrite, splitStatements, type Statement } from '../../sql/tokens/statements.ts';
import type { Constant } from '../generate/aims.ts';
import { tableRules } from '../generate/column-rules.ts';
import { plainName } from '../generate/integrity.ts';
import { cellOf, type World } from '../generate/world.ts';
import type { Brief } from './brief.ts';
import { takes } from './conduct.ts';
import { boundsIn, rulesOf, type Rule } from './rules.ts';
import { selectFrom, tableName, Writer, type Fields } from './statements.ts';
import { valuesOf, type Values } from './values.ts';

/** The solution's design in an open database, with all that trials are made from. */
export interface OpenDesign {
  database: Database;
  world: World;
  brief: Brief;
  script: Statement[];
  probes: Probe[];
  /** The answer's text, whose constants are worth trying. */
  answer: string;
  hints: Constant[];
  /** Each `table.column` that has a default. */
  defaulted: Set<string>;
  /** A key may be one that PostgreSQL lets a statement set only with OVERRIDING SYSTEM VALUE. */
  mayHaveIdentity: boolean;
}

const SEED = 20_250_701;
const MAX_ROWS = 200;
const MAX_BASES = 5;
const TRIES = 24;
const FIRST_KEY = 9001;

export const picked = (row: Fields, columns: readonly string[]): Fields =>
  Object.fromEntries(columns.flatMap((column) => (column in row ? [[column, row[column] ?? null]] : [])));

/** The rows that the author's probes put into a table, then those that it holds. Every right answer takes their values. */
async function knownRows({ database, probes }: OpenDesign, table: Table): Promise<Fields[]> {
  const read = async (): Promise<Fields[]> =>
    (await database.execute(`${selectFrom(table)} LIMIT ${MAX_ROWS}`)).rows.map((row) =>
      Object.fromEntries(table.columns.map(({ name }, index) => [name, cellOf(row[index] ?? null)])),
    );
  const held = await read();
  const known: Fields[] = [];
  for (const { given = '', sql, expect } of probes) {
    const writes = splitStatements(expect === 'fails' ? given : `${given}\n;${sql}`, database.dialect).filter(isWrite);
    await database.execute('BEGIN');
    for (const statement of writes) await attempt(database.execute(statement.sql));
    const rows = writes.length > 0 ? await attempt(read()) : [];
    if (!(rows instanceof FailureError)) known.push(...rows.slice(held.length));
    await database.rollBack();
  }
  return [...known, ...held];
}

/** One table of the solution, with rows that it takes. */
export class Subject {
  readonly table: Table;
  readonly writer: Writer;
  readonly rules: Rule[];
  readonly random = new Random(SEED);
  /** The stored columns that an answer is known to have. */
  readonly columns: string[];
  readonly values = new Map<string, Values>();
  /** Inserts of the parents that its rows need. */
  readonly given: string[] = [];
  /** Rows that the solution takes, each alone, and that its rules treat differently. */
  readonly bases: Fields[] = [];
  /** For each foreign key, values that it can have. */
  readonly links = new Map<ForeignKey, Fields[]>();
  /** A key whose values mean nothing. */
  readonly surrogate: string | undefined;
  private readonly design: OpenDesign;
  private severalRows: Fields[] | undefined;
  private nextKey = FIRST_KEY;

  private constructor(design: OpenDesign, table: Table) {
    const { database, script, brief, world, mayHaveIdentity } = design;
    const isReferred = (column: string): boolean =>
      world.schema.tables.some(({ foreignKeys }) =>
        foreignKeys.some((key) => key.table === table.name && key.references.includes(column)),
      );
    this.design = design;
    this.table = table;
    this.writer = new Writer(table, database.dialect, mayHaveIdentity);
    this.rules = rulesOf(table, script, database.dialect);
    this.columns = storedColumns(table)
      .map(({ name }) => name)
      .filter((name) => brief.namesColumn(table, name) || isReferred(name));
    const key = table.generatedKey ?? (table.primaryKey.join() === 'id' ? 'id' : '');
    const isNumbered = table.columns.some(({ name, type }) => name === key && /int/i.test(type));
    const isChecked = table.checks.some((check) => check.split(/\W+/).includes(key));
    this.surrogate = isNumbered && this.columns.includes(key) && !this.isLink(key) && !isChecked ? key : undefined;
  }

  /** `made` holds the subjects so far, so that each is made once and a cycle of foreign keys ends. */
  static async of(design: OpenDesign, table: Table, made: Map<Table, Subject>): Promise<Subject> {
    const subject = made.get(table) ?? new Subject(design, table);
    if (made.has(table)) return subject;
    made.set(table, subject);
    const known = await knownRows(design, table);
    for (const key of table.foreignKeys) await subject.link(key, made);
    for (const column of table.columns) {
      const sources = {
        samples: known.flatMap((row) => row[column.name] ?? []),
        rules: subject.rulesOn(column.name),
        hints: design.hints,
        checked: tableRules(table, [], design.database.dialect),
        domain: design.world.domains[`${table.name}.${column.name}`],
      };
      subject.values.set(column.name, valuesOf(column, sources));
    }
    if (subject.surrogate) {
      const { rows } = await design.database.execute(
        `SELECT max(${plainName(subject.surrogate)}) FROM ${tableName(table)}`,
      );
      subject.nextKey = Math.max(FIRST_KEY, (Number(rows[0]?.[0]) || 0) + 1);
    }
    await subject.findBases(known);
    return subject;
  }

  isLink(column: string): boolean {
    return this.table.foreignKeys.some(({ columns }) => columns.includes(column));
  }

  rulesOn(column: string): Rule[] {
    return this.rules.filter(({ columns }) => columns.includes(column));
  }

  /** The sets of columns by which the solution tells rows apart. */
  get keys(): string[][] {
    const keys = [...this.table.uniques, ...this.rules.flatMap(({ key }) => (key?.length ? [key] : []))];
    return keys.filter((key) => key.every((column) => this.columns.includes(column)));
  }

  /** The dataset's rows are the same under every design. A new table's ids are not, so parents are added to it. */
  private async link(key: ForeignKey, made: Map<Table, Subject>): Promise<void> {
    const { world, brief, database } = this.design;
    const parent = world.schema.tables.find(({ name }) => name === key.table);
    if (!parent) return;
    const columns = key.references.flatMap((name) => parent.columns.filter((column) => column.name === name));
    const held = brief.isOld(parent)
      ? await database.execute(`${selectFrom({ ...parent, columns })} LIMIT ${MAX_ROWS}`)
      : undefined;
    let targets = held?.rows.map((row) => row.map(cellOf)) ?? [];
    if (targets.length === 0 && parent !== this.table) {
      const subject = await Subject.of(this.design, parent, made);
      const rows = await subject.several();
      const inserts = [...subject.given, ...rows.map((row) => subject.writer.insert(row))];
      this.given.push(...inserts.filter((sql) => !this.given.includes(sql)));
      targets = rows.map((row) => key.references.map((column) => row[column] ?? null));
    }
    this.links.set(
      key,
      targets.map((cells) => Object.fromEntries(key.columns.map((column, index) => [column, cells[index] ?? null]))),
    );
  }

  /** Up to three rows that the solution takes together. */
  async several(): Promise<Fields[]> {
    if (this.severalRows || !this.bases[0]) return this.severalRows ?? [];
    const rows = [this.bases[0]];
    for (let next; rows.length < 3 && (next = await this.unlike(rows));) rows.push(next);
    return (this.severalRows = rows);
  }

  takes(rows: readonly Fields[]): Promise<boolean> {
    return takes(this.design.database, [...this.given, ...rows.map((row) => this.writer.insert(row))]);
  }

  renumbered(row: Fields): Fields {
    return this.surrogate ? picked({ ...row, [this.surrogate]: this.nextKey++ }, this.columns) : row;
  }

  /** The row with new values in some columns, unlike those of `others` where it can be. The first try takes the plainest. */
  varied(row: Fields, columns: readonly string[], others: readonly Fields[], isFirstTry = false): Fields {
    const choose = (choices: Fields[]): Fields => {
      const isNew = (choice: Fields): boolean =>
        others.every((other) => Object.keys(choice).some((column) => choice[column] !== other[column]));
      const open = choices.some(isNew) ? choices.filter(isNew) : choices;
      return open.length > 0 && !isFirstTry ? this.random.pick(open) : (open[0] ?? {});
    };
    const changed = { ...row };
    for (const column of columns.filter((name) => name !== this.surrogate && !this.isLink(name)))
      Object.assign(
        changed,
        choose(distinct(this.values.get(column)?.plain ?? []).map((value) => ({ [column]: value }))),
      );
    // Two links to one table get different rows, as a design may forbid a row to point twice at one.
    const used = new Set<string>();
    for (const [key, targets] of this.links) {
      const mark = (target: Fields): string => [key.table, ...Object.values(target)].join();
      if (key.columns.some((column) => columns.includes(column)))
        Object.assign(changed, choose(targets.filter((target) => !used.has(mark(target)))));
      used.add(mark(picked(changed, key.columns)));
    }
    return picked(changed, this.columns);
  }

  /** A row that the solution takes after `rows`, and that shares as little with them as it can. */
  async unlike(rows: readonly Fields[], model: Fields = rows[0] ?? {}): Promise<Fields | undefined> {
    const filled = this.columns.filter((column) => model[column] !== null);
    const keyed = this.keys.flat();
    for (let tries = 0; tries < TRIES; tries++) {
      const columns = filled.filter(
        (column) => tries < TRIES / 2 || keyed.includes(column) || this.rulesOn(column).length === 0,
      );
      const row = this.varied(model, columns, rows, tries === 0);
      const next = this.renumbered(row);
      if (await this.takes([...rows, next])) return next;
    }
    return undefined;
  }

  private async settled(model: Fields): Promise<Fields | undefined> {
    const isDangling = ([key, targets]: [ForeignKey, Fields[]]): boolean =>
      key.columns.every((column) => model[column] !== null) &&
      !targets.some((target) => key.columns.every((column) => target[column] === model[column]));
    const unset = this.columns.filter((column) => !(column in model));
    const dangling = [...this.links].filter(isDangling).flatMap(([key]) => key.columns);
    const blank = Object.fromEntries(dangling.map((column) => [column, null]));
    const start = this.renumbered(this.varied({ ...model, ...blank }, [...unset, ...dangling], [], true));
    const keyed = this.keys.flat();
    const tied = this.rules.filter(({ columns }) => columns.length > 1).flatMap(({ columns }) => columns);
    // A row that is known to be good may repeat a key. A made-up one more likely breaks a rule on two columns.
    const suspects = unset.length > 0 && tied.length > 0 ? tied : keyed;
    for (let tries = 0; tries < 3 * TRIES; tries++) {
      const columns = tries < TRIES ? suspects.filter(() => this.random.chance(0.6)) : this.columns;
      const row = tries === 0 ? start : this.varied(start, columns, [start]);
      if (await this.takes([row])) return row;
    }
    return undefined;
  }

  private async findBases(known: Fields[]): Promise<void> {
    const ruled = distinct(this.rules.filter(({ columns }) => columns.length > 1).flatMap(({ columns }) => columns));
    const bounds = new Map(ruled.map((column) => [column, this.rules.flatMap((rule) => boundsIn(rule, column))]));
    const shapeOf = (row: Fields): string =>
      ruled.map((column) => (row[column] === null ? 'null' : bounds.get(column)?.indexOf(row[column] ?? ''))).join();
    const gaps = (row: Fields): number => Object.values(row).filter((cell) => cell === null).length;
    const models = new Map<string, Fields>();
    for (const row of known.toSorted((a, b) => gaps(a) - gaps(b)))
      if (!models.has(shapeOf(row))) models.set(shapeOf(row), row);
    // Rows that hold a rule's constants are the ones that it is about.
    const hits = (row: Fields): number =>
      ruled.filter((column) => bounds.get(column)?.includes(row[column] ?? '')).length;
    const chosen = [...models.values()].sort((a, b) => hits(b) - hits(a)).slice(0, MAX_BASES);
    for (const model of chosen.length > 0 ? chosen : [{}]) {
      const row = await this.settled(picked(model, this.columns));
      if (row) this.bases.push(row);
    }
    // Where no known row has a value that a partial key or a trigger singles out, one is made.
    const [first] = this.bases;
    for (const rule of this.rules.filter(({ key }) => key)) {
      for (const column of rule.columns.filter((name) => this.columns.includes(name) && !this.isLink(name))) {
        const { plain = [] } = this.values.get(column) ?? {};
        const isSingledOut = boundsIn(rule, column).length > 0 || !rule.key?.includes(column);
        for (const value of isSingledOut ? distinct([...boundsIn(rule, column), ...plain.slice(0, 3), null]) : []) {
          if (!first || this.bases.length >= MAX_BASES || this.bases.some((row) => row[column] === value)) continue;
          const row = this.renumbered({ ...first, [column]: value });
          if (await this.takes([row])) this.bases.push(row);
        }
      }
    }
  }
}
