import type { Row } from '../../../core/result.ts';
import { itemMeant, ungrouped } from '../../../sql/queries.ts';
import type { OrderTerm } from '../../../sql/tree/nodes.ts';
import { sameValue } from '../../compare/rows.ts';
import type { Block, Term } from './block.ts';
import { unproved } from './data.ts';

interface SortKey extends Term {
  written: OrderTerm;
}

interface SortedRow {
  row: Row;
  keys: Row;
}

/** A block's result before its LIMIT, with the values that ORDER BY sees in each row. */
export async function sortedRows(block: Block): Promise<{ keys: SortKey[]; rows: SortedRow[] }> {
  const { query, core, answer } = block;
  if (query.cores.length > 1) unproved();
  const outputs = await block.outputs();
  const keys = (query.orderBy?.items ?? []).map((written): SortKey => {
    const whole = ungrouped(written.expression);
    const term = whole.kind === 'unary' && whole.operator === 'COLLATE' ? ungrouped(whole.operand) : whole;
    // A name in ORDER BY means an alias before it means a column.
    const item = term.kind === 'column' ? itemMeant(answer.outline, core, term) : undefined;
    if (item) return { ...block.term(term), sql: block.sql(item.expression), written };
    const numbered = term.kind === 'literal' ? outputs[Number(answer.words(term)) - 1] : undefined;
    return { ...(numbered ?? block.term(term)), written };
  });
  const { rows } = await block.resultWith(
    keys.map(({ sql }) => sql),
    true,
  );
  // One more column can keep apart the rows that DISTINCT merged.
  if (core.distinct !== undefined && rows.length !== (await block.resultWith([], false)).rows.length) unproved();
  return { keys, rows: rows.map((row) => ({ row: row.slice(0, outputs.length), keys: row.slice(outputs.length) })) };
}

/** The index of the first key on which two rows differ; -1 if they tie. */
export const decidingKey = (a: Pick<SortedRow, 'keys'>, b: Pick<SortedRow, 'keys'>): number =>
  a.keys.findIndex((value, at) => !sameValue(value, b.keys[at] ?? null));
