import { expect, test, vi } from 'vitest';
import { remembering } from '../../src/engine/remembering.ts';
import { loadSqlite } from '../../src/engine/sqlite/engine.ts';

test('a query runs once for each row limit and order, and its failure is remembered too', async () => {
  const engine = await loadSqlite();
  const database = await engine.open({ schema: 'CREATE TABLE t (n);', data: 'INSERT INTO t VALUES (1), (2);' });
  const stream = vi.spyOn(database, 'stream');
  const remembered = remembering(database);
  for (let round = 0; round < 2; round++) {
    expect((await remembered.execute('SELECT n FROM t')).rows).toEqual([[1n], [2n]]);
    expect((await remembered.execute('SELECT n FROM t', 1)).rows).toEqual([[1n]]);
    expect((await remembered.executeInOtherOrder('SELECT n FROM t')).rows).toEqual([[2n], [1n]]);
    await expect(remembered.execute('SELECT m FROM t')).rejects.toThrow('no such column');
  }
  expect(stream).toHaveBeenCalledTimes(4);
  expect(await remembered.compile('SELECT n FROM t')).toEqual(['n']);
});
