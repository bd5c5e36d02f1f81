// What went wrong with the rows of one table that an answer changes.
import type { Result, Row } from '../../../core/result.ts';
import type { Table } from '../../../core/schema.ts';
import type { Value } from '../../../core/value.ts';
import type { Comparison } from '../../../core/verdict.ts';
import { capitalised, code, counted } from '../../../core/words.ts';
import { rowKey, sameSequence, sameValue } from '../../compare/rows.ts';
import { SHOWN_ROWS } from '../../compare/shown.ts';
import { NEW_KEY } from '../../search/change-comparator.ts';
import { cellsAt, differingAt, nearMatches } from './near-matches.ts';
import { patternOf } from './patterns.ts';
import { contrasted, rowPhrase, times, valuePhrase } from './phrases.ts';

const MAX_COLUMNS = 2;

/** One row of a table before the answer, after it, and as it should be. */
interface Fate {
  before?: Row;
  yours?: Row;
  expected?: Row;
}

/** Something that went wrong with one or more rows. */
export interface Slip {
  kind: 'deleted' | 'not deleted' | 'changed' | 'not changed' | 'wrong value' | 'added' | 'not added' | 'added wrongly';
  table: Table;
  /** The names of the table's columns. */
  names: string[];
  says: string;
  /** The row that `says` names: as it was, or for a new row, as it is or should be. */
  row: Row;
  /** The first wrong column, and the value that it should have. */
  column?: string;
  expected?: Value;
}

const isSame = (a: Row | undefined, b: Row | undefined): boolean => !!a && !!b && sameSequence([a], [b]);

function fatesOf(table: Table, comparison: Comparison, before: readonly Row[]): Fate[] {
  const { yours, expected, missing, extra } = comparison;
  const hasKey = table.primaryKey.length > 0;
  const columns = hasKey
    ? table.primaryKey.map((name) => expected.columns.indexOf(name))
    : [...expected.columns.keys()];
  const keyOf = (row: Row): string => rowKey(cellsAt(row, columns));
  const old = new Map(before.map((row) => [keyOf(row), row]));
  const given = new Map(extra.filter((row) => hasKey && old.has(keyOf(row))).map((row) => [keyOf(row), row]));
  const wanted = new Set(missing.map(keyOf));
  // With no key, one more or one fewer of several equal rows is not any one of the old rows.
  const isAmong = (row: Row, { rows, truncated }: Result): boolean =>
    !hasKey && (truncated || rows.some((other) => isSame(other, row)));
  const fates: Fate[] = [
    ...missing
      .filter((row) => !old.has(keyOf(row)) || !isAmong(row, yours))
      .map((row) => ({ before: old.get(keyOf(row)), yours: given.get(keyOf(row)), expected: row })),
    ...extra
      .filter((row) =>
        given.has(keyOf(row)) ? !wanted.has(keyOf(row)) : !old.has(keyOf(row)) || !isAmong(row, expected),
      )
      .map((row) => ({ before: old.get(keyOf(row)), yours: row })),
  ];
  // The other half of a pair may be past the end of a list that was cut short.
  return isCut(comparison) && missing.length > 0 && extra.length > 0
    ? fates.filter((fate) => fate.yours && fate.expected)
    : fates;
}

const isCut = ({ missing, extra }: Comparison): boolean => Math.max(missing.length, extra.length) >= SHOWN_ROWS;

/** The slips of one table, in words. */
export class TableSlips {
  private readonly table: Table;
  private readonly comparison: Comparison;
  private readonly names: string[];
  private readonly fates: Fate[];

  constructor(table: Table, comparison: Comparison, before: readonly Row[]) {
    this.table = table;
    this.comparison = comparison;
    this.names = comparison.expected.columns;
    this.fates = fatesOf(table, comparison, before);
  }

  private rowsOf(count: number): string {
    return `${isCut(this.comparison) ? 'many rows' : counted(count, 'row')} of ${code(this.table.name)}`;
  }

  private named(row: Row): string {
    const parts = this.table.primaryKey.map(
      (name) => `${code(name)} ${valuePhrase(row[this.names.indexOf(name)] ?? null)}`,
    );
    return parts.length > 0 ? `with ${parts.join(' and ')}` : rowPhrase(row);
  }

  private firstWrong({ yours = [], expected = [] }: Fate): number {
    return yours.findIndex((value, at) => !sameValue(value, expected[at] ?? null));
  }

