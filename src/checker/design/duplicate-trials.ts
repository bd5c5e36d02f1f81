// Trials of what two or more rows may share.
import { distinct } from '../../core/distinct.ts';
import type { Cell } from '../../core/schema.ts';
import { shifted } from '../generate/column-rules.ts';
import type { Fields } from './statements.ts';
import { picked } from './subject.ts';
import { sameIgnoringCase, without, type Demands, type TrialList } from './trial-list.ts';
import type { Trial } from './trial.ts';
import { isText } from './values.ts';

const GROUP_TRIES = 12;
const MAX_GROUP_ROWS = 6;
/** Pairs of keys that become one when their parts are joined as text or added up. */
const LOOKALIKES: [Cell, Cell][][] = [
  [
    [1, 12],
    [11, 2],
  ],
  [
    [1, 4],
    [2, 3],
  ],
  [
    ['a', 'bc'],
    ['ab', 'c'],
  ],
  [
    ['a', 12],
    ['a1', 2],
  ],
  [
    [1, '2a'],
    [12, 'a'],
  ],
];

/** Each key, and each with the columns that decide which rows it covers. */
function keysWithConditions(list: TrialList): string[][] {
  return [...list.subject.keys, ...list.subject.rules.flatMap(({ key, columns }) => (key ? [columns] : []))];
}

/** A unique rule of the answer's own is fair, unless it narrows a key of the solution or allows a parent only one child. */
function mayRepeat(list: TrialList, shared: readonly string[]): boolean {
  const isWithin = (columns: readonly string[]): boolean => shared.every((column) => columns.includes(column));
  return (
    shared.every((column) => list.design.brief.isOld(list.table, column)) ||
    keysWithConditions(list).some(isWithin) ||
    list.table.foreignKeys.some(({ columns }) => isWithin(columns))
  );
}

/** Whether the prompt asks for a key of the solution that two rows may break. */
function mustNotRepeat(list: TrialList, first: Fields, second: Fields): boolean {
  const { keys, surrogate } = list.subject;
  const isAsked = (column?: string): boolean =>
    list.design.brief.asks('duplicates', list.table, column === surrogate ? undefined : column);
  const repeated = keys.filter((key) =>
    key.every((column) => sameIgnoringCase(String(first[column]), String(second[column]))),
  );
  return repeated.length > 0 ? repeated.flat().some(isAsked) : isAsked();
}

function addPair(list: TrialList, first: Fields, second: Fields, demands: Partial<Trial> = {}, from?: Fields): void {
  const { columns, writer } = list.subject;
  const shared = columns.filter((column) => first[column] === second[column] && first[column] !== null);
  // A key that ignores capitals is a fair reading of most prompts.
  const isRecased = columns.some(
    (column) => first[column] !== second[column] && sameIgnoringCase(String(first[column]), String(second[column])),
  );
  const all: Demands = {
    mustRefuse: mustNotRepeat(list, first, second),
    mustTake: mayRepeat(list, shared) && !isRecased,
    point: `duplicates ${list.table.name} ${JSON.stringify([shared, list.subject.bases.length > 1 && [first, second]])}`,
    control: list.control(second),
    ...demands,
  };
  const column = shared.length === 1 ? shared.join() : '';
  list.add('duplicates', column, [first], writer.insert(second), all);
  const changed = columns.filter((name) => from && from[name] !== second[name]);
  if (from && changed.length > 0)
    list.add('duplicates', column, [first, from], writer.update(from, picked(second, changed)), all);
}

