// Which of an answer's columns stand for the expected ones.
import type { Result, Row } from '../../../core/result.ts';
import { code, listed } from '../../../core/words.ts';
import { normalName } from '../../compare/columns.ts';
import { rowKey, sameRows } from '../../compare/rows.ts';
import { capitalised, examplesPhrase, together } from './phrases.ts';

const MAX_NAMED = 6;
const MAX_COLUMNS = 60;

/** Other names are the text of an expression, which for an expected column would give the solution away. */
const isPlainName = (name: string): boolean => /^[\p{L}_][\p{L}\d_]{0,40}$/u.test(name);

/** "`name`", or "3" where the name is no help. It follows the word "column". */
export function columnName({ columns }: Pick<Result, 'columns'>, at: number): string {
  const name = columns[at] ?? '';
  return isPlainName(name) && columns.indexOf(name) === columns.lastIndexOf(name) ? code(name) : String(at + 1);
}

function columnsPhrase(result: Result, columns: readonly number[]): string {
  const names = columns.slice(0, MAX_NAMED).map((at) => columnName(result, at));
  return `${columns.length > 1 ? 'columns' : 'column'} ${listed([...names, ...(columns.length > MAX_NAMED ? ['others'] : [])])}`;
}

const columnOf = ({ rows }: Result, at: number): Row[] => rows.map((row) => [row[at] ?? null]);

/** For each expected column, the answer's column that has its values or its name; -1 if there is none. */
export function matchColumns(yours: Result, expected: Result): number[] {
  const match = expected.columns.map(() => -1);
  if (Math.max(yours.columns.length, match.length) > MAX_COLUMNS) return match;
  const setsOf = (result: Result): Set<string>[] =>
    result.columns.map((_, at) => new Set(columnOf(result, at).map(rowKey)));
  const [given, wanted] = [setsOf(yours), setsOf(expected)];
  const isNamed = (mine: number, at: number): boolean =>
    normalName(yours.columns[mine] ?? '') === normalName(expected.columns[at] ?? '');
  const shared = (mine: number, at: number): number =>
    [...(wanted[at] ?? [])].filter((key) => given[mine]?.has(key)).length;
  const isSame = (mine: number, at: number): boolean =>
    yours.rows.length > 0 && sameRows(columnOf(yours, mine), columnOf(expected, at));
  const overlaps = (mine: number, at: number): boolean =>
    shared(mine, at) > 2 && shared(mine, at) === Math.min(given[mine]?.size ?? 0, wanted[at]?.size ?? 0);
  // In a row or two, values agree by accident.
  const byValues = (mine: number, at: number): boolean => expected.rows.length > 2 && isSame(mine, at);
  for (const fits of [
    (mine: number, at: number): boolean => isNamed(mine, at) && isSame(mine, at),
    byValues,
    isNamed,
    isSame,
    overlaps,
  ]) {
    for (const at of match.keys()) {
      const [mine, another] =
        match[at] === -1 ? [...yours.columns.keys()].filter((index) => !match.includes(index) && fits(index, at)) : [];
      if (mine !== undefined && (another === undefined || (fits !== isSame && fits !== overlaps))) match[at] = mine;
    }
  }
  return match;
}

/** For a result with too many columns or too few. */
export function columnsSentence(yours: Result, expected: Result, match: readonly number[]): string | undefined {
  const spare = [...yours.columns.keys()].filter((at) => !match.includes(at));
  const absent = [...match.keys()].filter((at) => match[at] === -1);
  const matched = match.filter((at) => at >= 0);
  const [first] = absent;
  if (first === undefined)
    return `Your ${columnsPhrase(yours, spare)} ${spare.length > 1 ? 'are' : 'is'} not asked for. Only ${columnsPhrase(yours, matched)} ${matched.length > 1 ? 'are' : 'is'}.`;
  const values = [...new Map(columnOf(expected, first).map((cell) => [rowKey(cell), cell[0] ?? null])).values()].filter(
    (value) => value !== null,
  );
  const examples =
    absent.length === 1 && values.length > 0
      ? `, with ${values.length > 1 ? 'values such as' : 'the value'} ${examplesPhrase(values)}`
      : '';
  if (spare.length === 0) return `Your result lacks the expected ${columnsPhrase(expected, absent)}${examples}.`;
  return together(
    `No column of yours has the ${expected.rows.length > 0 && yours.rows.length > 0 ? 'name or the values' : 'name'} of the expected ${columnsPhrase(expected, absent)}.`,
    matched.length > 0 && `Your ${columnsPhrase(yours, matched)} ${matched.length > 1 ? 'are' : 'is'} asked for.`,
  );
}

/** For a result that would be right with its columns in another order. */
export function swapSentence(yours: Result, match: readonly number[]): string {
  const moved = match.filter((mine, at) => mine !== at).sort((a, b) => a - b);
  return moved.length === 2
    ? `${capitalised(columnsPhrase(yours, moved))} are swapped: each has the values that are expected in the other.`
    : `Your columns have the expected values, but the expected order is ${columnsPhrase(yours, match)}.`;
}
