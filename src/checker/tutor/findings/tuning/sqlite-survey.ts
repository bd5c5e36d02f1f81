import type { Database } from '../../../../engine/engine.ts';
import { treePages } from '../../../../engine/sqlite/tree-pages.ts';
import type { PlanLine } from '../../../../core/outcome.ts';
import { code, counted, thousands } from '../../../../core/words.ts';
import { Outline } from '../../../../sql/outline.ts';
import { sourcesOf } from '../../../../sql/queries.ts';
import type { Index, Reading, Survey } from './survey.ts';

const ACCESS = /^(SCAN|SEARCH) (.+?)(?: USING (.+?))?(?: \((.*)\))?(?: (?:LEFT-JOIN|EXISTS))?$/;
/** Pages are said to be read again when there are this many reads for each. */
const REREAD = 1.5;

/** A table or an index. */
interface Tree {
  name: string;
  table: string;
  isIndex: boolean;
  pages: Set<number>;
}

/** A line of the plan that reads a table. */
interface Access {
  isScan: boolean;
  /** Absent if the alias stands for several tables, or for none. */
  table?: string;
  index?: string;
  using: string;
  condition?: string;
  /** Why it runs more than once, as the end of a sentence. */
  repeats: string;
}

export async function sqliteIndexes(database: Database): Promise<Index[]> {
  const { rows } = await database.execute(`SELECT s.name, s.tbl_name, s.sql,
    (SELECT json_group_array(name) FROM pragma_index_info(s.name)) FROM sqlite_schema s WHERE s.type = 'index'`);
  return rows.map(([name, table, sql, columns]) => ({
    name: String(name),
    table: String(table),
    definition: String(sql),
    columns: JSON.parse(String(columns)) as Index['columns'],
  }));
}

async function treesOf(database: Database): Promise<Tree[]> {
  const { rows } = await database.execute(
    'SELECT name, tbl_name, type, rootpage FROM sqlite_schema WHERE rootpage > 0',
  );
  const file = database.bytes?.();
  return rows.map(([name, table, type, root]) => ({
    name: String(name),
    table: String(table),
    isIndex: type === 'index',
    pages: new Set(file && treePages(file, Number(root))),
  }));
}

function repetitionOf(plan: PlanLine[], at: number): string {
  const own = plan[at]?.depth ?? 0;
  let depth = own;
  for (const line of plan.slice(0, at).reverse()) {
    if (line.depth === own && depth === own && ACCESS.test(line.text))
      return ', once for each row from the step before it in the join';
    if (line.depth >= depth) continue;
    if (line.text.startsWith('CORRELATED')) return ', in a correlated subquery that runs again for each outer row';
    if (/SUBQUERY|^MATERIALIZE/.test(line.text)) break;
    depth = line.depth;
  }
  return '';
}

function accessesOf(plan: PlanLine[], query: string, trees: Tree[]): Access[] {
  const sources = new Outline(query).cores.flatMap(sourcesOf);
  const tableOf = (alias: string): string | undefined => {
    const [name, ...more] = new Set(sources.filter((source) => source.alias === alias).map(({ table }) => table));
    return more.length > 0 ? undefined : trees.find((tree) => tree.name.toLowerCase() === name)?.name;
  };
  return plan.flatMap(({ text }, at) => {
    const [, verb, alias = '', using = '', condition] = ACCESS.exec(text.replace(/ EXISTS(?= USING)/, '')) ?? [];
    if (!verb) return [];
    const index = trees.find(({ name }) => using.replace(/^COVERING /, '') === `INDEX ${name}`);
    const table = index?.table ?? tableOf(alias.toLowerCase());
    return [{ isScan: verb === 'SCAN', table, index: index?.name, using, condition, repeats: repetitionOf(plan, at) }];
  });
}

const indexNamed = (name: string, table: string): string =>
  name.startsWith('sqlite_autoindex') ? `the index for a key of ${code(table)}` : `the index ${code(name)}`;

/** What a step does with a table or an index, as the end of a sentence. */
function howRead({ name, isIndex }: Tree, access: Access): string | undefined {
  const { isScan, table, index, using, condition, repeats } = access;
  if (isIndex ? index !== name : table !== name || (index && using.startsWith('COVERING'))) return undefined;
  if (index && !isIndex)
    return `finds entries in ${indexNamed(index, name)}, then fetches their rows from the table${repeats}`;
  if (using.startsWith('AUTOMATIC')) return 'reads all of it to build a temporary index';
  if (isScan) return `scans it${repeats}`;
  if (using.includes('PRIMARY KEY')) return `looks up rows in it by primary key${repeats}`;
  return condition && `searches it by ${code(condition)}${repeats}`;
}

function readingOf(tree: Tree, reads: number[], accesses: Access[]): Reading {
  const own = reads.filter((page) => tree.pages.has(page));
  const different = new Set(own).size;
  const subject = tree.isIndex ? indexNamed(tree.name, tree.table) : `the table ${code(tree.name)}`;
  const amount =
    own.length === different && different === tree.pages.size && different > 1
      ? `all ${counted(different, 'page')} of ${subject}`
      : `${counted(own.length, 'page')} from ${subject}, which has ${thousands(tree.pages.size)}`;
  const steps = [...new Set(accesses.flatMap((access) => howRead(tree, access) ?? []))];
  const sentences = [
    `The query reads ${amount}.`,
    ...steps.map((how, at) => `${steps.length === 1 ? 'The plan' : at === 0 ? 'One step' : 'Another'} ${how}.`),
    ...(own.length >= different * REREAD ? ['The same pages are read again and again.'] : []),
  ];
  return { pages: own.length, says: sentences.join(' ') };
}

/** Runs a query, and traces each page that it reads to the table or index that owns it. */
export async function sqliteSurvey(database: Database, query: string): Promise<Survey> {
  let reads: number[] = [];
  const { plan } = await database.measure(query, (pages) => (reads = pages));
  const trees = await treesOf(database);
  const accesses = accessesOf(plan, query, trees);
  const read = trees.filter(({ pages }) => reads.some((page) => pages.has(page)));
  return {
    readings: read.map((tree) => readingOf(tree, reads, accesses)),
    uses: accesses.flatMap(({ index, condition }) => (index ? [{ index, searchedBy: condition }] : [])),
    tables: [...read, ...accesses].flatMap(({ table }) => table ?? []),
    sorts: plan.flatMap(
      ({ text }) => /^USE TEMP B-TREE FOR (?:.* OF )?((?:ORDER|GROUP) BY|DISTINCT)$/.exec(text)?.[1] ?? [],
    ),
  };
}
