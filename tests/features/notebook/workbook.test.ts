import { expect, test } from 'vitest';
import { newCell } from '../../../src/features/notebook/model/notebook.ts';
import { Session } from '../../../src/features/notebook/workbook/session.ts';
import { Keeper } from '../../../src/features/notebook/workbook/keeper.ts';
import { RunQueue } from '../../../src/features/notebook/workbook/run-queue.ts';
import { putTogether } from '../../../src/features/notebook/workbook/stored-notebook.ts';
import { Workbook } from '../../../src/features/notebook/workbook/workbook.ts';
import { openTestDatabase } from '../../support/notebook-databases.ts';
import { notebookOn } from '../../support/notebook-session.ts';

/** Stands in for IndexedDB, with as much room as `refuses` leaves it. */
function library() {
  const self = {
    entries: new Map(),
    written: [],
    refuses: () => false,
    write: async (stored, changes) => {
      const last = self.entries.get(stored.id);
      if ((last?.stored.revision ?? 0) !== stored.revision - 1) return false;
      if (self.refuses([...changes.keys()])) throw new DOMException('Full', 'QuotaExceededError');
      self.written.push(...changes.keys());
      const parts = new Map([...(last?.parts ?? []), ...changes].filter(([, part]) => part !== undefined));
      self.entries.set(stored.id, structuredClone({ stored, parts }));
      return true;
    },
    open(id) {
      const { stored, parts } = structuredClone(self.entries.get(id));
      const { workbook, session } = putTogether(stored, parts, openTestDatabase);
      return tab(self, workbook, session, { ...stored, parts });
    },
  };
  return self;
}

function tab(shelf, workbook, session = new Session(openTestDatabase), stored = undefined) {
  const keeper = new Keeper(workbook, session, shelf.write, stored);
  const queue = new RunQueue(workbook, session, () => keeper.settled());
  const ids = workbook.notebook.cells.map(({ id }) => id);
  return { ...notebookOn(session), workbook, keeper, queue, ids };
}

const workbookOf = (...sources) => new Workbook({ title: 'Kilns', cells: sources.map((sql) => newCell('code', sql)) });
const sourcesOf = ({ notebook }) => notebook.cells.map(({ source }) => source);

test('cells are added, moved, and deleted with undo', () => {
  const workbook = workbookOf('a', 'b');
  const [a, b] = workbook.notebook.cells;
  workbook.add('markdown', 1, 'c');
  workbook.move(b.id, -1);
  workbook.move(a.id, -1);
  expect(sourcesOf(workbook)).toEqual(['a', 'b', 'c']);
  workbook.delete(b.id);
  workbook.delete(a.id);
  expect(sourcesOf(workbook)).toEqual(['c']);
  workbook.undoDelete();
  workbook.undoDelete();
  expect(sourcesOf(workbook)).toEqual(['a', 'b', 'c']);
});

test('Run all ends at a failure, and a double click runs a cell once', async () => {
  const { queue, ids, rows } = tab(library(), workbookOf('CREATE TABLE t (n)', 'SELECT x', 'INSERT INTO t VALUES (1)'));
  await queue.runAll();
  expect([queue.failed, queue.activities.size]).toEqual([ids[1], 0]);
  await Promise.all([queue.run([ids[2]]), queue.run([ids[2]])]);
  expect(await rows('SELECT count(*) FROM t')).toEqual([[1]]);
});

test('cells, results, data and variables come back, and data is written only when it changes', async () => {
  const shelf = library();
  const first = tab(shelf, workbookOf('CREATE TABLE t AS SELECT 5 AS n', 'k = 2\n%sql kept << SELECT n FROM t'));
  expect(first.keeper.state).toBe('untouched');
  await first.queue.runAll();
  await first.keeper.settled();
  const later = shelf.open(first.keeper.id);
  expect([...later.workbook.runs.keys()]).toEqual(first.ids);
  shelf.written.length = 0;
  later.workbook.rename('Ovens');
  await later.keeper.settled();
  expect(shelf.written).toEqual(['session']);
  expect(await later.rows('%sql --persist kept\n%sql SELECT t.n * kept.n * :k FROM t, kept')).toEqual([[50]]);
});

test('a second tab goes on as a copy, with its data, and overwrites nothing', async () => {
  const shelf = library();
  const first = tab(shelf, workbookOf('CREATE TABLE t AS SELECT 5'));
  await first.queue.runAll();
  await first.keeper.settled();
  const second = shelf.open(first.keeper.id);
  for (const [{ workbook, ids, keeper }, text] of [
    [first, 'one'],
    [second, 'two'],
  ]) {
    workbook.edit(ids[0], text);
    await keeper.settled();
  }
  const copy = shelf.open(second.keeper.id);
  expect([sourcesOf(shelf.open(first.keeper.id).workbook), sourcesOf(copy.workbook)]).toEqual([['one'], ['two']]);
  expect([copy.workbook.notebook.title, await copy.rows('SELECT * FROM t')]).toEqual(['Kilns (copy)', [[5]]]);
});

test('with no room for data the cells are still saved, and the data follows when there is', async () => {
  const shelf = library();
  shelf.refuses = (names) => names.some((name) => name.startsWith('database:'));
  const { queue, keeper, workbook } = tab(shelf, workbookOf('CREATE TABLE t AS SELECT 5'));
  await queue.runAll();
  await keeper.settled();
  expect([keeper.state, keeper.isAtRisk]).toEqual(['cells-only', true]);
  expect(sourcesOf(shelf.open(keeper.id).workbook)).toEqual(sourcesOf(workbook));
  shelf.refuses = () => false;
  workbook.rename('Ovens');
  await keeper.settled();
  expect(await shelf.open(keeper.id).rows('SELECT * FROM t')).toEqual([[5]]);
});

test('a typed password is not stored', async () => {
  const shelf = library();
  const { queue, keeper } = tab(shelf, workbookOf("%sql sqlite://ann:hunter2@/ SELECT 'mysql://ann:hunter2@db/x'"));
  await queue.runAll();
  await keeper.settled();
  const { stored, parts } = shelf.entries.get(keeper.id);
  expect(JSON.stringify([stored, ...parts])).not.toContain('hunter2');
});

test.each([
  [{ version: 2 }, 'newer version'],
  [{ version: 1, notebook: { title: 't', cells: 5 } }, 'damaged'],
])('%j is not opened', (stored, cause) => {
  expect(() => putTogether(stored, new Map(), openTestDatabase)).toThrow(cause);
});
