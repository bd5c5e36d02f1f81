import type { SmallDatabase, Table } from '../../core/schema.ts';
import { rowCount } from '../generate/integrity.ts';
import type { Sandbox } from './sandbox.ts';
import type { Comparator } from './comparator.ts';
import { proofOf, type Proof } from './proof.ts';

/** Trying to lose each of more rows than this would take too long. */
export const MAX_SHRUNK_ROWS = 60;
/** How many parts of each size are tried in each table of a larger database. */
const SAMPLED_PARTS = 4;

/** Ways to lose rows of one table, boldest first. */
function* smaller(sandbox: Sandbox, database: SmallDatabase, table: Table): Generator<SmallDatabase> {
  const rows = database[table.name] ?? [];
  const isLarge = rowCount(database) > MAX_SHRUNK_ROWS;
  const isParent = sandbox.world.schema.tables.some(({ foreignKeys }) =>
    foreignKeys.some((key) => key.table === table.name),
  );
  const [first] = rows;
  // Many parents of one child each could otherwise go only one at a time.
  for (let kept = 1; isLarge && isParent && kept < rows.length; kept *= 2)
    yield rows
      .slice(kept)
      .reduce((left, row) => sandbox.integrity.withChildrenMoved(left, table, row, first), database);
  for (let size = rows.length; size >= 1; size = size > 1 ? Math.ceil(size / 2) : 0) {
    const step = isLarge ? Math.max(size, Math.ceil(rows.length / SAMPLED_PARTS)) : size;
    for (let start = 0; start < rows.length; start += step)
      yield sandbox.integrity.without(database, rows.slice(start, start + size));
  }
  for (const row of isParent ? rows.slice(isLarge ? -SAMPLED_PARTS : 0).reverse() : []) {
    yield sandbox.integrity.withChildrenMoved(database, table, row, undefined);
    const heir = rows.find((other) => other !== row);
    if (heir) yield sandbox.integrity.withChildrenMoved(database, table, row, heir);
  }
}

/** Removes rows until none that is tried can go without the difference going too. */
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
