import type { Database, DatasetScripts, Engine } from '../../engine/engine.ts';
import { using } from '../../engine/using.ts';
import { quoteText } from '../../sql/quote.ts';
import { explain, pagesOf } from '../../engine/postgres/explain.ts';

export type Method = 'scan' | 'index' | 'bitmap';

/** One condition, run in each of the three ways. */
export interface Reading {
  condition: string;
  rows: number;
  /** Buffers hit plus read, in the table and the index together. */
  pages: Record<Method, number>;
  indexPages: number;
  /** The way that the planner takes when it is left free. */
  chosen: Method;
  /** A digit for each page of the table: how often the index scan comes to it, with 9 for nine times or more. */
  visits: string;
  tableVisits: number;
}

export interface Series {
  column: string;
  /** From few rows to all. */
  readings: Reading[];
  /** The first reading at which the index scan reads more pages than the scan. */
  breakEven: number;
}

export interface PagesReadModel {
  table: string;
  version: string;
  tableRows: number;
  tablePages: number;
  series: Series[];
}

export interface PagesReadRequest {
  dataset: DatasetScripts;
  /** Names that need no quotes. */
  table: string;
  columns: string[];
}

const WAYS: Record<Method, { setting: string; node: string }> = {
  scan: { setting: 'enable_seqscan', node: 'Seq Scan' },
  index: { setting: 'enable_indexscan', node: 'Index Scan' },
  bitmap: { setting: 'enable_bitmapscan', node: 'Bitmap Heap Scan' },
};
const METHODS = Object.keys(WAYS) as Method[];
const SHARES = [0, 0.0005, 0.001, 0.002, 0.004, 0.03, 0.06, 0.12, 0.25, 0.5, 1];

async function explainBy(database: Database, query: string, only?: Method): ReturnType<typeof explain> {
  for (const method of METHODS) await database.execute(`SET ${WAYS[method].setting} = ${!only || method === only}`);
  const plan = await explain(database, query);
  if (only && plan['Node Type'] !== WAYS[only].node) throw new Error(`PostgreSQL would not use ${WAYS[only].node}.`);
  return plan;
}

/** `rowPages` is the page of each row, in the order of the index. A scan holds on to a page while its next row is there. */
function visitsOf(rowPages: number[], tablePages: number): Pick<Reading, 'visits' | 'tableVisits'> {
  const counts = new Array<number>(tablePages).fill(0);
  const arrivals = rowPages.filter((page, nth) => page !== rowPages[nth - 1]);
  for (const page of arrivals) counts[page] = (counts[page] ?? 0) + 1;
  return { visits: counts.map((count) => Math.min(count, 9)).join(''), tableVisits: arrivals.length };
}

async function measured(
  database: Database,
  query: string,
): Promise<Pick<Reading, 'rows' | 'pages' | 'indexPages' | 'chosen'>> {
  const scan = await explainBy(database, query, 'scan');
  const index = await explainBy(database, query, 'index');
  const bitmap = await explainBy(database, query, 'bitmap');
  const free = await explainBy(database, query);
  const chosen = METHODS.find((method) => WAYS[method].node === free['Node Type']);
  const [indexPart] = bitmap.Plans ?? [];
  if (!chosen || !indexPart) throw new Error(`PostgreSQL has an unexpected plan for ${query}.`);
  const pages = { scan: pagesOf(scan), index: pagesOf(index), bitmap: pagesOf(bitmap) };
  return { rows: scan['Actual Rows'], pages, indexPages: pagesOf(indexPart), chosen };
}

async function seriesOf(database: Database, table: string, column: string, tablePages: number): Promise<Series> {
  await database.execute(`CREATE INDEX ON ${table} (${column})`);
  // An index keeps equal keys in the order of their ctids.
  const { rows } = await database.execute(
    `SELECT ${column}, string_agg(ctid::text, '' ORDER BY ctid) FROM ${table} GROUP BY 1 ORDER BY 1`,
  );
  const rowPages: number[] = [];
  const bounds = rows.map(([key, ctids]) => ({
    condition: `${column} <= ${typeof key === 'string' ? quoteText(key) : key}`,
    rows: rowPages.push(...(String(ctids).match(/\d+(?=,)/g) ?? []).map(Number)),
  }));
  const select = `SELECT * FROM ${table} WHERE`;
  let [low, high] = [0, bounds.length - 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (pagesOf(await explainBy(database, `${select} ${bounds[middle]?.condition}`, 'index')) > tablePages)
      high = middle;
    else low = middle + 1;
  }
  const stops = [low, ...SHARES.map((share) => bounds.findIndex((bound) => bound.rows >= share * rowPages.length))];
  const readings: Reading[] = [];
  for (const { condition } of bounds.filter((_, at) => stops.includes(at))) {
    const counts = await measured(database, `${select} ${condition}`);
    readings.push({ condition, ...counts, ...visitsOf(rowPages.slice(0, counts.rows), tablePages) });
  }
  return { column, readings, breakEven: readings.findIndex(({ pages }) => pages.index > pages.scan) };
}

/** Has PostgreSQL fetch more and more of a table by each column, in each of three ways, and notes the pages read. */
export function pagesRead(engine: Engine, { dataset, table, columns }: PagesReadRequest): Promise<PagesReadModel> {
  return using(engine.open(dataset), async (database) => {
    const { rows } = await database.execute(
      `SELECT current_setting('server_version_num')::integer / 10000, count(*),
        pg_relation_size('${table}') / current_setting('block_size')::integer FROM ${table}`,
    );
    const [version, tableRows = 0, tablePages = 0] = rows.flat().map(Number);
    const series: Series[] = [];
    for (const column of columns) series.push(await seriesOf(database, table, column, tablePages));
    return { table, version: `${version}`, tableRows, tablePages, series };
  });
}
