import { parentsFirst } from '../../../../checker/generate/world.ts';
import type { LocalDatabase, Watch } from '../../model/local-database.ts';
import type { IdentifiedFile } from './kind-of-file.ts';
import { tableNamed, tableNameFor } from './names.ts';

/**
 * Gives files one at a time, each after the last has been loaded. The order stays, except for the tables between two
 * scripts: one that a foreign key refers to is filled first.
 */
export async function* inFillOrder(
  database: Pick<LocalDatabase, 'schema'>,
  loads: readonly IdentifiedFile[],
  watch?: Watch,
): AsyncGenerator<IdentifiedFile> {
  for (const left = [...loads]; left.length > 0;) {
    const script = left.findIndex(({ kind }) => kind !== 'table');
    const run = left.splice(0, script < 0 ? left.length : Math.max(script, 1));
    const tables = run.length > 1 ? parentsFirst((await database.schema(watch)).tables) : [];
    const rank = ({ file }: IdentifiedFile): number => {
      const table = tableNamed(tables, tableNameFor(file));
      return table ? tables.indexOf(table) : tables.length;
    };
    yield* run.sort((a, b) => rank(a) - rank(b));
  }
}
