import { storedColumns, type Cell, type SmallDatabase, type Table } from '../../core/schema.ts';
import { rowCount } from '../generate/integrity.ts';
import { positionsOf } from '../generate/plan.ts';
import type { Sandbox } from './sandbox.ts';
import type { Comparator } from './comparator.ts';
import { proofOf, type Proof } from './proof.ts';

const MAX_ROWS = 15;

/** A proof that takes each change to its rows which the difference survives. */
class Draft {
  proof: Proof;
  readonly sandbox: Sandbox;
  private readonly comparator: Comparator;

  constructor(sandbox: Sandbox, comparator: Comparator, proof: Proof) {
    this.sandbox = sandbox;
    this.comparator = comparator;
    this.proof = proof;
  }

  rowsOf({ name }: Table): Cell[][] {
    return this.proof.database[name] ?? [];
  }

  async accepts(candidate: SmallDatabase): Promise<boolean> {
    const next = proofOf(await this.sandbox.confirm(this.comparator, candidate));
    const holds =
      next?.difference.kind === this.proof.difference.kind && rowCount(next.database) === rowCount(this.proof.database);
    if (holds) this.proof = next;
    return holds;
  }

  acceptsRows(table: Table, change: (row: Cell[], index: number) => Cell[]): Promise<boolean> {
    return this.accepts({ ...this.proof.database, [table.name]: this.rowsOf(table).map(change) });
  }
}

/** Gives a row whose id is not in the dataset the first id that is free, and takes its children along. */
async function renumber(draft: Draft, table: Table, index: number, keyAt: number, samples: Cell[][]): Promise<void> {
  const rows = draft.rowsOf(table);
  const row = rows[index];
  const key = samples.map((sample) => sample[keyAt]).find((id) => !rows.some((other) => other[keyAt] === id));
  if (!row || key === undefined || samples.some((sample) => sample[keyAt] === row[keyAt])) return;
  const heir = row.with(keyAt, key);
  const withHeir = { ...draft.proof.database, [table.name]: rows.toSpliced(index, 0, heir) };
  await draft.accepts(draft.sandbox.integrity.withChildrenMoved(withHeir, table, row, heir));
}

async function imitate(draft: Draft, table: Table, index: number, model: Cell[], positions: number[]): Promise<void> {
  const copies = (wanted: number[]): Promise<boolean> =>
    draft.acceptsRows(table, (row, at) =>
      at === index ? row.map((cell, position) => (wanted.includes(position) ? (model[position] ?? null) : cell)) : row,
    );
  if (await copies(positions)) return;
  for (const position of positions) {
    const [now, real = null] = [draft.rowsOf(table)[index]?.[position], model[position]];
    if (now === real || (await copies([position])) || now === null || real === null) continue;
    // A tie or a namesake survives only if every copy of the value changes together.
    const isShared = draft.rowsOf(table).filter((row) => row[position] === now).length > 1;
    if (isShared) await draft.acceptsRows(table, (row) => (row[position] === now ? row.with(position, real) : row));
  }
}

/** Gives each row the values of a real one wherever the difference survives that, so that what is odd in it is what matters. */
export async function polish(sandbox: Sandbox, comparator: Comparator, start: Proof): Promise<Proof> {
  if (rowCount(start.database) > MAX_ROWS) return start;
  const draft = new Draft(sandbox, comparator, start);
  const { tables } = sandbox.world.schema;
  for (const table of tables) {
    const samples = sandbox.world.samples?.[table.name] ?? [];
    const referenced = tables.flatMap(({ foreignKeys }) =>
      foreignKeys.flatMap((key) => (key.table === table.name ? key.references : [])),
    );
    const keys = [...table.primaryKey, ...referenced, ...table.foreignKeys.flatMap(({ columns }) => columns)];
    const free = storedColumns(table).flatMap(({ name }, position) => (keys.includes(name) ? [] : [position]));
    const [keyAt] = table.primaryKey.length === 1 ? positionsOf(table, table.primaryKey) : [];
    for (let index = 0; index < draft.rowsOf(table).length && samples.length > 0; index++) {
      if (keyAt !== undefined) await renumber(draft, table, index, keyAt, samples);
      const namesake = samples.find(
        (sample) => keyAt !== undefined && sample[keyAt] === draft.rowsOf(table)[index]?.[keyAt],
      );
      await imitate(draft, table, index, namesake ?? samples[index % samples.length] ?? [], free);
    }
  }
  return draft.proof;
}
