import type { Random } from '../../core/random.ts';
import type { Cell, SmallDatabase } from '../../core/schema.ts';
import type { Constant } from './aims.ts';
import { allows } from './column-rules.ts';
import { keyOf } from './keys.ts';
import { isLinked } from './narrowing.ts';
import { drawValue, nthValue } from './palettes.ts';
import type { ColumnPlan, Plan, TablePlan } from './plan.ts';
import { link, Refusals, TableRows } from './table-rows.ts';

/** A database whose rows nearly all join and pass the queries' filters, however many tables there are. */
export function alignedDatabase(random: Random, plan: Plan, sizes: readonly number[]): SmallDatabase {
  const database: SmallDatabase = {};
  const shared = new Map<string, Constant>();
  const usual = (column: ColumnPlan): Constant => {
    const known = shared.get(column.family);
    if (known !== undefined && allows(column.rules, known) && random.chance(0.85)) return known;
    // The best of a few draws is most often the very constant that a filter asks for.
    const weight = (value: Constant): number => column.aimed.filter((other) => other === value).length;
    const [a, b] = [drawValue(random, column), drawValue(random, column)];
    const value = weight(b) > weight(a) ? b : a;
    shared.set(column.family, known ?? value);
    return value;
  };
  for (const table of plan.tables) {
    const rows = new TableRows(table, random, new Refusals(table), ({ parent }) => database[parent] ?? []);
    database[table.table.name] = rows.rows;
    for (let count = random.pick(sizes); count > 0; count--) {
      const row = table.columns.map((column): Cell => {
        if (column.nullable && (!column.matters || random.chance(0.1))) return null;
        return column.matters ? usual(column) : (column.plain[0] ?? 1);
      });
      for (const to of table.links) {
        const parents = database[to.parent] ?? [];
        const own = to.parent === table.table.name && !to.optional ? row : undefined;
        link(row, table, to, parents[random.chance(0.7) ? 0 : random.below(parents.length)] ?? own);
      }
      rows.add(row);
    }
  }
  return database;
}

/** Gives values that a column does not hold yet, until it runs out of them. */
export function freshValues(column: ColumnPlan, used: readonly Cell[]): (like: Cell) => Cell {
  const taken = new Set(used);
  const counts = new Map<Cell, number>();
  return (like) => {
    for (let tries = 0; like !== null && tries < 60; tries++) {
      const count = (counts.get(like) ?? 0) + 1;
      counts.set(like, count);
      const isFree = column.rules.kind === 'text' && !column.rules.values;
      // Text keeps both of its ends in turn, since a pattern may ask for either.
      const value = isFree ? textLike(String(like), count, column.rules.maxLength) : nthValue(column, like, count);
      if (taken.has(value) || !allows(column.rules, value)) continue;
      taken.add(value);
      return value;
    }
    return like;
  };
}

function textLike(text: string, count: number, maxLength = Infinity): string {
  const mark = count.toString(36).padStart(3, '0');
  return count % 2 === 0 && text.length + 3 <= maxLength
    ? `${mark}${text}`
    : `${text.slice(0, Math.max(maxLength - 3, 0))}${mark}`.slice(-maxLength);
}

/** How a database is multiplied. */
export interface Recipe {
  /** The tables whose rows are copied. The copies share the rows of the others. */
  copied: ReadonlySet<TablePlan>;
  /** Columns that differ from copy to copy, besides those that must. */
  varied: ReadonlySet<ColumnPlan>;
}

export function randomRecipe(random: Random, { tables }: Plan): Recipe {
  const first = random.pick(tables.filter(({ isRead }) => isRead));
  const share = random.pick([0, 0.5, 1]);
  const copied = new Set([first]);
  for (const table of tables) {
    const follows = table.links.some(({ parent }) => [...copied].some((other) => other.table.name === parent));
    if (random.chance(follows ? 0.8 : share)) copied.add(table);
  }
  const rate = random.pick([0, 0.5, 1]);
  const varies = ({ isNamed, aimed }: ColumnPlan): boolean =>
    isNamed && random.chance(aimed.length > 0 ? rate / 3 : rate);
  return { copied, varied: new Set(tables.flatMap(({ columns }) => columns.filter(varies))) };
}

/** A database with some of its tables there `times` over. Each copy of a row refers to the same copy of its parent. */
export function multiplied(plan: Plan, seed: SmallDatabase, { copied, varied }: Recipe, times: number): SmallDatabase {
  const database = { ...seed };
  const tables = plan.tables.filter((table) => copied.has(table));
  const isCopied = (name: string): boolean => tables.some(({ table }) => table.name === name);
  for (const table of tables) {
    const rows = seed[table.table.name] ?? [];
    const moving = table.links.filter(({ parent }) => isCopied(parent)).flatMap(({ columns }) => columns);
    const own = (position: number): boolean => !isLinked(table, position);
    const changing = table.columns.flatMap((column, position) =>
      varied.has(column) && own(position) ? [position] : [],
    );
    for (const unique of table.uniques) {
      if (!unique.some((position) => moving.includes(position) || changing.includes(position)))
        changing.push(...unique.filter(own).slice(-1));
    }
    const sources = table.columns.map((column, position) =>
      changing.includes(position)
        ? freshValues(
            column,
            rows.map((row) => row[position] ?? null),
          )
        : undefined,
    );
    const copies = Array.from({ length: times - 1 }, () =>
      rows.map((row) => row.map((cell, position) => sources[position]?.(cell) ?? cell)),
    );
    database[table.table.name] = [...rows, ...copies.flat()];
  }
  for (const table of tables) {
    const rows = seed[table.table.name] ?? [];
    for (const to of table.links.filter(({ parent }) => isCopied(parent))) {
      const parents = seed[to.parent] ?? [];
      const places = rows.map((row) =>
        parents.findIndex((parent) => keyOf(parent, to.references) === keyOf(row, to.columns)),
      );
      database[table.table.name]?.forEach((row, index) => {
        const [copy, place = -1] = [Math.floor(index / rows.length), places[index % rows.length]];
        if (copy > 0 && place >= 0) link(row, table, to, database[to.parent]?.[copy * parents.length + place]);
      });
    }
  }
  return database;
}

/** Adds the rows that others refer to, each modelled on a row of its table. */
export function withParents(plan: Plan, start: SmallDatabase): SmallDatabase {
  const database = { ...start };
  for (const table of plan.tables.toReversed()) {
    for (const to of table.links) {
      const parent = plan.tables.find((other) => other.table.name === to.parent);
      const rows = [...(database[to.parent] ?? [])];
      const [model] = rows;
      if (!parent || parent === table || !model) continue;
      const keys = new Set(rows.map((row) => keyOf(row, to.references)));
      const sources = parent.columns.map((column, position) =>
        parent.uniques.flat().includes(position) && !isLinked(parent, position)
          ? freshValues(
              column,
              rows.map((row) => row[position] ?? null),
            )
          : undefined,
      );
      for (const child of database[table.table.name] ?? []) {
        const key = keyOf(child, to.columns);
        if (key === null || keys.has(key)) continue;
        keys.add(key);
        rows.push(
          model.map(
            (cell, position) =>
              child[to.columns[to.references.indexOf(position)] ?? -1] ?? sources[position]?.(cell) ?? cell,
          ),
        );
      }
      database[to.parent] = rows;
    }
  }
  return database;
}
