import { storedColumns, type ForeignKey, type Table } from '../../core/schema.ts';
import { codeTokens, namesOf } from '../../sql/tokens/tokens.ts';
import type { Aims, Meeting } from './aims.ts';
import { numbersOf } from './boundaries.ts';
import { columnRules, tableRules, type ColumnRules } from './column-rules.ts';
import { guessKind, poolsOf, type Pools } from './pools.ts';
import { assumedOf, isMandatory, type World } from './world.ts';

export interface ColumnPlan extends Pools {
  rules: ColumnRules;
  nullable: boolean;
  /** The queries use it. */
  isNamed: boolean;
  /** Whether its value can change a result or a constraint. The others are filled as cheaply as can be. */
  matters: boolean;
  /** Columns that are compared with each other are of one family, and draw the same values so that they match. */
  family: string;
  /** Distances at which two of its values would sit on a boundary. */
  offsets: number[];
  /** Totals at which a sum of it would. */
  totals: number[];
}

export interface LinkPlan {
  /** Positions in the row, and in the parent's row. */
  columns: number[];
  references: number[];
  parent: string;
  optional: boolean;
  acyclic: boolean;
  /** Whether rows need a parent at all. */
  matters: boolean;
}

export interface TablePlan {
  table: Table;
  columns: ColumnPlan[];
  links: LinkPlan[];
  uniques: number[][];
  ordered: { low: number; high: number; strictly: boolean }[];
  entangled: number[];
  /** The queries name it. */
  isNamed: boolean;
  /** The queries read it, if only through a view or a foreign key. Otherwise it is there only to be some row's parent. */
  isRead: boolean;
}

/** How to make databases on which some queries are likely to differ. */
export interface Plan {
  /** Parents first. Tables that do not matter are left out, and stay empty. */
  tables: TablePlan[];
  /** Numbers of rows worth trying. */
  rowCounts: number[];
}

export const positionsOf = (table: Table, names: readonly string[]): number[] =>
  names.map((name) => storedColumns(table).findIndex((column) => column.name === name));

/** Joins the names on opposite sides of each meeting, and of each foreign key. */
function familiesOf(world: World, meetings: readonly Meeting[]): (name: string) => string {
  const heads = new Map<string, string>();
  const headOf = (name: string): string => {
    let head = name;
    for (let next = heads.get(head); next !== undefined; next = heads.get(head)) head = next;
    return head;
  };
  const join = (a: string, b: string): void => void (headOf(a) !== headOf(b) && heads.set(headOf(a), headOf(b)));
  for (const { sides, keys } of meetings) {
    const [first = [], ...rest] = sides;
    if (!keys.has('COUNT') && !keys.has('CASE')) for (const a of first) for (const b of rest.flat()) join(a, b);
  }
  for (const key of world.schema.tables.flatMap((table) => table.foreignKeys)) {
    key.columns.forEach((column, index) => join(column.toLowerCase(), (key.references[index] ?? column).toLowerCase()));
  }
  return headOf;
}

const CASE_FOLDERS = ['LOWER', 'UPPER', 'ILIKE'];
const STRUCTURED_TYPE = /json|hstore|tsvector|interval|uuid|range|\[\]/i;

const namesIn = (sql: string): string[] => namesOf(codeTokens(sql));

/** The names that the queries use, with those that their views and their tables' assumptions use. */
function namesInReach(world: World, aims: readonly Aims[], writes: boolean): Set<string> {
  const names = new Set(aims.flatMap((aim) => [...aim.names]));
  const reached = (name: string): boolean => names.has(name.toLowerCase());
  for (let size = 0; size < names.size;) {
    size = names.size;
    const more = [
      ...world.schema.views.filter(({ name }) => reached(name)).flatMap(({ sql }) => namesIn(sql)),
      ...world.assumptions
        .filter(({ table, holds }) => reached(table) && /\bselect\b/i.test(holds))
        .flatMap(({ holds }) => namesIn(holds)),
      // A write is checked against its parents, and cascades to its children.
      ...(writes ? world.schema.tables : []).flatMap(({ name, foreignKeys }) =>
        foreignKeys.flatMap((key) =>
          reached(key.table) || reached(name) ? [name.toLowerCase(), key.table.toLowerCase()] : [],
        ),
      ),
    ];
    for (const name of more) names.add(name);
  }
  return names;
}

