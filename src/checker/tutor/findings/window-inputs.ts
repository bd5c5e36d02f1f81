// What a window function saw from one row.
import type { Row } from '../../../core/result.ts';
import { code, counted, listed } from '../../../core/words.ts';
import { windowCalls, windowText, type WindowCall } from '../../../sql/calls.ts';
import { covers } from '../../../sql/outline.ts';
import type { Expression } from '../../../sql/tree/nodes.ts';
import type { Block } from './block.ts';
import { unproved } from './data.ts';
import { fact, valuePhrase, weakFact, type Fact } from './phrases.ts';
import { valuesOf } from './reasons.ts';
import { decidingKey } from './sorting.ts';
import { isWanted } from './wanted.ts';

const RANKS = /^(ROW_NUMBER|\w*RANK|NTILE|CUME_DIST)$/;

/** Some SQL's values beside one row of a block's result. */
async function beside(block: Block, row: Row, extras: string[]): Promise<Row> {
  const { rows, truncated } = await block.resultWith(extras, false);
  const wanted = new Map(row.entries());
  const [found, another] = rows.filter((other) => isWanted(wanted, other));
  return found && !another && !truncated ? found.slice(row.length) : unproved();
}

async function nullsBefore(block: Block, row: Row, window: WindowCall, name: string): Promise<string | undefined> {
  const [key] = window.terms.map(({ expression }) => block.term(expression));
  const over = windowText(block.answer.outline, window, { frame: '' });
  const [value = null, nulls] = key
    ? await beside(block, row, [key.sql, `count(CASE WHEN (${key.sql}) IS NULL THEN 1 END) OVER ${over}`])
    : [];
  return value !== null && Number(nulls) > 0
    ? `Before it, ${name} puts ${counted(Number(nulls), 'row')} where ${key?.label} is NULL.`
    : undefined;
}

async function ofRank(block: Block, row: Row, window: WindowCall, name: string): Promise<string> {
  const over = windowText(block.answer.outline, window, { frame: '' });
  const keys = window.terms.map(({ expression }) => block.term(expression));
  if (keys.length === 0) return `The window of ${name} has no \`ORDER BY\`.`;
  const [rank, ...values] = await beside(block, row, [
    `rank() OVER ${over}`,
    `count(*) OVER ${windowText(block.answer.outline, window, { frame: 'RANGE BETWEEN CURRENT ROW AND CURRENT ROW' })}`,
    ...keys.flatMap(({ sql }) => [sql, `lag(${sql}) OVER ${over}`]),
  ]);
  const [peers, ...pairs] = values;
  const own = keys.map((_, at) => pairs[at * 2] ?? null);
  const before = keys.map((_, at) => pairs[at * 2 + 1] ?? null);
  if (Number(peers) > 1)
    return `For ${name}, it ties with ${counted(Number(peers) - 1, 'other row')} where ${valuesOf(keys.slice(0, 2), own)}.`;
  const at = Number(rank) === 1 ? 0 : decidingKey({ keys: own }, { keys: before });
  const key = keys[at] ?? unproved();
  const sorting = `${name} sorts by ${key.label}, ${window.terms[at]?.descending ? 'descending' : 'ascending'}`;
  if (Number(rank) === 1) return `${sorting}, and puts it first with ${valuePhrase(own[at] ?? null)}.`;
  const tie = at > 0 ? ` They tie on ${listed(keys.slice(0, at).map(({ label }) => label))}.` : '';
  return `${sorting}: it has ${valuePhrase(own[at] ?? null)}, and the row before it has ${valuePhrase(before[at] ?? null)}.${tie}`;
}

export async function ofWindow(block: Block, row: Row, expression: Expression): Promise<Fact | undefined> {
  const { answer } = block;
  const window = windowCalls(answer.outline).find(({ call }) => covers(expression, call));
  if (!window || block.core.distinct !== undefined) return undefined;
  const { call, over, partitionBy } = window;
  const name = code(call.name.toLowerCase());
  const size = async (of: string): Promise<string> =>
    counted(Number((await beside(block, row, [`count(*) OVER ${of}`]))[0]), 'row');
  if (!partitionBy && answer.solution.hasPartition)
    return fact(
      `The window of ${name} has no \`PARTITION BY\`, so it runs over all ${await size('()')}.`,
      answer.place(over),
    );
  if (RANKS.test(call.name)) {
    const nulls = await nullsBefore(block, row, window, name);
    return (nulls || answer.isOwnIdea(call) ? fact : weakFact)(
      nulls ?? (await ofRank(block, row, window, name)),
      answer.place(over),
    );
  }
  if (!/^(LAG|LEAD)$/.test(call.name))
    return weakFact(`There, the frame of ${name} holds ${await size(block.sql(over))}.`, answer.place(over));
  const isNext = !call.args[1] || answer.words(call.args[1]) === '1';
  return isNext
    ? weakFact(
        `${name} reads the row just ${call.name === 'LAG' ? 'before' : 'after'} it in the window’s order.`,
        answer.place(call),
      )
    : undefined;
}
