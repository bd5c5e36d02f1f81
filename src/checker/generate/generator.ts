import { Random } from '../../core/random.ts';
import { storedColumns, type Cell, type SmallDatabase } from '../../core/schema.ts';
import { drawNear, drawValue, nthValue, Palettes, type Source } from './palettes.ts';
import type { ColumnPlan, LinkPlan, Plan, TablePlan } from './plan.ts';
import { link, Refusals, TableRows } from './table-rows.ts';

const SEED = 20_250_701;
const KEPT = 24;
const USUAL_SIZES = [0, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6];
const GROUP_SIZES = [2, 3, 3, 4, 5, 7, 9];
/** Larger tables cost too much to try often. */
export const COMMON_ROWS = 40;
const MAX_ROWS = 1100;
const MAX_JOINED_ROWS = 40_000;

/** The most rows that a table can have before a join of `joinWidth` copies of it grows too large. */
export const maxRowsFor = (joinWidth: number): number =>
  Math.min(MAX_ROWS, Math.floor(MAX_JOINED_ROWS ** (1 / Math.max(joinWidth, 1))));

/** The character of one database. */
interface Shape {
  sizeOf(plan: TablePlan): number;
  nullRate: number;
  /**
   * `mixed` gives each column a few values. `grouped` makes one large group. `grid` has every
   * combination of a few keys, each with its own values, as a report by two dimensions needs.
   */
  style: 'mixed' | 'grouped' | 'grid';
}

/** What is the same in every database about one column. */
interface Role {
  column: ColumnPlan;
  isUnique: boolean;
  isInKey: boolean;
  /** Fills a column whose value does not matter, or comes from the parent row. */
  filler?: Source;
}

function rolesOf({ columns, uniques, ordered, links }: TablePlan): Role[] {
  return columns.map((column, position) => {
    const isAlone = (positions: number[]): boolean => positions.length === 1 && positions[0] === position;
    const isUnique = uniques.some(isAlone);
    const isInKey =
      uniques.some((unique) => unique.includes(position)) ||
      ordered.some(({ low, high }) => low === position || high === position);
    const isFilled = !isUnique && (links.some((to) => isAlone(to.columns)) || (!column.matters && !isInKey));
    const value = column.nullable ? null : (column.plain[0] ?? 1);
    return { column, isUnique, isInKey, filler: isFilled ? () => value : undefined };
  });
}

/** Makes the same run of small databases, for the same plan, on every device. */
export class Generator {
  private readonly random = new Random(SEED);
  private readonly plan: Plan;
  private readonly refusals: Map<TablePlan, Refusals>;
  /** `isNeeded` says that rows of some table must have a parent in this one. */
  private readonly tables: { plan: TablePlan; roles: Role[]; isNeeded: boolean }[];
  private readonly read: TablePlan[];
  private readonly maxRows: number;
  private readonly fruitful: SmallDatabase[] = [];
  private made = 0;

  /** `joinWidth` is the most times that one query joins a table to itself. */
  constructor(plan: Plan, joinWidth: number) {
    this.plan = plan;
    this.refusals = new Map(plan.tables.map((table) => [table, new Refusals(table)]));
    const needed = plan.tables.flatMap(({ links }) => links.flatMap((to) => (to.optional ? [] : to.parent)));
    this.tables = plan.tables.map((own) => ({
      plan: own,
      roles: rolesOf(own),
      isNeeded: needed.includes(own.table.name),
    }));
    this.read = plan.tables.filter(({ isRead }) => isRead);
    this.maxRows = maxRowsFor(joinWidth);
  }

  next(): SmallDatabase {
    const { random } = this;
    if (this.made++ === 0 || this.plan.tables.length === 0) return {};
    if (this.fruitful.length > 0 && random.chance(0.3)) return this.varied(random.pick(this.fruitful));
    if (this.made > 20 && random.chance(0.15)) return this.build(this.gridShape());
    return this.build(
      this.made > 20 && random.chance(this.plan.rowCounts.length > 0 ? 0.35 : 0.15)
        ? this.groupShape()
        : this.usualShape(),
    );
  }

