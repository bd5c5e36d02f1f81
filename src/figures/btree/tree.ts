import type { DatasetScripts, Engine } from '../../engine/engine.ts';
import { using } from '../../engine/using.ts';
import { quoteName } from '../../sql/quote.ts';
import { pageSizeOf, readIndexPage } from './file-format.ts';

export interface TreePage {
  number: number;
  keys: number[];
  rowids: number[];
  /** A leaf has none. */
  children: number[];
}

export interface Tree {
  pageSize: number;
  /** From the root down, each in the order of its keys. */
  levels: TreePage[][];
}

export interface TreeRequest {
  dataset: DatasetScripts;
  table: string;
  /** It must hold integers, and no NULL. */
  column: string;
}

function treePage(file: Uint8Array, number: number): TreePage {
  const { records, children } = readIndexPage(file, number);
  if (records.some(([key]) => typeof key !== 'bigint')) throw new Error('Only an index of integers is drawn.');
  const field = (at: number): number[] => records.map((record) => Number(record[at]));
  return { number, keys: field(0), rowids: field(1), children };
}

/** Has SQLite build an index, and reads it back from the bytes of the database file. */
export function indexTree(engine: Engine, { dataset, table, column }: TreeRequest): Promise<Tree> {
  return using(engine.open(dataset), async (database) => {
    await database.execute(`CREATE INDEX drawn_index ON ${quoteName(table)} (${quoteName(column)})`);
    const { rows } = await database.execute("SELECT rootpage FROM sqlite_schema WHERE name = 'drawn_index'");
    const file = database.bytes?.();
    if (!file) throw new Error('This engine does not keep a database in one file.');
    const levels: TreePage[][] = [];
    for (let numbers = [Number(rows[0]?.[0])]; numbers.length > 0;) {
      const level = numbers.map((number) => treePage(file, number));
      levels.push(level);
      numbers = level.flatMap(({ children }) => children);
    }
    return { pageSize: pageSizeOf(file), levels };
  });
}
