import type { Cell, SmallDatabase } from '../../core/schema.ts';
import type { Plan } from '../generate/plan.ts';
import type { Sandbox } from './sandbox.ts';

const ENOUGH = 3;
/** The generator's first databases are too small to tell anything by. */
const SKIPPED = 12;
const MAX_PROBES = 40;

/** Notes whether a run of databases has had rows in each table that is read, and a few values in each column that a rule constrains. */
export class Census {
  private databases = 0;
  private wants: { table: string; column?: number; seen: Set<Cell> }[];

  constructor({ tables }: Plan) {
    this.wants = tables.flatMap(({ table, columns, entangled, isRead }) =>
      (isRead ? [undefined, ...entangled.filter((at) => !columns[at]?.rules.values)] : []).map((column) => ({
        table: table.name,
        column,
        seen: new Set<Cell>(),
      })),
    );
  }

  get isLacking(): boolean {
    return this.wants.length > 0;
  }

  record(database: SmallDatabase): void {
    this.databases++;
    for (const { table, column, seen } of this.wants) {
      for (const row of database[table] ?? []) {
        const cell = column === undefined ? this.databases : (row[column] ?? null);
        if (cell !== null) seen.add(cell);
      }
    }
    this.wants = this.wants.filter(({ seen }) => seen.size < ENOUGH);
  }
}

/** A search loads only the tables that are read, so it does not see that their parents are refused. */
export async function lacksParents(sandbox: Sandbox): Promise<boolean> {
  if (sandbox.plan.tables.every(({ isRead }) => isRead)) return false;
  const generator = sandbox.newGenerator();
  const census = new Census(sandbox.plan);
  for (let index = 0; index < SKIPPED + MAX_PROBES && census.isLacking; index++) {
    const candidate = generator.next();
    if (index >= SKIPPED) census.record(await sandbox.admit(candidate));
  }
  return census.isLacking;
}
