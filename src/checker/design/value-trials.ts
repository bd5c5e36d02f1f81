// Trials of what one row may hold: NULLs, single values, defaults, and values of several columns together.
import { distinct } from '../../core/distinct.ts';
import type { Schema } from '../../core/schema.ts';
import { findPhrase } from '../../sql/tokens/tokens.ts';
import { shifted } from '../generate/column-rules.ts';
import type { Fields } from './statements.ts';
import { picked } from './subject.ts';
import { sameIgnoringCase, without, type TrialList } from './trial-list.ts';
import { isNumber } from './values.ts';

const MAX_VALUES = 40;
const COMBINATIONS = 24;

export function addNulls(list: TrialList, row: Fields, column: string): void {
  const { brief, database } = list.design;
  const isRequired = list.table.columns.some(({ name, notNull }) => name === column && notNull);
  if (row[column] === null || column === list.table.generatedKey) return;
  list.change(
    'nulls',
    column,
    row,
    { [column]: null },
    {
      mustRefuse: brief.asks('nulls', list.table, column),
      mustTake: !isRequired && (brief.isOld(list.table, column) || brief.allowsNull(column)),
      // SQLite lets NULL into some primary keys, and numbers the row for others.
      isExcused: (answer) =>
        database.dialect === 'sqlite' &&
        Boolean(list.inAnswer(answer)?.primaryKey.some((name) => sameIgnoringCase(name, column))),
    },
  );
}

export function addValues(list: TrialList, row: Fields, column: string, updates: boolean): void {
  const { ordinary = [], odd = [] } = list.subject.values.get(column) ?? {};
  if (list.subject.rulesOn(column).length === 0) return;
  const mustRefuse = list.design.brief.asks('values', list.table, column);
  const isWatchedOnDelete = list.subject
    .rulesOn(column)
    .some(({ tokens }) => findPhrase(tokens, 'DELETE ON').length > 0);
  const tried = [...distinct(ordinary).slice(0, MAX_VALUES), ...distinct(odd).slice(0, MAX_VALUES)];
  for (const value of distinct(tried).slice(0, updates ? undefined : MAX_VALUES / 2)) {
    const mustTake = ordinary.includes(value);
    const point = `values ${list.table.name}.${column} ${value}`;
    const isExcused = (answer: Schema, isRefused: boolean): boolean => isRefused && list.hasOwnRule(answer, [column]);
    list.change('values', column, row, { [column]: value }, { mustRefuse, mustTake, point, isExcused }, updates);
    // An answer that refuses the row itself, but takes it with this value, refuses the value that the row had.
    if (mustTake && updates && ordinary.includes(row[column] ?? '')) {
      const demands = {
        mustRefuse: false,
        mustTake,
        mustAgree: false,
        isExcused,
        control: list.control({ ...row, [column]: value }),
      };
      list.add('values', column, [], list.subject.writer.insert(row), { ...demands, point: `${point} instead` });
    }
    if (isWatchedOnDelete) {
      const changed = { ...row, [column]: value };
      list.add('values', column, [changed], list.subject.writer.delete(changed), { mustRefuse, mustTake, point });
    }
  }
}

/** A default of the answer's own is an extra, so only those of the solution count. */
export function addDefaults(list: TrialList, row: Fields, column: string): void {
  const { brief, script } = list.design;
  const isDrawn = script.some(({ sql }) => /random|uuid|nextval/i.test(sql));
  const isAsked = brief.asks('defaults', list.table, column) && column !== list.table.generatedKey;
  if (!isAsked || !list.design.defaulted.has(`${list.table.name}.${column}`)) return;
  const sql = list.subject.writer.insert(picked(row, without(list.subject.columns, column)));
  const isExcused = (answer: Schema, isRefused: boolean): boolean => isRefused && list.hasOwnRule(answer, [column]);
  list.add('defaults', column, [], sql, {
    mustRefuse: false,
    mustTake: true,
    mustAgree: !isDrawn,
    control: list.control(row),
    isExcused,
  });
}

/** For each rule on several columns: values that are equal, next to each other, and drawn together. */
export function addCombinations(list: TrialList): void {
  const { subject, table } = list;
  const { random } = subject;
  for (const rule of subject.rules) {
    const columns = rule.columns.filter((column) => subject.columns.includes(column) && column !== subject.surrogate);
    if (columns.length < 2) continue;
    const changes: [Fields, Fields][] = subject.bases.slice(0, 2).flatMap((row) =>
      columns.flatMap((column) =>
        without(columns, column)
          .filter((other) => row[other] !== null && areAlike(list, column, other))
          .flatMap((other) =>
            (subject.isLink(column) ? [0] : [0, -1, 1]).map((step): [Fields, Fields] => [
              row,
              { [column]: shifted(row[other] ?? null, step) },
            ]),
          ),
      ),
    );
    const free = columns.filter((column) => !subject.isLink(column) && subject.values.get(column)?.ordinary.length);
    for (let count = 0; count < COMBINATIONS && free.length > 0; count++) {
      const drawn = free.map((column) => [column, random.pick(subject.values.get(column)?.ordinary ?? [])] as const);
      changes.push([
        random.pick(subject.bases),
        Object.fromEntries(drawn.filter((_, index) => index === count % free.length || random.chance(0.7))),
      ]);
    }
    for (const [row, change] of changes) {
      const isOrdinary = Object.values(change).every((cell) => !isNumber(cell) || cell > 0);
      list.change(
        'values',
        Object.keys(change)[0] ?? '',
        row,
        change,
        {
          mustRefuse: columns.some((column) => list.design.brief.asks('values', table, column)),
          mustTake: isOrdinary,
          point: `values ${table.name} ${JSON.stringify(change)}`,
          isExcused: (answer, isRefused) => isRefused && list.hasOwnRule(answer, columns),
        },
        row === subject.bases[0],
      );
    }
  }
}

/** Whether two columns hold the same sort of thing. */
function areAlike(list: TrialList, a: string, b: string): boolean {
  const sortOf = (column: string): string | undefined =>
    list.table.foreignKeys.find((key) => key.columns.includes(column))?.table ??
    list.table.columns.find(({ name }) => name === column)?.type;
  return sortOf(a) === sortOf(b);
}