export async function addDuplicates(list: TrialList, base: Fields): Promise<void> {
  const { subject } = list;
  const { keys, surrogate = '' } = subject;
  const columns = without(subject.columns, surrogate);
  const other = await subject.unlike([base]);
  if (!other) return;
  const parts = keysWithConditions(list).flatMap((key) => [key, ...key.map((column) => without(key, column))]);
  const sets = [
    [],
    ...columns.map((column) => [column]),
    ...parts,
    ...columns.map((column) => without(columns, column)),
    columns,
  ];
  for (const set of new Map(sets.map((each) => [each.toSorted().join(), each])).values())
    addPair(list, base, { ...other, ...picked(base, set) }, {}, other);
  for (const key of keys.filter((each) => each.join() !== surrogate)) {
    const twin = { ...other, ...picked(base, key) };
    for (const column of key) {
      const cell = base[column] ?? null;
      const recased = isText(cell) && (cell === cell.toUpperCase() ? cell.toLowerCase() : cell.toUpperCase());
      const point = `duplicates ${list.table.name}.${column} in another form`;
      if (recased) addPair(list, base, { ...twin, [column]: recased }, { point });
      // A key on part of a value, such as a date's month, cannot tell it from its neighbour.
      const isWord = isText(cell) && shifted(cell, 1) === cell;
      const neighbour = isWord ? cell.slice(0, -1) + (/\d$/.test(cell) ? '7' : 'x') : shifted(cell, 1);
      if (!subject.isLink(column))
        addPair(list, base, { ...twin, [column]: neighbour }, { mustAgree: false, point: `${point} ${neighbour}` });
      addPair(list, { ...base, [column]: null }, { ...twin, [column]: null }, { point: `${point} NULL` });
    }
    // A key that is too wide lets in a row that differs in just one other column.
    for (const column of columns.filter((name) => !key.includes(name) && !subject.isLink(name))) {
      const [alternative = null] = subject.values.get(column)?.plain.filter((value) => value !== base[column]) ?? [];
      for (const value of distinct([shifted(base[column] ?? null, 1), alternative]))
        addPair(list, base, { ...base, ...picked(other, [surrogate]), [column]: value });
    }
    addLookalikes(list, base, other, key);
    // A partial rule treats rows of each shape in its own way.
    const shapes = subject.bases.map((row) => subject.renumbered({ ...row, ...picked(base, key) }));
    for (const [index, second] of shapes.length > 1 ? shapes.entries() : [])
      addPair(list, base, second, {}, { ...(shapes[index + 1] ?? shapes[0]), ...picked(second, [surrogate]) });
  }
}

function addLookalikes(list: TrialList, base: Fields, other: Fields, key: string[]): void {
  for (const a of key) {
    for (const b of without(key, a)) {
      for (const [[a1, b1] = [], [a2, b2] = []] of LOOKALIKES) {
        if (a1 === undefined || typeof a1 !== typeof base[a] || typeof b1 !== typeof base[b]) continue;
        if (list.table.columns.some(({ name, type }) => [a, b].includes(name) && /date|time/i.test(type))) continue;
        const second = { ...other, ...picked(base, key), [a]: a2 ?? null, [b]: b2 ?? null };
        addPair(list, { ...base, [a]: a1, [b]: b1 ?? null }, second, {
          mustAgree: false,
          point: `duplicates ${list.table.name} ${a1}`,
        });
      }
    }
  }
}

/** A trigger may count rows or compare ranges, so it is given ever more rows that share a column. */
export async function addGrowingGroups(list: TrialList, base: Fields): Promise<void> {
  const { subject } = list;
  const comparing = subject.rules.filter(({ tokens }) => tokens.some(({ key }) => key === 'SELECT' || key === '&&'));
  for (const column of distinct(comparing.flatMap(({ columns }) => columns))) {
    if (!subject.columns.includes(column) || column === subject.surrogate) continue;
    const rows = [base];
    for (let tries = 0; tries < GROUP_TRIES && rows.length <= MAX_GROUP_ROWS; tries++) {
      const varied = subject.columns.filter((name) => name !== column && base[name] !== null);
      const row = subject.renumbered(subject.varied(base, varied, rows, tries === 0));
      const sql = subject.writer.insert(row);
      const mustTake = subject.isLink(column);
      list.add('duplicates', column, rows, sql, {
        mustRefuse: true,
        mustTake,
        control: list.control(row),
        point: sql,
      });
      if (await subject.takes([...rows, row])) rows.push(row);
    }
  }
}
