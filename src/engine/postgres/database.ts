import { FailureError } from '../../core/failure.ts';
import type { Cost, PlanLine } from '../../core/outcome.ts';
import type { Result, Row } from '../../core/result.ts';
import { storedColumns, type Cell, type Schema, type SmallDatabase, type Table } from '../../core/schema.ts';
import { literal, quoteName, quoteText, tableSql } from '../../sql/quote.ts';
import type { Database, Executed, Scratch } from '../engine.ts';
import { metered } from '../meter.ts';
import { explain, pagesOf, type ExplainNode } from './explain.ts';
import type { Instance } from './instance.ts';
import { readSchema } from './read-schema.ts';
import type { Server } from './server.ts';

const OTHER_PLANS = ['enable_hashagg', 'enable_hashjoin', 'enable_seqscan'];

function planLines(node: ExplainNode, depth = 0): PlanLine[] {
  const parts = [
    node['Node Type'],
    node['Index Name'] && `using ${node['Index Name']}`,
    node['Relation Name'] && `on ${node['Relation Name']}`,
  ];
  return [
    { depth, text: parts.filter(Boolean).join(' ') },
    ...(node.Plans ?? []).flatMap((child) => planLines(child, depth + 1)),
  ];
}

function insertOf(table: Table, rows: Cell[][]): string {
  const columns = storedColumns(table).map(({ name }) => quoteName(name));
  // As text, each value is read as its column's type, whatever that is.
  const values = rows.map((row) => `(${row.map((cell) => literal(cell === null ? null : String(cell))).join()})`);
  return `INSERT INTO ${tableSql(table)} (${columns.join()}) OVERRIDING SYSTEM VALUE VALUES ${values.join()}`;
}

export abstract class PostgresDatabase implements Database {
  readonly dialect = 'postgres';
  protected readonly holdsGeneratedData: boolean = false;

  /** The instance, made ready for this database to run `statement`. */
  protected abstract instance(statement?: string): Promise<Instance>;

  abstract close(): Promise<void>;

  async execute(statement: string, maxRows?: number): Promise<Executed> {
    const instance = await this.instance(statement);
    return metered(() => instance.execute(statement, maxRows), this.holdsGeneratedData);
  }

  async compile(statement: string): Promise<string[]> {
    const instance = await this.instance();
    return metered(() => instance.compile(statement), this.holdsGeneratedData);
  }

  async executeInOtherOrder(query: string, maxRows?: number): Promise<Result> {
    const instance = await this.instance(query);
    instance.runScript(OTHER_PLANS.map((setting) => `SET ${setting} = off`).join(';'));
    try {
      return metered(() => instance.execute(query, maxRows), this.holdsGeneratedData);
    } finally {
      instance.runScript(OTHER_PLANS.map((setting) => `RESET ${setting}`).join(';'));
    }
  }

  async measure(query: string): Promise<Cost> {
    const plan = await explain(this, query);
    return { pages: pagesOf(plan), plan: planLines(plan) };
  }

  async rollBack(): Promise<boolean> {
    return (await this.instance()).rollBack();
  }

  async schema(): Promise<Schema> {
    return readSchema(await this.instance());
  }
}

export class PostgresDataset extends PostgresDatabase {
  private readonly server: Server;
  private readonly script: string;

  constructor(server: Server, script: string) {
    super();
    this.server = server;
    this.script = script;
  }

  protected instance(statement?: string): Promise<Instance> {
    return this.server.forDataset(this, this.script, statement);
  }

  /** Cleaning up is left to the next user, who may not come. */
  async close(): Promise<void> {}
}

export class PostgresScratch extends PostgresDatabase implements Scratch {
  protected override readonly holdsGeneratedData = true;
  private readonly server: Server;
  private readonly script: string;
  private readonly filled = new Set<Table>();

  private constructor(server: Server, script: string) {
    super();
    this.server = server;
    this.script = script;
  }

  /** The schema is made at once, so that a fault in it is not taken for a fault in the first query. */
  static async open(server: Server, script: string): Promise<PostgresScratch> {
    const scratch = new PostgresScratch(server, script);
    await scratch.instance().catch(async (error: unknown) => {
      await scratch.close();
      throw error;
    });
    return scratch;
  }

  protected async instance(statement?: string): Promise<Instance> {
    return this.server.forScratch(this, this.script, statement);
  }

  async refill(tables: readonly Table[], database: SmallDatabase): Promise<Cell[][]> {
    // The script of a schema may have inserted rows.
    const deletes = [...new Set([...this.filled, ...tables])].map((table) => `DELETE FROM ${tableSql(table)}`);
    this.filled.clear();
    for (const table of tables) this.filled.add(table);
    const instance = await this.instance();
    // A replica does not check foreign keys.
    const load = (statements: string[]): Row[] =>
      instance.runScript(['SET LOCAL session_replication_role = replica', ...deletes, ...statements].join(';'));
    const filling = tables.map((table) => ({ table, rows: database[table.name] ?? [] }));
    try {
      load(filling.flatMap(({ table, rows }) => (rows.length > 0 ? insertOf(table, rows) : [])));
      return [];
    } catch (error) {
      if (!(error instanceof FailureError)) throw error;
    }
    // Some row was refused. One statement for each is much slower, but shows which.
    const inserts = filling.flatMap(({ table, rows }) => rows.map((row) => ({ row, sql: insertOf(table, [row]) })));
    const failing = load([
      `SELECT rowcraft_failing(ARRAY[${inserts.map(({ sql }) => quoteText(sql)).join()}]::text[])`,
    ]);
    return failing.flatMap(([index]) => inserts.slice(Number(index), Number(index) + 1).map(({ row }) => row));
  }

  async close(): Promise<void> {
    this.server.dropScratch(this);
  }
}
