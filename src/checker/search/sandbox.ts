import type { Engine, Scratch } from '../../engine/engine.ts';
import { using } from '../../engine/using.ts';
import { storedColumns, type Cell, type SmallDatabase, type Table } from '../../core/schema.ts';
import { outlineOf, type Form } from '../../sql/outline.ts';
import { sourcesOf } from '../../sql/queries.ts';
import { aimsOf, type Aims } from '../generate/aims.ts';
import { COMMON_ROWS, Generator, maxRowsFor } from '../generate/generator.ts';
import { Integrity, rowCount } from '../generate/integrity.ts';
import { makePlan, type Plan } from '../generate/plan.ts';
import { assumedOf, cellOf, domainConditions, selectBreaking, type World } from '../generate/world.ts';
import type { Comparator, Compared } from './comparator.ts';

/** Some tables to load, each with the query that finds its rows that break an assumption. */
interface Scope {
  tables: Table[];
  audits: { table: Table; sql: string }[];
}

export interface Trial extends Compared {
  /** The database as it was loaded, without any rows that broke a rule. */
  database: SmallDatabase;
}

/** Where small databases are tried for some queries: the first is the solution. */
export class Sandbox {
  readonly world: World;
  readonly scratch: Scratch;
  readonly plan: Plan;
  readonly aims: readonly Aims[];
  readonly integrity: Integrity;
  /** Its comparators change the data. */
  readonly writes: boolean;
  private readonly joinWidth: number;
  private readonly whole: Scope;
  private readonly read: Scope;

  private constructor(world: World, scratch: Scratch, plan: Plan, aims: Aims[], joinWidth: number, writes: boolean) {
    this.aims = aims;
    this.writes = writes;
    this.world = world;
    this.scratch = scratch;
    this.plan = plan;
    this.joinWidth = joinWidth;
    this.integrity = new Integrity(world.schema);
    const scope = (tables: Table[], conditionsOf: (table: Table) => string[]): Scope => ({
      tables,
      audits: tables
        .filter((table) => conditionsOf(table).length > 0)
        .map((table) => ({ table, sql: selectBreaking(table, conditionsOf(table)) })),
    });
    this.whole = scope(world.schema.tables, (table) => [...assumedOf(world, table), ...domainConditions(world, table)]);
    this.read = scope(
      plan.tables.filter(({ isRead }) => isRead).map(({ table }) => table),
      (table) => assumedOf(world, table),
    );
  }

  static use<T>(
    engine: Engine,
    world: World,
    queries: string[],
    writes: boolean,
    work: (sandbox: Sandbox) => Promise<T>,
  ): Promise<T> {
    return using(engine.openScratch(world.script, { writable: writes }), async (scratch) => {
      const aimsOfAll = async (texts: string[], form?: Form): Promise<Aims[]> => {
        const aims: Aims[] = [];
        for (const sql of texts) aims.push(await aimsOf(scratch, sql, form));
        return aims;
      };
      const { tables, views } = world.schema;
      // A plain range or list is already a rule of its column. Other conditions hint at values that pass them.
      const conditions = [...tables.flatMap(({ checks }) => checks), ...world.assumptions.map(({ holds }) => holds)];
      const telling = conditions.filter((sql) => /\b(or|like|glob|length)\b/i.test(sql) && !world.samples);
      const aims = await aimsOfAll(queries);
      const hints = [...(await aimsOfAll(views.map(({ sql }) => sql))), ...(await aimsOfAll(telling, 'condition'))];
      const plan = makePlan(world, aims, hints, writes);
      return work(new Sandbox(world, scratch, plan, aims, selfJoinWidth(queries, engine.name), writes));
    });
  }

  newGenerator(): Generator {
    return new Generator(this.plan, this.joinWidth);
  }

