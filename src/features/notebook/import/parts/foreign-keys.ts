import type { Workspace } from '../../model/workspace.ts';

/** Does some work with SQLite's foreign keys off. The work must end any transaction that it begins. */
export async function withoutForeignKeys<T>(workspace: Workspace, work: () => Promise<T>): Promise<T> {
  if (workspace.dialect !== 'sqlite') return work();
  const { rows } = await workspace.execute('PRAGMA foreign_keys');
  await workspace.execute('PRAGMA foreign_keys = OFF');
  const outcome = await work();
  await workspace.execute(`PRAGMA foreign_keys = ${Number(rows[0]?.[0])}`);
  return outcome;
}
