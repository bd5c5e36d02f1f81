// Which of an answer's columns stand for the expected ones.
import type { Result, Row } from '../../../core/result.ts';
import { capitalised, code, counted, listed } from '../../../core/words.ts';
import { normalName } from '../../compare/columns.ts';
import { rowKey, sameRows } from '../../compare/rows.ts';
import { examplesPhrase, together, type Fact } from './phrases.ts';

const MAX_NAMED = 6;
const MAX_COLUMNS = 60;
const MAX_SEARCHED = 100;
/** In fewer rows, values agree by accident. */
export const MIN_TELLING_ROWS = 3;

/** Other names are the text of an expression, which for an expected column would reveal the solution. */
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
  const keysOf = (result: Result): string[][] => result.columns.map((_, at) => columnOf(result, at).map(rowKey).sort());
  const keys = [keysOf(yours), keysOf(expected)];
  const [given = [], wanted = []] = keys.map((columns) => columns.map((column) => new Set(column)));
  const [givenKeys = [], wantedKeys = []] = keys.map((columns) => columns.map(String));
  const isNamed = (mine: number, at: number): boolean =>
    normalName(yours.columns[mine] ?? '') === normalName(expected.columns[at] ?? '');
  const shared = (mine: number, at: number): number =>
    [...(wanted[at] ?? [])].filter((key) => given[mine]?.has(key)).length;
  // To find floats that are nearly equal takes a search, which only a short column is worth.
  const isSame = (mine: number, at: number): boolean =>
    yours.rows.length > 0 &&
    (yours.rows.length <= MAX_SEARCHED
      ? sameRows(columnOf(yours, mine), columnOf(expected, at))
      : givenKeys[mine] === wantedKeys[at]);
  const overlaps = (mine: number, at: number): boolean =>
    shared(mine, at) > 2 && shared(mine, at) === Math.min(given[mine]?.size ?? 0, wanted[at]?.size ?? 0);

  const isUnnamed = (mine: number, at: number): boolean =>
    !isPlainName(yours.columns[mine] ?? '') || !isPlainName(expected.columns[at] ?? '');
  const isOnlyLike = (mine: number, at: number): boolean => isUnnamed(mine, at) && isSame(mine, at);
  const byValues = (mine: number, at: number): boolean => expected.rows.length >= MIN_TELLING_ROWS && isSame(mine, at);
  for (const fits of [
    (mine: number, at: number): boolean => isNamed(mine, at) && isSame(mine, at),
    byValues,
    isNamed,
    isOnlyLike,
    overlaps,
  ]) {
    for (const at of match.keys()) {
      const [mine, another] =
        match[at] === -1 ? [...yours.columns.keys()].filter((index) => !match.includes(index) && fits(index, at)) : [];
      if (mine !== undefined && (another === undefined || (fits !== isOnlyLike && fits !== overlaps))) match[at] = mine;
    }
  }
  return match;
}

/** For a result with too many columns or too few. */
export function columnsFact(yours: Result, expected: Result, match: readonly number[], showsValues: boolean): Fact {
  const spare = [...yours.columns.keys()].filter((at) => !match.includes(at));
  const absent = [...match.keys()].filter((at) => match[at] === -1);
  const matched = match.filter((at) => at >= 0);
  const [first] = absent;
  const asked = (columns: number[], how: string): string =>
    `Your ${columnsPhrase(yours, columns)} ${columns.length > 1 ? 'are' : 'is'} ${how}.`;
  const isGeneral = matched.every(
    (mine) => normalName(yours.columns[mine] ?? '') === normalName(expected.columns[match.indexOf(mine)] ?? ''),
  );
  if (first === undefined) return { says: together(asked(matched, 'asked for'), asked(spare, 'not')), isGeneral };
  if (spare.length > 0) {
    const lacking = `No column of yours has the name or the values of the expected ${columnsPhrase(expected, absent)}.`;
    const isSure = expected.rows.length >= MIN_TELLING_ROWS && yours.rows.length === expected.rows.length;
    const counts = `You have ${counted(yours.columns.length, 'column')} where ${match.length} ${match.length > 1 ? 'are' : 'is'} expected${expected.columns.every(isPlainName) ? `: ${listed(expected.columns.slice(0, MAX_COLUMNS).map(code))}` : ''}.`;
    return {
      says: together(isSure ? lacking : counts, matched.length > 0 && asked(matched, 'asked for')),
      isGeneral: isGeneral && !isSure,
    };
  }
  const values = [...new Map(columnOf(expected, first).map((cell) => [rowKey(cell), cell[0] ?? null])).values()].filter(
    (value) => value !== null,
  );
  const hasExamples = showsValues && absent.length === 1 && values.length > 0;
  const examples = hasExamples
    ? `, with ${values.length > 1 ? 'values such as' : 'the value'} ${examplesPhrase(values)}`
    : '';
  return { says: `Your result lacks the expected ${columnsPhrase(expected, absent)}${examples}.`, isGeneral };
}

/** For a result that would be right with its columns in another order. */
export function swapSentence(yours: Result, match: readonly number[]): string {
  const moved = match.filter((mine, at) => mine !== at).sort((a, b) => a - b);
  return moved.length === 2
    ? `${capitalised(columnsPhrase(yours, moved))} are swapped: each has the values that are expected in the other.`
    : `Your columns have the expected values, but the expected order is ${columnsPhrase(yours, match)}.`;
}