  /** Says which rows of the last database the engine kept out. */
  learn(database: SmallDatabase, rejected: readonly Cell[][]): void {
    for (const [plan, refusals] of this.refusals) {
      if (plan.entangled.length === 0 || !plan.isRead) continue;
      for (const row of database[plan.table.name] ?? []) refusals.record(row, !rejected.includes(row));
    }
  }

  /** Marks a database on which a query found something. Its neighbours are likelier to than a fresh one. */
  keep(database: SmallDatabase): void {
    for (const name in database) if ((database[name]?.length ?? 0) > COMMON_ROWS) return;
    this.fruitful[this.fruitful.length < KEPT ? this.fruitful.length : this.random.below(KEPT)] = database;
  }

  private usualShape(): Shape {
    const { random } = this;
    // The smallest come first, because an early counterexample needs the least shrinking.
    const sizes = this.made < 12 ? [0, 1, 1, 2] : USUAL_SIZES;
    return {
      sizeOf: ({ isRead }) => Math.min(this.maxRows, isRead ? random.pick(sizes) : 1 + random.below(4)),
      nullRate: random.pick([0, 0, 0.15, 0.3, 0.5]),
      style: 'mixed',
    };
  }

  private gridShape(): Shape {
    const { random } = this;
    return {
      sizeOf: ({ links, isRead }) =>
        Math.min(this.maxRows, isRead && (links.length > 0 || random.chance(0.7)) ? random.pick([4, 4, 6, 8]) : 2),
      nullRate: random.pick([0, 0.2]),
      style: 'grid',
    };
  }

  private groupSize(): number {
    const { random } = this;
    const limit = random.chance(0.03) ? this.maxRows : Math.min(this.maxRows, COMMON_ROWS);
    const counts = this.plan.rowCounts.filter((count) => count < limit);
    if (counts.length === 0 || random.chance(0.25)) return Math.min(limit, random.pick(GROUP_SIZES));
    return random.pick(counts) + random.pick([0, 0, 0, 1, 1, 1, -1, 2]);
  }

  private groupShape(): Shape {
    const { random } = this;
    const size = this.groupSize();
    const large = random.pick(this.read);
    const isParent = (plan: TablePlan): boolean => large.links.some(({ parent }) => parent === plan.table.name);
    const isLinked = (plan: TablePlan): boolean =>
      isParent(plan) || plan.links.some(({ parent }) => parent === large.table.name);
    return {
      sizeOf: (plan) => {
        const follows = (isLinked(plan) || size < 10) && (size <= COMMON_ROWS || isParent(plan)) && random.chance(0.5);
        return plan === large || follows ? size : 1 + random.below(2);
      },
      nullRate: random.pick([0, 0, 0, 0.15]),
      style: 'grouped',
    };
  }

  private sourceOf({ column, isUnique, isInKey }: Role, size: number, shape: Shape, palettes: Palettes): Source {
    const { random } = this;
    if (isUnique && (!column.matters || (column.aimed.length === 0 && random.chance(0.7))))
      return (row) => nthValue(column, column.plain[0] ?? 1, row);
    const isDimension = isInKey || column.aimed.length > 0 || column.rules.kind === 'text';
    let source: Source;
    if (shape.style === 'grid') source = isDimension ? palettes.alternating(column) : () => drawValue(random, column);
    else source = shape.style === 'grouped' && size > 1 ? palettes.patterned(column, size) : palettes.mixed(column);
    const nullRate = column.nullable && random.chance(0.75) ? shape.nullRate : 0;
    return nullRate === 0 ? source : (row) => (random.chance(nullRate) ? null : source(row));
  }

  /** Chooses each row's parent: all the same one, each its own, or any. */
  private parentChooser(
    { optional, matters }: LinkPlan,
    shape: Shape,
  ): (parents: Cell[][], row: number) => Cell[] | undefined {
    const { random } = this;
    const style = random.below(shape.style === 'grouped' ? 3 : 8);
    const nullRate = optional && random.chance(0.75) ? shape.nullRate : 0;
    return (parents, row) => {
      if (!matters || parents.length === 0 || random.chance(nullRate)) return undefined;
      if (style === 0) return parents[0];
      // In a table that refers to itself, the latest row makes a chain.
      return style === 1
        ? parents[Math.min(row, parents.length - 1)]
        : parents[random.below(style === 2 ? Math.min(2, parents.length) : parents.length)];
    };
  }

