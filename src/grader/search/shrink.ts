import { storedColumns, type Cell, type SmallDatabase, type Table } from '../../model/schema.ts';
import { allows } from '../generate/column-rules.ts';
import { rowCount } from '../generate/integrity.ts';
import type { Bench, Trial } from './bench.ts';
import type { Difference, Duel } from './duel.ts';

export interface Proof {
  database: SmallDatabase;
  difference: Difference;
}

export const proofOf = ({ database, difference }: Trial): Proof | undefined => difference && { database, difference };

/** Ways to lose rows of one table, boldest first. */
function* smaller(bench: Bench, database: SmallDatabase, table: Table): Generator<SmallDatabase> {
  const rows = database[table.name] ?? [];
  for (let size = rows.length; size >= 1; size = size > 1 ? Math.ceil(size / 2) : 0) {
    for (let start = 0; start < rows.length; start += size)
      yield bench.integrity.without(database, rows.slice(start, start + size));
  }
  const isParent = bench.world.schema.tables.some(({ foreignKeys }) =>
    foreignKeys.some((key) => key.table === table.name),
  );
  for (const row of isParent ? rows.toReversed() : []) {
    yield bench.integrity.withChildrenMoved(database, table, row, undefined);
    const heir = rows.find((other) => other !== row);
    if (heir) yield bench.integrity.withChildrenMoved(database, table, row, heir);
  }
}

/** Removes rows until none can go without the difference going too. */
export async function shrink(bench: Bench, duel: Duel, start: Proof): Promise<Proof> {
  let proof = start;
  const shrinkTable = async (table: Table): Promise<boolean> => {
    for (const candidate of smaller(bench, proof.database, table)) {
      const next = proofOf(await bench.confirm(duel, candidate));
      if (!next) continue;
      proof = next;
      return true;
    }
    return false;
  };
  for (let size = Infinity; rowCount(proof.database) < size;) {
    size = rowCount(proof.database);
    for (const table of bench.world.schema.tables.toReversed()) while (await shrinkTable(table));
  }
  return proof;
}

const MAX_POLISHED_ROWS = 15;

/** Gives each row the values of a real row wherever the difference survives that, so that what is odd in it is what matters. */
export async function polish(bench: Bench, duel: Duel, start: Proof): Promise<Proof> {
  let proof = start;
  if (rowCount(start.database) > MAX_POLISHED_ROWS) return proof;
  for (const { table, columns } of bench.plan.tables) {
    const samples = bench.world.samples?.[table.name] ?? [];
    const stored = storedColumns(table);
    const keys = [...table.primaryKey, ...table.foreignKeys.flatMap((key) => key.columns)];
    const isReferenced = (name: string): boolean =>
      bench.world.schema.tables.some(({ foreignKeys }) =>
        foreignKeys.some((key) => key.table === table.name && key.references.includes(name)),
      );
    const free = stored.flatMap(({ name }, position) => (keys.includes(name) || isReferenced(name) ? [] : [position]));
    const keyAt = stored.findIndex(({ name }) => name === table.generatedKey);
    const rowsNow = (): Cell[][] => proof.database[table.name] ?? [];
    const tryRows = async (rows: Cell[][]): Promise<boolean> => {
      const next = proofOf(await bench.confirm(duel, { ...proof.database, [table.name]: rows }));
      const holds =
        next?.difference.kind === start.difference.kind && rowCount(next.database) === rowCount(start.database);
      if (holds) proof = next;
      return holds;
    };
    for (let index = 0; index < rowsNow().length && samples.length > 0; index++) {
      const model =
        samples.find((sample) => keyAt >= 0 && sample[keyAt] === rowsNow()[index]?.[keyAt]) ??
        samples[index % samples.length] ??
        [];
      const copied = (positions: number[]): Cell[][] =>
        rowsNow().map((row, at) =>
          at === index
            ? row.map((cell, position) => (positions.includes(position) ? (model[position] ?? null) : cell))
            : row,
        );
      if (await tryRows(copied(free))) continue;
      for (const position of free) {
        const [now, real = null] = [rowsNow()[index]?.[position], model[position]];
        const rules = columns[position]?.rules;
        if (now === real || (real !== null && rules && !allows(rules, real)) || (await tryRows(copied([position]))))
          continue;
        // A tie or a namesake survives only if every copy of the value changes together.
        const together = rowsNow().map((row) => row.map((cell, at) => (at === position && cell === now ? real : cell)));
        if (now !== null && real !== null && rowsNow().filter((row) => row[position] === now).length > 1)
          await tryRows(together);
      }
    }
  }
  return proof;
}