  /** `happened` gives the words for one row and for several. */
  private ofOld(kind: Slip['kind'], fates: Fate[], happened: [string, string]): Slip[] {
    const [fate] = fates;
    if (!fate?.before) return [];
    const { table, names } = this;
    const lead =
      fates.length > 1
        ? `${capitalised(this.rowsOf(fates.length))} ${happened[1]}, such as the one ${this.named(fate.before)}`
        : `The row of ${code(table.name)} ${this.named(fate.before)} ${happened[0]}`;
    const at = fate.yours && fate.expected ? this.firstWrong(fate) : -1;
    const [column, expected] = [names[at], fate.expected?.[at]];
    const [has, wanted] = contrasted(fate.yours?.[at] ?? null, expected ?? null);
    const values = column === undefined ? '' : `: its ${code(column)} is ${has}, and should be ${wanted}`;
    return [{ kind, table, names, says: `${lead}${values}.`, row: fate.before, column, expected }];
  }

  private ofWrongValues(fates: Fate[]): Slip[] {
    const at = this.firstWrong(fates[0] ?? {});
    const alike = fates.filter((fate) => this.firstWrong(fate) === at);
    const cells = alike.map(({ yours, expected }) => ({
      yours: yours?.[at] ?? null,
      expected: expected?.[at] ?? null,
    }));
    const pattern = patternOf(cells);
    const how = `a wrong value${pattern && !pattern.includes('NULL') ? ` that ${pattern}` : ''}`;
    return this.ofOld('wrong value', alike, [`gets ${how}`, `get ${how}`]);
  }

  private ofNew(): Slip[] {
    const { table, names } = this;
    const fresh = this.fates.filter(({ before }) => !before);
    const [extra, missing] = [
      fresh.flatMap(({ yours }) => (yours ? [yours] : [])),
      fresh.flatMap(({ expected }) => (expected ? [expected] : [])),
    ];
    const { pairs, key } = nearMatches({
      yours: { columns: names, rows: extra },
      expected: { columns: names, rows: missing },
      extra,
      missing,
    });
    const paired = new Set(pairs.flatMap(({ yours, expected }) => [yours, expected]));
    // A key that the engine chose is masked, and tells the reader nothing.
    const shown = (row: Row, columns = [...names.keys()]): string =>
      rowPhrase(cellsAt(row, columns).filter((value) => value !== NEW_KEY));
    const wrong = [...names.keys()].filter((at) => pairs.length > 0 && !key.includes(at)).slice(0, MAX_COLUMNS);
    const ofCells = wrong.flatMap((at) =>
      differingAt(pairs, at)
        .slice(0, 1)
        .map(({ yours, expected, pair }): Slip => {
          const [has, wanted] = contrasted(yours, expected);
          const says = `In the new row ${shown(pair.yours)} of ${code(table.name)}, ${code(names[at] ?? '')} is ${has}, and should be ${wanted}.`;
          return { kind: 'added wrongly', table, names, says, row: pair.yours, column: names[at], expected };
        }),
    );
    const ofRows = (kind: Slip['kind'], rows: Row[], other: Result, words: [string, string, string]): Slip[] => {
      const [row, ...rest] = rows.filter((candidate) => !paired.has(candidate));
      if (!row) return [];
      const copies = (result: Result): number => result.rows.filter((one) => isSame(one, row)).length;
      const { yours, expected } = this.comparison;
      const says =
        copies(other) > 0 && !yours.truncated && !expected.truncated
          ? `${code(table.name)} gets the new row ${shown(row)} ${times(copies(yours))}, and should get it ${times(copies(expected))}.`
          : `${code(table.name)} ${words[0]} ${rest.length > 0 ? `${isCut(this.comparison) ? 'many new rows' : counted(rest.length + 1, 'new row')} ${words[1]}, such as ${shown(row)}` : `the new row ${shown(row)}${words[2]}`}.`;
      return [{ kind, table, names, says, row }];
    };
    return [
      ...ofCells,
      ...ofRows('not added', missing, this.comparison.yours, ['lacks', 'that it should get', '']),
      ...ofRows('added', extra, this.comparison.expected, ['gets', 'that it should not', ', but should not']),
    ];
  }

  get all(): Slip[] {
    const old = this.fates.filter(({ before }) => before);
    const changed = old.filter(({ yours, expected }) => yours && expected);
    const [needless, omitted] = [
      changed.filter((fate) => isSame(fate.before, fate.expected)),
      changed.filter((fate) => isSame(fate.before, fate.yours)),
    ];
    return [
      ...this.ofOld(
        'deleted',
        old.filter(({ yours }) => !yours),
        ['is gone, but should stay', 'are gone, but should stay'],
      ),
      ...this.ofOld(
        'not deleted',
        old.filter(({ expected }) => !expected),
        ['is still there, but should not be', 'are still there, but should not be'],
      ),
      ...this.ofOld('changed', needless, ['changes, but should not', 'change, but should not']),
      ...this.ofOld('not changed', omitted, ['should change, but does not', 'should change, but do not']),
      ...this.ofWrongValues(changed.filter((fate) => !needless.includes(fate) && !omitted.includes(fate))),
      ...this.ofNew(),
    ];
  }
}
