import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readPage } from '../../../src/course/lessons.ts';
import { notebookLink, readNotebookLink } from '../../../src/features/notebook/files/link.ts';
import { readIpynb } from '../../../src/features/notebook/files/read-ipynb.ts';
import { writeIpynb } from '../../../src/features/notebook/files/write-ipynb.ts';
import { newCell } from '../../../src/features/notebook/model/notebook.ts';
import { failureIn } from '../../../src/features/notebook/model/output.ts';
import { chooseDatabase } from '../../../src/features/notebook/workbook/cell-databases.ts';
import { RunQueue } from '../../../src/features/notebook/workbook/run-queue.ts';
import { Session } from '../../../src/features/notebook/workbook/session.ts';
import { putTogether, takeApart } from '../../../src/features/notebook/workbook/stored-notebook.ts';
import { Workbook } from '../../../src/features/notebook/workbook/workbook.ts';
import { openNodeDatabase } from '../../../src/features/notebook/worker/node-databases.ts';
import { RUNAWAY } from '../../fixtures/notebooks.ts';
import { openTestDatabase } from '../../support/notebook-databases.ts';
import { fileOf, newNotebook, notebookOn } from '../../support/notebook-session.ts';
import { folderWith, lessonWith } from '../../support/small-course.ts';

function tabOn(workbook, session) {
  onTestFinished(() => session.close());
  const queue = new RunQueue(workbook, session, async () => {});
  const ids = workbook.notebook.cells.map(({ id }) => id);
  const answerOf = (id) => {
    const outputs = workbook.runs.get(id)?.outputs ?? [];
    const ran = outputs.findLast(({ kind }) => kind === 'execution');
    return failureIn(outputs)?.message ?? ran?.execution.steps.at(-1).result.rows[0]?.[0];
  };
  const runAll = async () => {
    await queue.runAll();
    return ids.map(answerOf);
  };
  /** Calls `act` once the cell's SQL has begun. */
  const interrupt = (at, act) => {
    const unsubscribe = queue.subscribe(() => {
      if (queue.activities.get(ids[at])?.phase !== 'working') return;
      unsubscribe();
      setTimeout(act, 20);
    });
  };
  return { ...notebookOn(session), workbook, queue, ids, answerOf, runAll, interrupt };
}

const tabOf = (sources, open = openTestDatabase) =>
  tabOn(new Workbook({ title: 'Hives', cells: sources.map((sql) => newCell('code', sql)) }), new Session(open));

function reloaded({ workbook, session }, alter = (stored) => stored) {
  const { parts, ...stored } = structuredClone(takeApart(workbook, session));
  const whole = putTogether(alter({ version: 1, ...stored }), parts, openTestDatabase);
  return tabOn(whole.workbook, whole.session);
}