/** The first of `aims` is the solution's. `background` holds those of views, CHECKs and assumptions. */
export function makePlan(world: World, aims: readonly Aims[], background: readonly Aims[], writes: boolean): Plan {
  const { tables, views } = world.schema;
  const names = namesInReach(world, aims, writes);
  const meetings = [...aims, ...background].flatMap((aim) => aim.meetings);
  const familyOf = familiesOf(world, meetings);
  const realFamilies = new Set(
    tables.flatMap(({ columns }) => columns.map(({ name }) => familyOf(name.toLowerCase()))),
  );
  const isTraced = ({ sides, keys }: Meeting): boolean =>
    !keys.has('COUNT') && sides.flat().some((name) => realFamilies.has(familyOf(name)));
  const constants = aims.flatMap((aim) => aim.constants);
  const untraced = aims.flatMap((aim) => aim.meetings).filter((meeting) => !isTraced(meeting));
  const usesAll =
    writes || aims.some((aim) => aim.usesAllColumns) || views.some(({ name }) => names.has(name.toLowerCase()));
  const summed = new Set(aims.flatMap((aim) => [...aim.summed].map(familyOf)));

  const planColumns = (table: Table, isRead: boolean): Pick<TablePlan, 'columns' | 'ordered' | 'entangled'> => {
    const rules = tableRules(table, assumedOf(world, table), world.dialect);
    const stored = storedColumns(table);
    const at = (name: string): number => stored.findIndex((column) => column.name.toLowerCase() === name);
    const columns = stored.map((column, index): ColumnPlan => {
      const name = column.name.toLowerCase();
      const family = familyOf(name);
      const own = meetings.filter(
        (meeting) => isTraced(meeting) && meeting.sides.flat().some((other) => familyOf(other) === family),
      );
      const samples = world.samples && (world.samples[table.name] ?? []).flatMap((row) => row[index] ?? []);
      const domain = world.domains[`${table.name}.${column.name}`] ?? {};
      const limits = columnRules(column, rules, domain, guessKind(samples ?? [], own));
      // Only the dataset can show what a value of a type such as hstore looks like.
      if (samples?.length && !domain.values && STRUCTURED_TYPE.test(column.type)) limits.values = samples;
      const isKey = table.generatedKey === column.name || (name === 'id' && table.primaryKey.includes(column.name));
      const isNamed = usesAll || names.has(name) || stored.length < table.columns.length;
      // A child can hold the id that a query names only if some parent has it.
      const isSought = table.primaryKey.includes(column.name) && own.some((meeting) => meeting.constants.length > 0);
      const matters = (isRead && isNamed) || isSought || rules.entangled.has(name);
      // Text from anywhere in a query would not look like the dataset's own, but a number can do no harm.
      const strays =
        samples && limits.kind === 'text' && !writes ? untraced : [{ sides: [], constants, keys: new Set<string>() }];
      const foldsCase = (aims[0]?.meetings ?? []).some(
        ({ sides, keys }) => sides.flat().includes(name) && CASE_FOLDERS.some((key) => keys.has(key)),
      );
      const distances = own
        .filter(({ sides }) => sides.flat().length > 1)
        .flatMap((meeting) => numbersOf(meeting.constants));
      const thresholds = [...own, ...untraced]
        .filter(({ keys }) => !keys.has('COUNT'))
        .flatMap((meeting) => numbersOf(meeting.constants));
      return {
        ...poolsOf({
          rules: limits,
          meetings: matters ? own : [],
          strayMeetings: matters ? strays : [],
          samples,
          solution: aims[0],
          isKey,
          foldsCase,
        }),
        rules: limits,
        nullable: !column.notNull,
        isNamed,
        matters,
        family: `${family} ${limits.kind}`,
        offsets: [
          1,
          ...[...new Set(distances)].flatMap((distance) => [distance, distance, distance - 1, distance + 1]),
        ],
        totals: summed.has(family) ? thresholds.filter((total) => total > 1) : [],
      };
    });
    const ordered = rules.ordered.map(({ low, high, strictly }) => ({ low: at(low), high: at(high), strictly }));
    return {
      columns,
      ordered: ordered.filter(({ low, high }) => low >= 0 && high >= 0),
      entangled: [...rules.entangled].map(at).filter((index) => index >= 0),
    };
  };

  const planLink = (table: Table, key: ForeignKey, columns: ColumnPlan[]): LinkPlan => {
    const parent = tables.find(({ name }) => name === key.table) ?? table;
    const positions = positionsOf(table, key.columns);
    const optional = !isMandatory(table, key.columns);
    return {
      columns: positions,
      references: positionsOf(parent, key.references),
      parent: key.table,
      optional,
      acyclic: key.columns.some((column) => world.domains[`${table.name}.${column}`]?.acyclic),
      matters: !optional || positions.some((position) => columns[position]?.matters),
    };
  };

  const plans = new Map<string, TablePlan>();
  const include = (table: Table): void => {
    if (plans.has(table.name)) return;
    const isRead = names.has(table.name.toLowerCase());
    const planned = planColumns(table, isRead);
    const links = table.foreignKeys.map((key) => planLink(table, key, planned.columns));
    const uniques = table.uniques.map((unique) => positionsOf(table, unique)).filter((unique) => !unique.includes(-1));
    const isNamed = aims.some((aim) => aim.names.has(table.name.toLowerCase()));
    plans.set(table.name, { table, isNamed, isRead, links, uniques, ...planned });
    for (const link of links) if (link.matters) tables.filter(({ name }) => name === link.parent).forEach(include);
  };
  tables.filter(({ name }) => names.has(name.toLowerCase())).forEach(include);

  const counts = meetings
    .filter((meeting) => !isTraced(meeting) || meeting.keys.has('SUM'))
    .flatMap((meeting) => numbersOf(meeting.constants));
  const rowCounts = [...aims.flatMap((aim) => aim.rowCounts), ...counts].map(Math.round).filter((count) => count > 1);
  return { tables: tables.flatMap(({ name }) => plans.get(name) ?? []), rowCounts: [...new Set(rowCounts)] };
}
