import type { SmallDatabase, Table } from '../../core/schema.ts';
import { rowCount } from '../generate/integrity.ts';
import type { Sandbox, Trial } from './sandbox.ts';
import type { Difference, Comparator } from './comparator.ts';

export interface Proof {
  database: SmallDatabase;
  difference: Difference;
}

export const proofOf = ({ database, difference }: Trial): Proof | undefined => difference && { database, difference };

/** Ways to lose rows of one table, boldest first. */
function* smaller(sandbox: Sandbox, database: SmallDatabase, table: Table): Generator<SmallDatabase> {
  const rows = database[table.name] ?? [];
  for (let size = rows.length; size >= 1; size = size > 1 ? Math.ceil(size / 2) : 0) {
    for (let start = 0; start < rows.length; start += size)
      yield sandbox.integrity.without(database, rows.slice(start, start + size));
  }
  const isParent = sandbox.world.schema.tables.some(({ foreignKeys }) =>
    foreignKeys.some((key) => key.table === table.name),
  );
  for (const row of isParent ? rows.toReversed() : []) {
    yield sandbox.integrity.withChildrenMoved(database, table, row, undefined);
    const heir = rows.find((other) => other !== row);
    if (heir) yield sandbox.integrity.withChildrenMoved(database, table, row, heir);
  }
}

/** Removes rows until none can go without the difference going too. */
export async function shrink(sandbox: Sandbox, comparator: Comparator, start: Proof): Promise<Proof> {
  let proof = start;
  const shrinkTable = async (table: Table): Promise<boolean> => {
    for (const candidate of smaller(sandbox, proof.database, table)) {
      const next = proofOf(await sandbox.confirm(comparator, candidate));
      if (!next) continue;
      proof = next;
      return true;
    }
    return false;
  };
  for (let size = Infinity; rowCount(proof.database) < size;) {
    size = rowCount(proof.database);
    for (const table of sandbox.world.schema.tables.toReversed()) while (await shrinkTable(table));
  }
  return proof;
}