describe('a cell remembers its database', () => {
  const WHERE = 'SELECT name FROM place';
  const dataOf = (name) => ({ schema: `CREATE TABLE place AS SELECT '${name}' AS name`, data: '' });
  const add = ({ session }, name) => session.addDataset('sqlite', name, dataOf(name));

  async function onTwo() {
    const tab = tabOf([WHERE, WHERE]);
    for (const [at, name] of ['hill', 'vale'].entries()) {
      add(tab, name);
      await tab.queue.run([tab.ids[at]]);
    }
    return tab;
  }

  test('whichever is in use, until another is chosen for it', async () => {
    const tab = await onTwo();
    expect(await tab.runAll()).toEqual(['hill', 'vale']);
    tab.session.switchTo('hill');
    expect(await tab.runAll()).toEqual(['hill', 'vale']);
    chooseDatabase(tab.workbook, tab.session, tab.workbook.cell(tab.ids[0]), 'vale');
    expect(await tab.runAll()).toEqual(['vale', 'vale']);
  });

  test('after a reload, also where only its result was stored with the name', async () => {
    const tab = await onTwo();
    const withoutNames = (stored) => {
      for (const cell of stored.notebook.cells) delete cell.database;
      return stored;
    };
    for (const later of [reloaded(tab), reloaded(tab, withoutNames)])
      expect(await later.runAll()).toEqual(['hill', 'vale']);
  });

  test('in a link and in an .ipynb', async () => {
    const { workbook, session } = await onTwo();
    const notebook = { ...workbook.notebook, setup: session.setup() };
    for (const copy of [
      await readNotebookLink(await notebookLink(notebook)),
      readIpynb(await writeIpynb(notebook), 'a.ipynb'),
    ]) {
      const tab = tabOn(new Workbook(copy), new Session(openTestDatabase));
      await tab.session.prepare(copy.setup, async (name) => dataOf(name));
      expect(await tab.runAll()).toEqual(['hill', 'vale']);
    }
  });

  test('and does not answer from another when that one is closed', async () => {
    const tab = await onTwo();
    tab.session.closeConnection('hill');
    expect((await tab.runAll())[0]).toBe('This cell runs on the database `hill`, which is not open.');
  });

  test('so Run all gives the same twice, and cells follow a connection that is edited', async () => {
    const tab = tabOf([WHERE, '%sql vale', WHERE, 'SELECT name || :n FROM place', 'n = 2']);
    for (const name of ['vale', 'moor', 'hill']) add(tab, name);
    tab.session.setVariable('n', '1');
    const first = await tab.runAll();
    expect(first).toEqual(['hill', undefined, 'vale', 'vale1', undefined]);
    expect(await tab.runAll()).toEqual(first);
    tab.workbook.edit(tab.ids[1], '%sql moor');
    expect(await tab.runAll()).toEqual(['hill', undefined, 'moor', 'moor1', undefined]);
  });

  test("and a new one above a connection takes its neighbour's", async () => {
    const tab = tabOf([WHERE, '%sql moor', '%sql vale', WHERE]);
    for (const name of ['vale', 'moor', 'hill']) add(tab, name);
    await tab.runAll();
    const added = [2, 1, 0].map((at) => tab.workbook.add('code', at, WHERE).id);
    await tab.queue.run(added);
    expect(added.map(tab.answerOf)).toEqual(['moor', 'hill', 'hill']);
  });

  test('until a connection is put above it, also one to the database in use', async () => {
    const tab = await onTwo();
    tab.workbook.add('code', 0, '%sql vale');
    expect(await tab.runAll()).toEqual(['vale', 'vale']);
  });

  test('also one that fails on purpose', async () => {
    const tab = tabOf(['-- Fails on purpose\nDROP TABLE jar', '%sql vale', 'CREATE TABLE IF NOT EXISTS jar (n)']);
    for (const name of ['vale', 'hill']) add(tab, name);
    await tab.runAll();
    expect((await tab.runAll())[0]).toBe('no such table: jar');
  });

  test('also one whose Python would have changed it, so that its results keep their notice', async () => {
    const tab = tabOf(['for k in range(3):\n    %sql DELETE FROM place', WHERE]);
    for (const name of ['hill', 'vale']) {
      add(tab, name);
      await tab.runAll();
      const [{ connection, execution }] = tab.workbook.runs.get(tab.ids[1]).outputs;
      expect([connection, execution.notes.map((note) => note.name)]).toEqual(['hill', ['skipped-code']]);
    }
  });

  test('but not the blank one that it got before any data was opened', async () => {
    const tab = tabOf(['SELECT count(*) FROM sqlite_schema', WHERE]);
    await tab.runAll();
    add(tab, 'hill');
    expect(await tab.runAll()).toEqual([1n, 'hill']);
  });
});

describe('a connection to a file', () => {
  test.each([false, true])('asks for it, and takes it once it is open (blank database: %s)', async (hasBlank) => {
    const maker = newNotebook();
    await maker.text('CREATE TABLE jar AS SELECT 7');
    const bytes = await maker.session.withDatabase('sqlite', (database) => database.file());
    const tab = tabOf(['%sql sqlite:///data/honey.db', '%sql SELECT * FROM jar']);
    if (hasBlank) tab.session.addBlank('sqlite');
    await tab.runAll();
    const { explanation } = failureIn(tab.workbook.runs.get(tab.ids[1]).outputs);
    expect(explanation).toMatch(/`honey.db` was not found.*Open a file/);
    await tab.session.addSqliteFile(fileOf('honey.db', bytes));
    await tab.queue.run([tab.ids[1]]);
    expect([tab.answerOf(tab.ids[1]), tab.session.connections().length]).toEqual([7n, 1]);
    expect(await tab.text('%sql sqlite:///data/honey.db')).not.toContain('not found');
  });

  test.each(['sqlite://', 'sqlite:///:memory:'])('is not what %s is', async (url) =>
    expect(await newNotebook().text(`%sql ${url}`)).not.toContain('not found'),
  );
});