  /** The numbers that a `count()` is compared with, and that few generated groups reach. */
  largeCounts(): number[] {
    const maxRows = maxRowsFor(this.joinWidth);
    const counts = this.aims
      .flatMap(({ meetings }) => meetings)
      .flatMap(({ keys, constants }) => (keys.has('COUNT') ? constants : []))
      .map(Number);
    return [...new Set(counts)].filter((count) => Number.isInteger(count) && count >= COMMON_ROWS && count < maxRows);
  }

  private async breakers(database: SmallDatabase, { audits }: Scope): Promise<Cell[][]> {
    const found: Cell[][] = [];
    for (const { table, sql } of audits) {
      const rows = database[table.name] ?? [];
      if (rows.length === 0) continue;
      const bad = new Set((await this.scratch.execute(sql)).rows.map((row) => row.map(cellOf).join('\0')));
      if (bad.size === 0) continue;
      const matched = rows.filter((row) => bad.has(row.join('\0')));
      // An engine may respell a value as it stores it, and then the rows at fault cannot be told from the rest.
      found.push(...(matched.length > 0 ? matched : rows));
    }
    return found;
  }

  private async load(candidate: SmallDatabase, scope: Scope, generator?: Generator): Promise<SmallDatabase> {
    let database = this.integrity.without(candidate, []);
    for (let isFirst = true; ; isFirst = false) {
      const rejected = await this.scratch.refill(scope.tables, database);
      const bad = scope.audits.length > 0 ? rejected.concat(await this.breakers(database, scope)) : rejected;
      if (isFirst) generator?.learn(database, bad);
      if (bad.length === 0) return database;
      database = this.integrity.without(database, bad);
    }
  }

  private async compareOn(comparator: Comparator, database: SmallDatabase, scope: Scope): Promise<Trial> {
    const reset = async (): Promise<void> => void (await this.scratch.refill(scope.tables, database));
    const loaded = { database: this.scratch, reset, isWhole: scope === this.whole, size: rowCount(database) };
    const { difference, fruitful, exhausted } = await comparator(loaded);
    return { database, difference, fruitful, exhausted };
  }

  /** Compares on only the tables that it reads, which is much quicker. A difference must then be confirmed. */
  async glance(comparator: Comparator, candidate: SmallDatabase, generator?: Generator): Promise<Trial> {
    return this.compareOn(comparator, await this.load(candidate, this.read, generator), this.read);
  }

  /** Compares on a database that obeys every rule. */
  async confirm(comparator: Comparator, candidate: SmallDatabase): Promise<Trial> {
    const database = await this.admit(candidate);
    const trial = await this.compareOn(comparator, database, this.whole);
    const isInsertable = !trial.difference || this.integrity.script(database, this.scratch.dialect) !== undefined;
    return isInsertable ? trial : { database };
  }

  /** Loads what it can of a database, and gives that part. */
  admit(candidate: SmallDatabase): Promise<SmallDatabase> {
    return this.load(this.fitted(candidate), this.whole);
  }

  /** The rows of one table that its own rules keep out. */
  async refused(table: Table, database: SmallDatabase): Promise<Cell[][]> {
    const audits = this.whole.audits.filter((audit) => audit.table === table);
    const rejected = await this.scratch.refill([table], database);
    return [...rejected, ...(await this.breakers(database, { tables: [table], audits }))];
  }

  /** Rows that were stored for an older schema are left out. */
  fitted(candidate: SmallDatabase): SmallDatabase {
    const fitted: SmallDatabase = {};
    for (const table of this.world.schema.tables) {
      const width = storedColumns(table).length;
      const rows = candidate[table.name]?.filter((row) => row.length === width);
      if (rows?.length) fitted[table.name] = rows;
    }
    return fitted;
  }
}

function selfJoinWidth(queries: readonly string[], dialect: Engine['name']): number {
  const widths = queries.flatMap((sql) => {
    const outline = outlineOf(sql, dialect);
    return outline.cores.flatMap((core) => {
      const tables = sourcesOf(core).map(({ table }) => table);
      return tables.map((table) => tables.filter((other) => other === table).length);
    });
  });
  return widths.reduce((a, b) => Math.max(a, b), 1);
}
