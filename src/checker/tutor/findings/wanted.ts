import type { Row } from '../../../core/result.ts';
import type { Value } from '../../../core/value.ts';
import { leadingCore } from '../../../sql/queries.ts';
import type { Expression, Query, Source } from '../../../sql/tree/nodes.ts';
import { sameValue } from '../../compare/rows.ts';
import { spanOver, type Answer } from './answer.ts';
import { Block, only, type Output, type Rows, type Term } from './block.ts';
import { unproved } from './data.ts';

/** What is known of a row of a query's result: a value for some of its columns, by their index. */
export type Wanted = ReadonlyMap<number, Value>;

/** A value that a term must have. */
export interface Pin {
  term: Term;
  value: Value;
  sql: string;
}

export const isWanted = (wanted: Wanted, row: Row): boolean =>
  [...wanted].every(([at, value]) => sameValue(value, row[at] ?? null));

export const pinOf = (block: Block, term: Term, value: Value): Pin => ({
  term,
  value,
  sql: block.answer.is(term, value),
});
export const testsOf = (pins: readonly Pin[]): string[] => pins.map(({ sql }) => sql);

/** The wanted values of those outputs that need no more than `needs`. */
export async function pinsOf(block: Block, wanted: Wanted, ...needs: Output['needs'][]): Promise<Pin[]> {
  const outputs = await block.outputs();
  return [...wanted].flatMap(([at, value]) => {
    const output = outputs[at] ?? unproved();
    return needs.includes(output.needs) ? [pinOf(block, output, value)] : [];
  });
}

/** The block of a query that is one SELECT. */
export const blockOf = (answer: Answer, query: Query): Block =>
  new Block(answer, (query.cores.length === 1 && leadingCore(query)) || unproved());

/** The pins that are plain columns of a subquery or CTE, as a row of its result. */
export async function wantedOf(block: Block, source: Source, pins: readonly Pin[]): Promise<Wanted> {
  const columns = await block.columnsOf(source);
  return new Map(
    pins.flatMap(({ term, value }) => {
      const at = columns.findIndex(({ column }) => column === term.column);
      return at >= 0 && term.sources[0] === source ? [[at, value] as const] : [];
    }),
  );
}

/** The rows of a query's first cores, without its ORDER BY and LIMIT. */
export async function rowsOfCores(answer: Answer, query: Query, from: number, to: number): Promise<Row[]> {
  const part = answer.partOf(query);
  if (part.recurses) unproved();
  const { rows, truncated } = await answer.data.ask(part.sql(part.words(spanOver(query.cores.slice(from, to)))));
  return truncated ? unproved() : rows;
}

/** The rows or groups of a block that give a row of its result. */
export async function rowsGiving(block: Block, wanted: Wanted): Promise<Rows> {
  const pins = await pinsOf(block, wanted, 'row', 'group');
  const rows = only(block.finished, ...testsOf(pins));
  const count = await block.count(rows, 2);
  if (count === 0) unproved();
  if (count === 1 || pins.length === wanted.size) return rows;
  const more = await pinsOf(block, wanted, 'subquery');
  const fewer = only(rows, ...testsOf(more));
  return more.length + pins.length === wanted.size || (await block.count(fewer, 2)) === 1 ? fewer : unproved();
}

/** The rows of the first of some groups. */
export async function membersOf(block: Block, groups: Rows): Promise<Rows> {
  const keys = block.groupKeys;
  const values = await block.first(groups, keys);
  return only(block.kept, ...keys.map((key, at) => block.answer.is(key, values[at] ?? null)));
}

/** The indexes of the cores that put a row in a query's result. */
export async function coresGiving(answer: Answer, query: Query, wanted: Wanted): Promise<number[]> {
  const found: number[] = [];
  for (const at of query.cores.keys()) {
    const operator = query.operators[at - 1];
    if (operator && answer.outline.key(operator.start) !== 'UNION') continue;
    if ((await rowsOfCores(answer, query, at, at + 1)).some((row) => isWanted(wanted, row))) found.push(at);
  }
  return found;
}

/** The first block that puts a row in a query's result. */
export async function blockGiving(answer: Answer, query: Query, wanted: Wanted): Promise<Block> {
  const [at = 0] = query.cores.length > 1 ? await coresGiving(answer, query, wanted) : [];
  const core = query.cores[at] ?? unproved();
  return core.inner ? blockGiving(answer, core.inner, wanted) : new Block(answer, core);
}

/** The row of a subquery or CTE that the first of some rows is made from. */
export async function innerRowOf(
  block: Block,
  rows: Rows,
  source: Source,
): Promise<{ query: Query; row: Row; columns: Term[] }> {
  const query = block.queryOf(source) ?? unproved();
  const columns = await block.columnsOf(source);
  return { query, columns, row: await block.first(rows, columns) };
}

/** The value that a test looks for in a subquery which is the same for every row. */
export async function lookUpIn(
  block: Block,
  rows: Rows,
  test: Expression,
): Promise<{ query: Query; wanted: Wanted; isNegated: boolean } | undefined> {
  if (test.kind !== 'binary' || !/^(NOT )?IN$/.test(test.operator) || test.right.kind !== 'subquery') return undefined;
  if (block.sourcesIn(test.right).length > 0 || block.outerColumnsIn(test.right).length > 0) return undefined;
  const [value = null] = await block.first(rows, [block.term(test.left)]);
  return value === null
    ? undefined
    : { query: test.right.query, wanted: new Map([[0, value]]), isNegated: test.operator !== 'IN' };
}