describe('an open transaction', () => {
  test.each(['sqlite', 'postgres'])(
    'on %s is rolled back by Stop, which says so',
    { timeout: 120_000 },
    async (engine) => {
      const tab = tabOf(
        [
          'CREATE TABLE draw (n float); BEGIN; INSERT INTO draw VALUES (random()); COMMIT; BEGIN; SELECT n FROM draw',
          'UPDATE draw SET n = random(); CREATE TABLE late (n int)',
          RUNAWAY,
        ],
        openNodeDatabase,
      );
      tab.session.addBlank(engine, 'lots');
      tab.interrupt(2, () => tab.queue.stop());
      const [drawn] = await tab.runAll();
      expect(tab.queue.activities.get(tab.ids[2]).undone).toEqual([
        expect.stringMatching(/on `lots` was rolled back.*`UPDATE draw` and `CREATE TABLE late`/),
      ]);
      tab.workbook.edit(tab.ids[2], 'CREATE TABLE late (n int); SELECT n FROM draw');
      await tab.queue.run([tab.ids[2]]);
      expect(tab.answerOf(tab.ids[2])).toBe(drawn);
    },
  );

  test('is rolled back by a reload, and no SQL runs until that has been said', async () => {
    const tab = tabOf(['CREATE TABLE t (n); BEGIN; INSERT INTO t VALUES (1)']);
    await tab.runAll();
    const later = reloaded(tab);
    expect(await later.text('INSERT INTO t VALUES (2)')).toMatch(/rolled back.*`INSERT INTO t`[^]*was not run/);
    expect(await later.rows('SELECT count(*) FROM t')).toEqual([[0]]);
  });

  test('that an earlier release stored as its statements is still open', async () => {
    const database = openTestDatabase({
      engine: 'sqlite',
      journal: ['CREATE TABLE t (n)', 'BEGIN', 'INSERT INTO t VALUES (1)'],
    });
    const { steps, failure } = await database.execute({ sql: 'COMMIT; SELECT n FROM t' });
    expect([failure, steps[1].result.rows]).toEqual([null, [[1n]]]);
  });

  test('sees what the statements before it did in the session', async () => {
    const script = `CREATE TEMP TABLE t (id INTEGER PRIMARY KEY); CREATE TABLE u (n); INSERT INTO t VALUES (41);
      BEGIN; SELECT last_insert_rowid(), changes(), id FROM t`;
    expect(await newNotebook().rows(script)).toEqual([[41, 1, 41]]);
  });

  test('at the end of many keeps all their commits through a reload, also when it fails', async () => {
    const many = 'BEGIN; INSERT INTO t VALUES (1); COMMIT;'.repeat(9);
    for (const last of ['BEGIN; DELETE FROM t', 'BEGIN; DELETE FROM t; SELECT nothing; COMMIT']) {
      const tab = tabOf([`CREATE TABLE t (n); ${many} ${last}`]);
      await tab.runAll();
      const later = reloaded(tab);
      later.session.takeUndone();
      expect(await later.rows('SELECT count(*) FROM t')).toEqual([[9]]);
    }
  });
});

test('Stop says that the earlier lines of its cell stay', async () => {
  const tab = tabOf([`%sql CREATE TABLE t AS SELECT 1\n%sql DELETE FROM t; ${RUNAWAY}`], openNodeDatabase);
  let starts = 0;
  tab.queue.subscribe(() => {
    if (tab.queue.activities.get(tab.ids[0])?.phase === 'working' && ++starts === 2) tab.queue.stop();
  });
  await tab.runAll();
  expect(tab.queue.activities.get(tab.ids[0]).undone).toEqual([expect.stringContaining('what they committed stays')]);
  expect(await tab.rows('SELECT count(*) FROM t')).toEqual([[1]]);
});

test('after a reload a number is never a password, and SQL that uses a hidden value says so', async () => {
  const tab = tabOf(["min_pass = 50\nguest_pass = 'annual'"]);
  await tab.runAll();
  const later = reloaded(tab);
  expect(await later.rows('SELECT :min_pass')).toEqual([[50]]);
  for (const use of [':guest_pass', "'{{guest_pass}}'"])
    expect(await later.text(`%sql SELECT ${use}`)).toContain('`guest_pass` was taken for a password');
  expect(await later.text('%sql mysql://ann:{guest_pass}@db/shop SELECT 1')).not.toContain('taken for');
});

test('a cell that is deleted stops, and one that is deleted while it waits does not run', async () => {
  const tab = tabOf(['CREATE TABLE t AS SELECT 1', `DELETE FROM t; ${RUNAWAY}`, 'DROP TABLE t'], openNodeDatabase);
  tab.interrupt(1, () => tab.workbook.delete(tab.ids[1]));
  await tab.runAll();
  const running = tab.queue.run([tab.ids[0], tab.ids[2]]);
  tab.workbook.delete(tab.ids[2]);
  await running;
  expect(await tab.rows('SELECT count(*) FROM t')).toEqual([[1]]);
});

test('Run all goes on past a cell that fails on purpose', async () => {
  const folder = folderWith({ 'a.mdx': lessonWith('```sql fails\nSELECT a\n```\n\n```sql continue\nSELECT 1\n```') });
  const { before, sql } = readPage(join(folder, 'a.mdx'), { engine: 'sqlite', dataset: 'apiary' }, []).examples[1];
  const tab = tabOf([...before, 'SELECT b', sql]);
  tab.workbook.notebook.cells[1].metadata = { tags: ['raises-exception'] };
  expect(await tab.runAll()).toEqual(['no such column: a', 'no such column: b', 1n]);
});
