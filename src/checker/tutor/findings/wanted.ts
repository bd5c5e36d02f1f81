import type { Row } from '../../../core/result.ts';
import type { Value } from '../../../core/value.ts';
import { leadingCore } from '../../../sql/queries.ts';
import type { Query, Source } from '../../../sql/tree/nodes.ts';
import { sameValue } from '../../compare/rows.ts';
import type { Answer } from './answer.ts';
import { Block, type Output, type Term } from './block.ts';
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

export const pinOf = (block: Block, term: Term, value: Value): Pin => ({ term, value, sql: block.is(term, value) });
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
