// Where an answer leaves a choice between rows to the engine.
import { code, counted } from '../../../core/words.ts';
import { windowCalls, windowText, type WindowCall } from '../../../sql/calls.ts';
import { coreOf, withKeywords } from '../../../sql/queries.ts';
import type { Query } from '../../../sql/tree/nodes.ts';
import { sameSequence } from '../../compare/rows.ts';
import type { Answer } from './answer.ts';
import { Block } from './block.ts';
import { firstOf } from './data.ts';
import { fact, rowPhrase, type Fact } from './phrases.ts';
import { valuesOf } from './reasons.ts';
import { decidingKey, sortedRows } from './sorting.ts';
import { blockOf } from './wanted.ts';

const MAX_PLACES = 4;
const READS_TIES = /^(ROW_NUMBER|NTILE|LAG|LEAD|\w+_VALUE)$/;

async function tieAtLimit(answer: Answer, query: Query): Promise<Fact | undefined> {
  const { limit } = query;
  if (!limit?.count || limit.withTies) return undefined;
  const { keys, rows } = await sortedRows(blockOf(answer, query));
  const skipped = limit.offset ? Number(answer.words(limit.offset)) : 0;
  const clause = withKeywords(limit);
  for (const edge of [skipped + Number(answer.words(limit.count)), skipped]) {
    const [kept, cut] = [rows[edge - 1], rows[edge]];
    if (!kept || !cut || decidingKey(kept, cut) >= 0 || sameSequence([kept.row], [cut.row])) continue;
    const tie =
      keys.length > 0 ? `In both, ${valuesOf(keys.slice(0, 3), kept.keys)}.` : 'There is no `ORDER BY` to choose.';
    return fact(
      `${answer.quote(clause)} may keep either ${rowPhrase(kept.row)} or ${rowPhrase(cut.row)}. ${tie}`,
      answer.place(clause),
    );
  }
  return undefined;
}

async function tieInWindow(answer: Answer, window: WindowCall): Promise<Fact | undefined> {
  const { call, over, terms, frame } = window;
  const core = coreOf(answer.outline, call);
  if (!core || core.distinct !== undefined || !(READS_TIES.test(call.name) || frame?.unit === 'ROWS')) return undefined;
  const block = new Block(answer, core);
  const keys = terms.map(({ expression }) => block.term(expression));
  const peers = `count(*) OVER ${windowText(answer.outline, window, { frame: 'RANGE BETWEEN CURRENT ROW AND CURRENT ROW' })}`;
  const { rows } = await block.resultWith([...keys.map(({ sql }) => sql), peers], false);
  const tied = rows.find((row) => Number(row.at(-1)) > 1)?.slice(-keys.length - 1);
  if (!tied) return undefined;
  const why = keys.length > 0 ? `In each, ${valuesOf(keys, tied)}.` : 'Its window has no `ORDER BY`.';
  return fact(
    `${code(call.name.toLowerCase())} may take ${counted(Number(tied.at(-1)), 'row')} in any order. ${why}`,
    answer.place(over),
  );
}

export async function openTies(answer: Answer): Promise<Fact[]> {
  const { outline } = answer;
  const found = await firstOf([
    ...outline.queries
      .filter(({ limit }) => limit)
      .slice(0, MAX_PLACES)
      .map((query) => () => tieAtLimit(answer, query)),
    ...windowCalls(outline)
      .slice(0, MAX_PLACES)
      .map((window) => () => tieInWindow(answer, window)),
  ]);
  return found ? [found] : [];
}