  private newRows(plan: TablePlan, database: SmallDatabase): TableRows {
    const rows: TableRows = new TableRows(
      plan,
      this.random,
      this.refusals.get(plan) ?? new Refusals(plan),
      ({ parent }) => (parent === plan.table.name ? rows.rows : (database[parent] ?? [])),
    );
    return rows;
  }

  private build(shape: Shape): SmallDatabase {
    const database: SmallDatabase = {};
    const palettes = new Palettes(this.random);
    const late: [TablePlan, LinkPlan][] = [];
    for (const { plan, roles, isNeeded } of this.tables) {
      const { name } = plan.table;
      const drawn = shape.sizeOf(plan);
      const size = drawn === 0 && isNeeded && this.random.chance(0.8) ? 1 : drawn;
      const sources = roles.map((role) => role.filler ?? this.sourceOf(role, size, shape, palettes));
      const links = plan.links.map((to) => ({ to, choose: this.parentChooser(to, shape) }));
      const rows = this.newRows(plan, database);
      for (let index = 0; index < size; index++) {
        const row = sources.map((source) => source(index));
        const isOrphan = links.some(({ to, choose }) => {
          const parents = to.parent === name ? rows.rows : database[to.parent];
          const parent = choose(parents ?? [], index) ?? (to.parent === name && !to.optional ? row : undefined);
          link(row, plan, to, parent);
          return !parent && !to.optional && parents !== undefined;
        });
        if (!isOrphan) rows.add(row);
      }
      for (const to of plan.links) {
        const mayLoop = to.parent === name && !to.acyclic && this.random.chance(0.5);
        if (to.matters && (mayLoop || (to.parent !== name && !database[to.parent]))) late.push([plan, to]);
      }
      database[name] = rows.rows;
    }
    // These may point at a row that was made later, or at the row itself.
    for (const [plan, to] of late) {
      const parents = database[to.parent] ?? [];
      for (const row of database[plan.table.name] ?? []) {
        if (parents.length > 0 && (!to.optional || this.random.chance(0.5)))
          link(row, plan, to, this.random.pick(parents));
      }
    }
    return database;
  }

  private changeCell(plan: TablePlan, row: Cell[], earlier: Cell[][], database: SmallDatabase): void {
    const { random } = this;
    const positions = storedColumns(plan.table).flatMap(({ name }, at) =>
      plan.columns[at]?.matters && name !== plan.table.generatedKey ? at : [],
    );
    if (positions.length === 0) return;
    const position = random.pick(positions);
    const column = plan.columns[position];
    const owner = plan.links.find(({ columns }) => columns.includes(position));
    const clears = random.chance(0.25);
    if (owner) {
      const parents = owner.acyclic ? earlier : (database[owner.parent] ?? []);
      link(row, plan, owner, clears && owner.optional ? undefined : parents[random.below(parents.length)]);
    } else if (column?.nullable && clears) row[position] = null;
    else if (column)
      row[position] = random.chance(0.4) ? drawNear(random, column, row[position] ?? null) : drawValue(random, column);
  }

  /** A database with one row changed, or copied once or many times. */
  private varied(original: SmallDatabase): SmallDatabase {
    const { random } = this;
    const plan = random.pick(this.read);
    const before = original[plan.table.name] ?? [];
    if (before.length === 0) return this.build(this.usualShape());
    const chosen = random.below(before.length);
    const copies = random.pick([0, 0, 1, 1, 1, Math.min(this.groupSize(), COMMON_ROWS) - 1]);
    const rows = this.newRows(plan, original);
    for (const [index, row] of before.entries()) {
      const copy = [...row];
      if (index === chosen && copies === 0) this.changeCell(plan, copy, rows.rows, original);
      rows.add(copy);
    }
    for (let count = 0; count < copies && rows.rows.length < this.maxRows; count++) {
      const copy = [...(before[chosen] ?? [])];
      if (copies === 1 && random.chance(0.75)) this.changeCell(plan, copy, rows.rows, original);
      rows.add(copy);
    }
    return { ...original, [plan.table.name]: rows.rows };
  }
}
